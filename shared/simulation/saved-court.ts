import type { Character } from '../cast/cast-schema.ts';
import { recount } from './changes.ts';
import { ageOn } from './chronicle.ts';
import { blocked, type Court, holds } from './court.ts';
import { seatCharacter } from './seating.ts';

export interface SavedSeat {
  readonly generation: number;
  readonly born: number;
  readonly character: Character;
  /** Before bonuses, by word. */
  readonly own: Readonly<Record<string, number>>;
  readonly traits: readonly string[];
  /** Those that they qualify for, and that a rival keeps out. */
  readonly blocked: readonly string[];
}

export interface SavedDate {
  readonly day: number;
  readonly seat: number;
  readonly kind: 'birthday' | 'death' | 'expiry';
  readonly trait?: string;
}

/** All that a court's future hangs on. Its past is not kept. Plain data. */
export interface SavedCourt {
  readonly seats: readonly SavedSeat[];
  readonly calendar: readonly SavedDate[];
}

export function saveCourt({ courtiers, happenings, traits, quantities }: Court): SavedCourt {
  return {
    seats: courtiers.map(({ generation, life, character, own, holdings, standing }) => ({
      generation,
      born: life.born,
      character,
      own: Object.fromEntries(quantities.map(({ word }, i) => [word, own[i] ?? 0])),
      traits: holdings.map(({ trait }) => trait.name),
      blocked: traits.flatMap(({ name, index }) => (standing[index] === blocked ? name : [])),
    })),
    calendar: happenings.all().flatMap(([day, happening]): SavedDate[] => {
      const { kind, courtier } = happening;
      if (courtier.life.died !== undefined) return [];
      if (kind !== 'expiry') return [{ day, seat: courtier.seat, kind }];
      return courtier.holdings.includes(happening.holding)
        ? [{ day, seat: courtier.seat, kind, trait: happening.holding.trait.name }]
        : [];
    }),
  };
}

/** Fills an empty court. No `Apply` is run, since what it did is in the characters' own numbers. */
export function resumeCourt(court: Court, { seats, calendar }: SavedCourt): void {
  seats.forEach((saved, seat) => {
    const courtier = seatCharacter(court, seat, saved.character, [], saved);
    courtier.age.holder[courtier.age.index] = ageOn(court.day - 1, courtier.life);
    for (const trait of saved.traits.flatMap((name) => court.traits.find((one) => one.name === name) ?? [])) {
      courtier.holdings.push({ trait });
      courtier.traitNames.push(trait.name);
      courtier.standing[trait.index] = holds;
      court.holders[trait.index] = (court.holders[trait.index] ?? 0) + 1;
    }
    for (const { name, index } of court.traits)
      if (saved.blocked.includes(name)) courtier.standing[index] = blocked;
    court.quantities.forEach(({ word }, i) => {
      courtier.own[i] = saved.own[word] ?? courtier.own[i] ?? 0;
      recount(court, courtier, i);
    });
  });
  for (const { day, seat, kind, trait } of calendar) {
    const courtier = court.courtiers[seat];
    const holding = courtier?.holdings.find((one) => one.trait.name === trait);
    if (courtier && kind !== 'expiry') court.happenings.add(day, { kind, courtier });
    else if (courtier && holding) court.happenings.add(day, { kind: 'expiry', courtier, holding });
  }
}
