import type { Character } from '../cast/cast-schema.ts';
import { generateCharacters } from '../cast/generate.ts';
import { namePartsOf } from '../cast/name-parts.ts';
import { daysInYear } from '../game/calendar.ts';
import { builtInWords } from '../rules/vocabulary.ts';
import { adjust, giveTrait, heldRivals, inOrderOfArrival, showNumber } from './changes.ts';
import { ageOn } from './chronicle.ts';
import { type Court, type Courtier, holds } from './court.ts';
import { die, keyOfName, keyWith, wholeBetween } from './dice.ts';
import { quantitiesAmong } from './quantities.ts';
import { courtierKey, seatCharacter } from './seating.ts';
import type { CourtTrait } from './traits.ts';

const partnerKey = keyOfName('partner');
const driftKeys = quantitiesAmong(builtInWords).map(({ word }) => keyOfName(`${word} drift`));

/** Each parent who has a trait may pass it on. What is inherited comes first, and a rival at birth always blocks. */
export function rollTraits(court: Court, child: Courtier, parents: readonly Courtier[]): void {
  const inherited: CourtTrait[] = [];
  const born: CourtTrait[] = [];
  for (const trait of court.traits) {
    const key = child.key ^ trait.keys.birth;
    const passes = (parent: Courtier, i: number): boolean =>
      parent.standing[trait.index] === holds && die(key, i + 1) < trait.heritability;
    if (parents.some(passes)) inherited.push(trait);
    else if (die(key, 0) < trait.probability) born.push(trait);
  }
  for (const traits of [inherited, born]) {
    for (const trait of inOrderOfArrival(court, child, traits)) {
      const [rival] = heldRivals(court, child, trait);
      if (rival) court.chronicle.note(child.life, court.day, 'blocked', trait.index, rival.trait.index);
      else giveTrait(court, child, trait, traits === born ? 'born' : 'inherited');
    }
  }
}

export function keepBirthday(court: Court, courtier: Courtier): void {
  const { day, assumptions } = court;
  showNumber(court, courtier.seat, courtier.age, ageOn(day, courtier.life), court.concerns.age);
  court.quantities.forEach(({ stat }, quantity) => {
    if (!stat) return;
    const share = die(courtier.key ^ (driftKeys[quantity] ?? 0), day);
    const change = assumptions.growth + wholeBetween(share, -assumptions.drift, assumptions.drift);
    const own = courtier.own[quantity] ?? 0;
    // Time takes no stat out of 0 to 100, and pulls back none that is out already.
    const allowed = Math.min(Math.max(change, Math.min(0, -own)), Math.max(0, 100 - own));
    if (allowed !== 0) adjust(court, courtier, quantity, allowed);
  });
  court.happenings.add(day + daysInYear, { kind: 'birthday', courtier });
}

/** Anyone of the other sex, as they are today. A small court may have nobody. */
function partnerOf({ courtiers }: Court, { key, character }: Courtier): Courtier | undefined {
  const start = wholeBetween(die(key, partnerKey), 0, courtiers.length - 1);
  for (let i = 0; i < courtiers.length; i++) {
    const other = courtiers[(start + i) % courtiers.length];
    if ((other?.character.sex === 'Female') !== (character.sex === 'Female')) return other;
  }
  return undefined;
}

/** What a newcomer takes from someone who is there already. */
export function allegianceOf({ culture, religion, faction }: Character): Partial<Character> {
  return { culture, religion, faction };
}

function childOf(court: Court, { seat, generation, character: parent }: Courtier): Character {
  const { mean, spread, successorAge } = court.assumptions;
  const seed = keyWith(courtierKey(court, seat, generation + 1), 0);
  const [stranger = parent] = generateCharacters({ count: 1, seed, mean, spread });
  const stated = parent['last_name'];
  // The generator numbers namesakes.
  const family = typeof stated === 'string' ? stated : namePartsOf(parent).last_name.replace(/ \d+$/, '');
  return {
    ...stranger,
    ...allegianceOf(parent),
    name: family === '' ? stranger.name : `${namePartsOf(stranger).first_name} ${family}`,
    age: successorAge,
    role: parent.role,
    title: parent.title,
  };
}

export function passAway(court: Court, dead: Courtier): void {
  for (const { trait } of dead.holdings) court.holders[trait.index] = (court.holders[trait.index] ?? 0) - 1;
  const partner = partnerOf(court, dead);
  const parents = partner ? [dead, partner] : [dead];
  const child = seatCharacter(court, dead.seat, childOf(court, dead), parents);
  dead.life.died = court.day;
  dead.life.successor = child.life.id;
  rollTraits(court, child, parents);
}
