import type { Expectation } from '../../../../shared/play/saved/scenario-schema.ts';

/** The boxes that the user has set, by `tickKey`. */
export type Ticks = ReadonlyMap<string, boolean>;

/** By content, so that a tick stays with its expectation while the playthrough goes on. */
export function tickKey(expectation: Expectation, step: number): string {
  return `${step} ${JSON.stringify(expectation)}`;
}

/** Wording is left out until it is asked for, so that polishing a text fails no test. */
export function isTicked(ticks: Ticks, expectation: Expectation, step: number): boolean {
  return ticks.get(tickKey(expectation, step)) ?? !('text' in expectation);
}
