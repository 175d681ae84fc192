import { type Datum, Unknown } from '../engine/data.ts';
import type { Surroundings } from '../engine/surroundings.ts';
import { nextSeasonStart, seasonOf } from '../game/calendar.ts';
import { keyWith, nextBelow, tickDie } from './dice.ts';
import type { TraitMethod } from './traits.ts';

/** Later than any court lives, and still a small integer. */
export const never = 0x3fffffff;

/** Surroundings that note, during one call, the first day on which they might answer it differently. */
export class Moment implements Surroundings {
  /** Until this day the call would go the same way, if the character stayed as they are. */
  holdsUntil = never;
  private day = 0;
  private tick = 0;
  private season = seasonOf(0);
  private seasonEnd = 0;
  private key = 0;
  private dayLimits: TraitMethod['dayLimits'];
  private rolls = 0;

  constructor(
    private readonly tickDays: number,
    /** Whether to search for the next roll that succeeds. It is of no use if all is asked anyway. */
    private readonly looksAhead: boolean,
  ) {}

  turnTo(day: number): void {
    this.day = day;
    this.tick = Math.floor(day / this.tickDays);
    this.season = seasonOf(day);
    this.seasonEnd = nextSeasonStart(day);
  }

  begin(characterKey: number, { key, dayLimits }: TraitMethod): void {
    this.key = characterKey ^ key;
    this.dayLimits = dayLimits;
    this.rolls = 0;
    this.holdsUntil = never;
  }

  fact(name: string): Datum {
    if (name === 'season') {
      this.holdsUntil = Math.min(this.holdsUntil, this.seasonEnd);
      return this.season;
    }
    const { day, dayLimits } = this;
    if (name !== 'day') throw new Unknown(`A court has no ${name}.`);
    if (!dayLimits) this.holdsUntil = day + 1;
    for (const limit of dayLimits ?? [])
      if (limit >= day) this.holdsUntil = Math.min(this.holdsUntil, Math.max(day + 1, Math.ceil(limit)));
    return day;
  }

  roll(): number {
    this.holdsUntil = this.day + 1;
    return tickDie(this.nextKey(), this.tick);
  }

  below(odds: number): boolean {
    const key = this.nextKey();
    if (!(odds > 0 && odds < 1)) return odds >= 1;
    const isBelow = tickDie(key, this.tick) < odds;
    if (isBelow || !this.looksAhead) this.holdsUntil = this.day + 1;
    else if (this.holdsUntil > this.day + 1)
      this.holdsUntil = Math.min(this.holdsUntil, nextBelow(key, this.tick + 1, odds) * this.tickDays);
    return isBelow;
  }

  private nextKey(): number {
    return keyWith(this.key, this.rolls++);
  }
}
