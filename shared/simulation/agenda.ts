import { CalendarQueue } from './calendar-queue.ts';

/** A bit for each trait. */
export type TraitSet = Int32Array;

export function traitSet(count: number, members: Iterable<number>): TraitSet {
  const set = new Int32Array(Math.ceil(count / 32));
  for (const index of members) set[index >> 5] = (set[index >> 5] ?? 0) | (1 << index);
  return set;
}

/** Which traits each seat of the court must be asked about at the next tick, and which on a later day. */
export class Agenda {
  private readonly width: number;
  private readonly due: Int32Array;
  private readonly seatsDue: Uint8Array;
  /** For each seat and trait, the day of the only entry in `later` that still counts. */
  private readonly wakes: Int32Array;
  private readonly later = new CalendarQueue<number>();

  constructor(
    seats: number,
    private readonly traits: number,
  ) {
    this.width = Math.ceil(traits / 32);
    this.due = new Int32Array(seats * this.width);
    this.seatsDue = new Uint8Array(seats);
    this.wakes = new Int32Array(seats * traits);
  }

  add(seat: number, traits: TraitSet): void {
    const { due, width } = this;
    for (let i = 0, at = seat * width; i < width; i++, at++) due[at] = (due[at] ?? 0) | (traits[i] ?? 0);
    this.seatsDue[seat] = 1;
  }

  addOne(seat: number, trait: number): void {
    const at = seat * this.width + (trait >> 5);
    this.due[at] = (this.due[at] ?? 0) | (1 << trait);
    this.seatsDue[seat] = 1;
  }

  /** Takes the place of any day that was set for them before. */
  addOn(day: number, seat: number, trait: number): void {
    const pair = seat * this.traits + trait;
    if (this.wakes[pair] === day) return;
    this.wakes[pair] = day;
    this.later.add(day, pair);
  }

  /** Must be called for every day. */
  turnTo(day: number): void {
    for (const pair of this.later.take(day))
      if (this.wakes[pair] === day) this.addOne(Math.floor(pair / this.traits), pair % this.traits);
  }

  /** The first seat from this one on with anything due, or -1. */
  nextSeat(from: number): number {
    return this.seatsDue.indexOf(1, from);
  }

  /** Moves the seat's due traits to `into`, in order, and gives how many there are. */
  take(seat: number, into: Int32Array): number {
    const { due, width } = this;
    let count = 0;
    for (let i = 0, at = seat * width; i < width; i++, at++) {
      for (let bits = due[at] ?? 0; bits !== 0; bits &= bits - 1)
        into[count++] = i * 32 + 31 - Math.clz32(bits & -bits);
      due[at] = 0;
    }
    this.seatsDue[seat] = 0;
    return count;
  }
}
