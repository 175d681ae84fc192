import type { Play } from '../play/state.ts';
import { forksOf } from './fork.ts';
import { comparedMeasuresOf } from './measures.ts';
import { playOn } from './play-on.ts';
import { chooserOf } from './policies.ts';
import type { BatchSettings } from './settings.ts';

/** Amounts that wear off in parts leave a rounding error behind. */
const tolerance = 1e-3;

export interface Comparison {
  /** The options that were at least as good as every other, on every measure. */
  readonly unbeaten: readonly string[];
  /** The one that was also better than each other on something, and the ids of the measures that it gained on. */
  readonly best?: { readonly option: string; readonly gains: readonly string[] };
}

/**
 * Takes each open option in a copy of the game, with the same dice. Each copy is measured at the end of the day,
 * which catches what wears off, and after the look-ahead, which catches follow-ups. Undefined where any is unknown.
 */
export function compare(
  play: Play,
  open: readonly string[],
  settings: BatchSettings,
): Comparison | undefined {
  const comparedMeasures = comparedMeasuresOf(play.mod);
  const rows = open.map(forksOf(play)).map((fork) => {
    const chooser = chooserOf({ ...settings, policy: 'random' }, play.setup.seed + play.day);
    return [0, settings.lookAhead].flatMap((days) =>
      playOn(fork, play.day + days, chooser) ? NaN : comparedMeasures.map(({ score }) => score(fork)),
    );
  });
  if (rows.some((row) => row.some(Number.isNaN))) return undefined;
  const ahead = (row: readonly number[], other: readonly number[]): string[] =>
    row.flatMap((score, i) =>
      score > (other[i] ?? 0) + tolerance ? (comparedMeasures[i % comparedMeasures.length]?.id ?? []) : [],
    );
  const leaders = rows.flatMap((row, i) =>
    rows.every((other) => ahead(other, row).length === 0) ? { option: open[i] ?? '', row } : [],
  );
  const [only, rival] = leaders;
  const unbeaten = leaders.map(({ option }) => option);
  if (!only || rival) return { unbeaten };
  const gains = [...new Set(rows.flatMap((other) => ahead(only.row, other)))];
  return { unbeaten, best: { option: only.option, gains } };
}
