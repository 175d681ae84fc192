import type { Outcome } from '../engine/outcome.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import { exactNumber } from '../mod/run-method.ts';

export type Unknown = Extract<Outcome<never>, { known: false }>;

export interface Amount {
  /** What the game computes, and so what rules compare: 0.1f is a little more than 0.1. */
  readonly exact: number;
  /** What a person expects to read. */
  readonly shown: number;
}

export interface Bonus {
  readonly from: ContentClass;
  readonly amount: Outcome<Amount>;
}

/** One number of a character, itemised. */
export interface Tally {
  readonly name: string;
  readonly base: number;
  readonly bonuses: readonly Bonus[];
  readonly total: Outcome<Amount>;
}

/** Drops the noise that adding decimals leaves: 0.1 + 0.2 is 0.3. */
export function tidy(sum: number): number {
  return Number(sum.toFixed(10)) + 0;
}

export function unknownProperty(from: ContentClass, property: string): Unknown {
  const state = from.properties[property];
  const { file, line } = state?.writes.at(-1) ?? from;
  const cause = state?.unknown === undefined ? '.' : `: ${state.unknown}`;
  return { known: false, reason: `${property} of ${from.name} cannot be worked out${cause}`, file, line };
}

/** None where the class leaves the number alone. */
export function bonusesFrom(mod: Mod, from: ContentClass, property: string): readonly Bonus[] {
  const shown = from.values[property];
  const exact = exactNumber(mod, from.name, property);
  if (exact === undefined || typeof shown !== 'number')
    return [{ from, amount: unknownProperty(from, property) }];
  return exact === 0 ? [] : [{ from, amount: { known: true, value: { exact, shown } } }];
}

function sum(name: string, base: number, bonuses: readonly Bonus[]): Outcome<Amount> {
  let exact = base;
  let shown = base;
  for (const { amount } of bonuses) {
    if (!amount.known) return amount;
    exact += amount.value.exact;
    shown += amount.value.shown;
  }
  if (!Number.isFinite(exact)) return { known: false, reason: `${name} is too large to add up.` };
  return { known: true, value: { exact, shown: tidy(shown) } };
}

export function tally(name: string, base: number, bonuses: readonly Bonus[]): Tally {
  return { name, base, bonuses, total: sum(name, base, bonuses) };
}
