import type { Doubt } from '../simulation/doubts.ts';

export type TroubleKind = 'stopped' | 'looped' | 'stuck';

/** One way in which campaigns went wrong, told of the earliest in the batch that met it. */
export interface Trouble {
  readonly kind: TroubleKind;
  readonly reason: string;
  /** The last page that was entered, if one was that day. */
  readonly event: string | undefined;
  readonly page: string | undefined;
  /** One round of a loop, as `event/page`. */
  readonly path: readonly string[];
  readonly index: number;
  readonly seed: number;
  readonly day: number;
  readonly campaigns: number;
}

/** It holds only whole numbers and the earliest of things, so tallies merge exactly, in any order. */
export interface Tally {
  /** By `keys`. */
  readonly counts: Map<string, number>;
  readonly troubles: Map<string, Trouble>;
  /** What the court could not work out. `index` is of the earliest campaign that met it. */
  readonly doubts: Map<string, { readonly index: number; readonly doubt: Doubt }>;
}

export const keys = {
  campaigns: 'campaigns',
  /** Those that ended before their last day. */
  halted: 'halted',
  days: (decade: number) => `days ${decade}`,
  fired: (event: string, decade: number) => `fired ${event} ${decade}`,
  firedIn: (event: string) => `fired-in ${event}`,
  /** Campaigns in which it fired, and which then ended early. */
  haltedAfter: (event: string) => `halted-after ${event}`,
  ended: (event: string, ending: string, state: string) => `ended ${event} ${ending} ${state}`,
  chain: (chain: string, state: string) => `chain ${chain} ${state}`,
  page: (event: string, page: string) => `page ${event} ${page}`,
  /** Showings whose comparison was unknown. */
  uncompared: (event: string, page: string) => `uncompared ${event} ${page}`,
  option: (what: OptionCount, event: string, page: string, option: string) =>
    `${what} ${event} ${page} ${option}`,
  gain: (event: string, page: string, option: string, measure: string) =>
    `gain ${event} ${page} ${option} ${measure}`,
};

export type OptionCount = 'open' | 'chosen' | 'compared' | 'unbeaten' | 'best';

export function emptyTally(): Tally {
  return { counts: new Map(), troubles: new Map(), doubts: new Map() };
}

export function count({ counts }: Tally, key: string, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

export function noteTrouble({ troubles }: Tally, key: string, trouble: Trouble): void {
  const known = troubles.get(key);
  const earliest = known && known.index <= trouble.index ? known : trouble;
  troubles.set(key, { ...earliest, campaigns: (known?.campaigns ?? 0) + trouble.campaigns });
}

export function noteDoubt({ doubts }: Tally, index: number, doubt: Doubt): void {
  const key = JSON.stringify([doubt.class, doubt.member, doubt.file, doubt.line]);
  if (index < (doubts.get(key)?.index ?? Infinity)) doubts.set(key, { index, doubt });
}

export function mergeInto(total: Tally, part: Tally): Tally {
  for (const [key, by] of part.counts) count(total, key, by);
  for (const [key, trouble] of part.troubles) noteTrouble(total, key, trouble);
  for (const { index, doubt } of part.doubts.values()) noteDoubt(total, index, doubt);
  return total;
}
