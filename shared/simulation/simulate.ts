import type { Assumptions } from '../cast/cast-schema.ts';
import { classOfType } from '../cast/holdings.ts';
import { daysInYear } from '../game/calendar.ts';
import { trait as traitType } from '../game/types/trait.ts';
import type { Mod } from '../mod/model.ts';
import { missingBindings } from '../mod/rules.ts';
import type { CourtAssumptions } from './assumptions.ts';
import { Census, percentiles, type Spread } from './census.ts';
import type { Cause } from './chronicle.ts';
import type { Court } from './court.ts';
import type { Doubt } from './doubts.ts';
import { flickeringTraits } from './flickering.ts';
import { liveDay } from './live-court.ts';
import { uncertainTraits } from './uncertainty.ts';

export interface TraitResult {
  readonly name: string;
  readonly label: string;
  /** How many have it on each of `traitDays`. */
  readonly holders: readonly number[];
  readonly counts: Readonly<Record<Cause, number>>;
  /** Something about it, or about a trait that it hangs on, is among the doubts. */
  readonly uncertain: boolean;
  /** Someone gained and lost it, tick after tick. */
  readonly flickers: boolean;
  /** The bindings that its methods lack. They run here, but not in the game until they are bound. */
  readonly unbound: readonly string[];
}

/** Plain data, which `simulate --json` prints. */
export interface CourtResult {
  readonly assumptions: CourtAssumptions & Assumptions;
  /** How many characters have lived, the living included. */
  readonly lives: number;
  readonly traitDays: readonly number[];
  readonly traits: readonly TraitResult[];
  readonly percentiles: readonly number[];
  readonly statDays: readonly number[];
  /** With bonuses, on each of `statDays`. */
  readonly stats: readonly { readonly name: string; readonly spreads: readonly Spread[] }[];
  readonly unknown: readonly Doubt[];
}

function unboundIn(mod: Mod, name: string): readonly string[] {
  const self = classOfType(mod, name, traitType);
  if (!self) return [];
  return [...new Set(Object.keys(self.methods).flatMap((method) => missingBindings(mod, self, method)))];
}

function resultOf(court: Court, census: Census): CourtResult {
  const unknown = court.doubts.list();
  const uncertain = new Set(Array.from(uncertainTraits(court, unknown), ({ name }) => name));
  const flickering = flickeringTraits(court);
  return {
    assumptions: { ...court.assumptions, gettersIncludeBonuses: court.setting.gettersIncludeBonuses },
    lives: court.chronicle.lives.length,
    traitDays: census.traitDays,
    traits: court.traits.map(({ name, label, index }) => ({
      name,
      label,
      holders: census.holders[index] ?? [],
      counts: court.chronicle.countsOf(index),
      uncertain: uncertain.has(name),
      flickers: flickering.has(index),
      unbound: unboundIn(court.mod, name),
    })),
    percentiles,
    statDays: census.statDays,
    stats: court.quantities.map(({ label }, quantity) => ({
      name: label,
      spreads: census.spreads[quantity] ?? [],
    })),
    unknown,
  };
}

export interface Watch {
  /** Called between days with the share that is done. It may act on the court. */
  readonly onDay?: (done: number) => void;
  /** Stops after so many, in place of the assumed years. */
  readonly days?: number;
}

/** Lives out a court that has just been opened. */
export function simulate(
  court: Court,
  { onDay, days = court.assumptions.years * daysInYear }: Watch = {},
): CourtResult {
  const census = new Census(court);
  census.takeIfDue();
  while (court.day < days) {
    liveDay(court);
    census.takeIfDue();
    onDay?.(court.day / days);
  }
  return resultOf(court, census);
}
