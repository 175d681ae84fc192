import type { Character } from '../cast/cast-schema.ts';
import { classOfType, whyNotCounted } from '../cast/holdings.ts';
import { sheetOf } from '../cast/sheet.ts';
import { Cell, type Datum, type Instance, instanceOf } from '../engine/data.ts';
import { gameTypes } from '../engine/game-types.ts';
import { isShaped, type Shape } from '../engine/types.ts';
import { slotRoute } from '../engine/world-types.ts';
import { worldInstance } from '../engine/world.ts';
import { daysInYear } from '../game/calendar.ts';
import { religion } from '../game/types/religion.ts';
import { perMod } from '../mod/per-mod.ts';
import { subjectTypes } from '../rules/vocabulary.ts';
import { type Bonuses, bonusesOf } from './bonuses.ts';
import { recount } from './changes.ts';
import type { Court, Courtier } from './court.ts';
import { bell, die, keyOfName, keyWith, wholeBetween } from './dice.ts';
import { quantitiesOf } from './quantities.ts';

const [birthdayKey, deathKey] = [keyOfName('birthday'), keyOfName('death')];

const layoutOf = perMod((mod) => {
  const type = gameTypes(mod.profile).get(subjectTypes.character);
  if (!type || !isShaped(type)) throw new Error('The game has no type for a character.');
  const shape: Shape = type.shape();
  return {
    shape,
    age: slotRoute(shape, 'age'),
    traits: slotRoute(shape, 'traits'),
    quantities: quantitiesOf(mod).map(({ fact }) => slotRoute(shape, fact)),
  };
});

function cellAt({ slots }: Instance, [index = 0, ...rest]: readonly number[]): Cell {
  return rest.length === 0 ? new Cell(slots, index) : cellAt(instanceOf(slots[index] ?? null), rest);
}

export function religionBonuses({ mod, religions, doubts }: Court, name: string): Bonuses {
  const known = religions.get(name);
  if (known) return known;
  const modClass = classOfType(mod, name, religion);
  if (name !== '' && !modClass) {
    const reason = `A sample character follows ${name}, but ${whyNotCounted(mod, name, religion)}.`;
    doubts.add({ class: name, member: '', reason, instead: 'It gives nothing.' });
  }
  const bonuses = bonusesOf(mod, modClass, doubts);
  religions.set(name, bonuses);
  return bonuses;
}

/** Whoever is here has outlived every earlier date, so those are drawn again. The very old get up to five years. */
function deathDay({ day, assumptions }: Court, key: number, born: number): number {
  for (let draw = 0; draw < 20; draw++) {
    const years = assumptions.lifespan + assumptions.lifespanSpread * bell(keyWith(key ^ deathKey, draw));
    const death = born + Math.round(years * daysInYear);
    if (death > day) return death;
  }
  return day + wholeBetween(die(key ^ deathKey, -1), 1, 5 * daysInYear);
}

export function courtierKey({ assumptions }: Court, seat: number, generation: number): number {
  return keyWith(keyWith(keyWith(0, assumptions.seed), seat), generation);
}

/**
 * Puts a character in a seat, as yet without traits, with their birthday and death on the calendar.
 * Whoever is `resumed` from a saved court brings their own dates.
 */
export function seatCharacter(
  court: Court,
  seat: number,
  character: Character,
  parents: readonly Courtier[],
  resumed?: { readonly generation: number; readonly born: number },
): Courtier {
  const { mod, setting, day } = court;
  const layout = layoutOf(mod);
  const bare = sheetOf(mod, { ...character, traits: [] }, { ...setting, gettersIncludeBonuses: false });
  const instance = worldInstance(layout.shape, bare.subject);
  const cells = layout.quantities.map((route) => cellAt(instance, route));
  const [age, list] = [cellAt(instance, layout.age), cellAt(instance, layout.traits)];
  const traitNames: Datum[] = (list.holder[list.index] = []);
  const own = cells.map(({ holder, index }) => Number(holder[index]));

  const heirTo = court.courtiers[seat];
  const generation = resumed?.generation ?? (heirTo?.generation ?? -1) + 1;
  const key = courtierKey(court, seat, generation);
  const birthday = day + wholeBetween(die(key, birthdayKey), 1, daysInYear);
  const born = resumed?.born ?? birthday - (Math.floor(Number(age.holder[age.index])) + 1) * daysInYear;
  const courtier: Courtier = {
    seat,
    generation,
    key,
    character,
    life: court.chronicle.begin({
      name: character.name,
      arrived: day,
      born,
      parents: parents.map(({ life }) => life.id),
    }),
    instance,
    cells,
    age,
    traitNames,
    own,
    totals: [...own],
    religion: religionBonuses(court, character.religion ?? ''),
    holdings: [],
    standing: new Uint8Array(court.traits.length),
  };
  court.courtiers[seat] = courtier;
  own.forEach((_, quantity) => recount(court, courtier, quantity));
  court.agenda.add(seat, court.concerns.all);
  court.witness?.seated(courtier, heirTo);
  if (resumed) return courtier;
  court.happenings.add(birthday, { kind: 'birthday', courtier });
  court.happenings.add(deathDay(court, key, born), { kind: 'death', courtier });
  return courtier;
}
