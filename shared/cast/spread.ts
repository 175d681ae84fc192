import { statNames, type Cast } from './cast-schema.ts';

export interface Spread {
  readonly stat: string;
  readonly mean: number;
  /** The standard deviation. */
  readonly deviation: number;
  readonly least: number;
  readonly most: number;
  /** How many lie in each stretch of `binWidth` from 0 to 100. The outer two also take whoever lies beyond. */
  readonly bins: readonly number[];
}

export const binWidth = 5;

/** Of each base stat. None for a world with nobody in it. */
export function spreadOf({ characters }: Pick<Cast, 'characters'>): readonly Spread[] {
  if (characters.length === 0) return [];
  return statNames.map((stat) => {
    const values = characters.map(({ stats }) => stats[stat] ?? 0).sort((a, b) => a - b);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
    const bins = Array.from({ length: 100 / binWidth }, () => 0);
    for (const value of values) {
      const bin = Math.min(bins.length - 1, Math.max(0, Math.floor(value / binWidth)));
      bins[bin] = (bins[bin] ?? 0) + 1;
    }
    return {
      stat,
      mean,
      deviation: Math.sqrt(variance),
      least: values[0] ?? 0,
      most: values.at(-1) ?? 0,
      bins,
    };
  });
}
