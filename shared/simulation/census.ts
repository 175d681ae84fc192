import { daysInMonth, daysInYear } from '../game/calendar.ts';
import type { Court } from './court.ts';

export const percentiles = [5, 25, 50, 75, 95] as const;

/** A value for each of `percentiles`. Null where nobody's is known. */
export type Spread = readonly number[] | null;

function spreadOf({ courtiers }: Court, quantity: number): Spread {
  const values = new Float64Array(courtiers.length);
  let count = 0;
  for (const { totals } of courtiers) {
    const total = totals[quantity] ?? NaN;
    if (Number.isFinite(total)) values[count++] = total;
  }
  const sorted = values.subarray(0, count).sort();
  // By nearest rank, so that each is somebody's. Rounding drops the noise of 32-bit bonuses.
  const at = (percent: number): number => sorted[Math.ceil((percent * count) / 100) - 1] ?? 0;
  return count === 0 ? null : percentiles.map((percent) => Number(at(percent).toFixed(4)) + 0);
}

/** Traits are counted each month, which shows the seasons. Stats move slowly, and take sorting. */
export class Census {
  readonly traitDays: number[] = [];
  readonly holders: number[][];
  readonly statDays: number[] = [];
  readonly spreads: Spread[][];

  constructor(private readonly court: Court) {
    this.holders = court.traits.map(() => []);
    this.spreads = court.quantities.map(() => []);
  }

  takeIfDue(): void {
    const { court } = this;
    if (court.day % daysInMonth !== 0) return;
    this.traitDays.push(court.day);
    this.holders.forEach((counts, trait) => counts.push(court.holders[trait] ?? 0));
    if (court.day % (daysInYear / 2) !== 0) return;
    this.statDays.push(court.day);
    this.spreads.forEach((spreads, quantity) => spreads.push(spreadOf(court, quantity)));
  }
}
