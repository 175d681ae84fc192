import type { Evidence } from './field.ts';

/** One thing that a stat does: so much a point, or one for each step, kept within any limits. */
export interface StatEffect {
  readonly stat: string;
  readonly label: string;
  readonly perPoint?: number;
  /** In place of `perPoint`: one for each whole step of this many points. */
  readonly pointsPerStep?: number;
  readonly least?: number;
  readonly most?: number;
  /** A `count` is a total. The others are changes, and `points` are percentage points. */
  readonly unit: 'percent' | 'points' | 'amount' | 'count';
  /** As many decimal places as the game shows. */
  readonly decimals: number;
  readonly evidence: Evidence;
}

const evidence = 'observed';

/**
 * From src/utils/characterStatEffects.ts of github.com/joe-gibbs/fall-of-an-empire-ui, at 8473b3d.
 * Every effect is measured from a stat of 0: no average character is subtracted.
 */
export const statEffects: readonly StatEffect[] = [
  { stat: 'Tactics', label: 'Damage as commander', perPoint: 2, unit: 'percent', decimals: 0, evidence },
  { stat: 'Tactics', label: 'Levies as governor', perPoint: 0.2, unit: 'percent', decimals: 1, evidence },
  {
    stat: 'Authority',
    label: 'Units influenced',
    pointsPerStep: 2,
    least: 0,
    unit: 'count',
    decimals: 0,
    evidence,
  },
  { stat: 'Authority', label: 'Unrest as governor', perPoint: -0.3, unit: 'percent', decimals: 1, evidence },
  { stat: 'Cunning', label: 'Aptitude for intrigue', perPoint: 0.5, unit: 'amount', decimals: 1, evidence },
  {
    stat: 'Cunning',
    label: 'Corruption as governor',
    perPoint: -0.01,
    unit: 'percent',
    decimals: 2,
    evidence,
  },
  { stat: 'Loyalty', label: 'Compliance', perPoint: 3, unit: 'amount', decimals: 1, evidence },
  {
    stat: 'Governance',
    label: 'Tax as governor',
    perPoint: 0.5,
    least: -15,
    most: 15,
    unit: 'percent',
    decimals: 1,
    evidence,
  },
  {
    stat: 'Governance',
    label: 'Corruption as governor',
    perPoint: -0.015,
    unit: 'percent',
    decimals: 2,
    evidence,
  },
  {
    stat: 'Governance',
    label: 'Regions governed',
    pointsPerStep: 10,
    least: 2,
    most: 10,
    unit: 'count',
    decimals: 0,
    evidence,
  },
  // The game multiplies the chance by 1 - Constitution / 50, kept within 0.3 and 1.2.
  {
    stat: 'Constitution',
    label: 'Chance of infection',
    perPoint: -2,
    least: -70,
    most: 20,
    unit: 'percent',
    decimals: 1,
    evidence,
  },
  { stat: 'Constitution', label: 'Surviving a battle', perPoint: 2, unit: 'points', decimals: 1, evidence },
];

export interface EffectSize {
  /** Rounded as the game shows it. */
  readonly amount: number;
  /** A limit holds it, so that a further point changes nothing. */
  readonly limited: boolean;
}

export function effectSize(effect: StatEffect, points: number): EffectSize {
  const { perPoint = 0, pointsPerStep, least = -Infinity, most = Infinity } = effect;
  const free = pointsPerStep === undefined ? points * perPoint : Math.floor(points / pointsPerStep);
  const held = Math.min(most, Math.max(least, free));
  const scale = 10 ** effect.decimals;
  // Halves round away from zero, once the noise of binary fractions is gone: 0.015 * 63 is 0.945.
  const size = Math.round(Number((Math.abs(held) * scale).toPrecision(12))) / scale;
  return { amount: held < 0 && size > 0 ? -size : size, limited: held !== free };
}
