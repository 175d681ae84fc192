import type { Datum } from '../engine/data.ts';
import type { Value } from '../game/value.ts';
import type { Word } from '../rules/word.ts';
import { adjust, endHolding, recount } from '../simulation/changes.ts';
import { holds } from '../simulation/court.ts';
import { passAway } from '../simulation/lives.ts';
import { religionBonuses } from '../simulation/seating.ts';
import { gainTrait } from '../simulation/tick.ts';
import type { Play } from './state.ts';
import { factOf, setFact, type Thing } from './thing.ts';

// What the game is taken to do for each effect. Nothing changes the dead.

export function plain(datum: Datum): Value {
  if (Array.isArray(datum)) return datum.map(plain);
  return typeof datum === 'object' ? null : datum;
}

function noted(
  play: Play,
  { name, extra }: Thing,
  what: string,
  read: () => Value,
  change: () => void,
): void {
  if (extra.dead) return;
  const before = play.isDetailed ? read() : null;
  change();
  if (play.isDetailed) play.note({ kind: 'change', who: name, what, before, after: read() });
}

/** The court asks a rule again only when it knows of a change, and it knows nothing of these facts. */
function stir({ world: { court, characters } }: Play, thing: Thing): void {
  for (const character of characters)
    if (character.courtier && (character === thing || character.faction === thing))
      court.agenda.add(character.courtier.seat, court.concerns.all);
}

export function addTo(
  play: Play,
  thing: Thing,
  { name, label, fact = name, gives }: Word,
  amount: number,
): void {
  const [{ courtier, instance }, quantity] = [
    thing,
    play.world.court.quantities.findIndex(({ word }) => word === name),
  ];
  const read = (): Value => plain(factOf(thing, fact));
  noted(play, thing, label, read, () => {
    const whole = gives.kind === 'number' && gives.int ? Math.trunc(amount) : amount;
    if (courtier && quantity >= 0) return adjust(play.world.court, courtier, quantity, whole);
    const [least, most] = (gives.kind === 'number' && gives.limits) || [-Infinity, Infinity];
    setFact(instance, fact, Math.min(Math.max(Number(read()) + whole, least), most));
    // The court's own word for a character's opinion is the one that they arrived with.
    if (courtier) courtier.character = { ...courtier.character, [name]: read() };
    return stir(play, thing);
  });
}

/** A rival that the character holds blocks it, is replaced or stays, as the court's assumptions say. */
export function setTrait(
  { world: { court } }: Play,
  { courtier, extra }: Thing,
  name: string,
  isHeld: boolean,
): void {
  const trait = court.traits.find((one) => one.name === name);
  if (!courtier || !trait || extra.dead || (courtier.standing[trait.index] === holds) === isHeld) return;
  const holding = courtier.holdings.find((one) => one.trait === trait);
  if (holding) endHolding(court, courtier, holding, 'lost');
  else gainTrait(court, courtier, trait);
}

export function convert(play: Play, thing: Thing, fact: 'religion' | 'culture', to: string): void {
  const [{ courtier, instance }, { court }] = [thing, play.world];
  if (!courtier) return;
  noted(
    play,
    thing,
    fact === 'religion' ? 'Religion' : 'Culture',
    () => plain(factOf(thing, fact)),
    () => {
      setFact(instance, fact, to);
      courtier.character = { ...courtier.character, [fact]: to };
      if (fact === 'religion') courtier.religion = religionBonuses(court, to);
      court.quantities.forEach((_quantity, i) => recount(court, courtier, i));
      stir(play, thing);
    },
  );
}

export function move(play: Play, thing: Thing, to: Thing): void {
  noted(
    play,
    thing,
    'Whereabouts',
    () => play.world.byId.get(thing.extra.whereabouts ?? '')?.name ?? null,
    () => {
      thing.extra.whereabouts = to.id;
    },
  );
}

/** In a living court, a successor takes their place at once. */
export function kill(play: Play, { courtier, extra, name }: Thing): void {
  if (!courtier || extra.dead) return;
  if (play.setup.assumptions.living) return passAway(play.world.court, courtier);
  extra.dead = true;
  play.world.muster();
  return play.note({ kind: 'death', who: name });
}

/** A stock starts empty, and never falls below that. */
export function addResource(play: Play, thing: Thing, resource: string, amount: number): void {
  const stock = new Map(Object.entries(thing.extra.resources ?? {}));
  const key = [...stock.keys()].find((one) => one.toLowerCase() === resource.toLowerCase()) ?? resource;
  noted(
    play,
    thing,
    key,
    () => stock.get(key) ?? 0,
    () => {
      thing.extra.resources = Object.fromEntries(stock.set(key, Math.max(0, (stock.get(key) ?? 0) + amount)));
    },
  );
}

export function build(play: Play, thing: Thing, building: string): void {
  const standing = factOf(thing, 'buildings');
  if (!Array.isArray(standing) || standing.includes(building)) return;
  noted(
    play,
    thing,
    'Buildings',
    () => plain(standing),
    () => standing.push(building),
  );
  play.news.push({ topic: 'built', about: thing, class: building });
}

export function breakOut(play: Play, thing: Thing, disease: string): void {
  noted(
    play,
    thing,
    'Outbreaks',
    () => thing.extra.diseases ?? [],
    () => {
      thing.extra.diseases = [...(thing.extra.diseases ?? []), disease];
    },
  );
  play.news.push({ topic: 'outbreak', about: thing, class: disease });
}

export function addUnit(play: Play, thing: Thing, unit: string): void {
  noted(
    play,
    thing,
    'Units',
    () => thing.extra.units ?? [],
    () => {
      thing.extra.units = [...(thing.extra.units ?? []), unit];
    },
  );
}
