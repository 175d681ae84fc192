import type { JSONPath } from 'jsonc-parser';
import { worldObject } from '../../engine/world.ts';
import { isList, isRecord, type Value } from '../../game/value.ts';
import { realmOf } from '../../mod/events/built.ts';
import type { Mod } from '../../mod/model.ts';
import { builtInWords, links } from '../../rules/vocabulary.ts';
import { quantitiesAmong } from '../../simulation/quantities.ts';
import { openPlay } from '../open-play.ts';
import type { Setup } from '../setup.ts';
import type { World } from '../world.ts';
import type { State } from './start-schema.ts';

interface Damage {
  readonly path: JSONPath;
  readonly cause: string;
}

function kindOf(value: Value | undefined): string {
  if (isList(value)) return value.every((item) => typeof item === 'string') ? 'a list of names' : 'a list';
  if (isRecord(value)) return 'an object';
  if (value === null || value === undefined) return 'nothing';
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'a number' : 'true or false';
}

/** The engine trusts each fact to be of its type. */
function* factDamage(given: Value, model: Value, path: JSONPath): Generator<Damage> {
  if (model === null || (isRecord(given) && typeof given['unknown'] === 'string')) return;
  if (kindOf(given) !== kindOf(model)) {
    if (given !== null || typeof model !== 'string')
      yield { path, cause: `"${path.at(-1)}" must be ${kindOf(model)}, not ${kindOf(given)}.` };
  } else if (isRecord(given) && isRecord(model)) {
    for (const [key, value] of Object.entries(given)) {
      if (Object.hasOwn(model, key) && !links.some(({ fact }) => fact === key))
        yield* factDamage(value, model[key] ?? null, [...path, key]);
      else yield { path: [...path, key], cause: `${JSON.stringify(key)} is not a fact of it.` };
    }
  }
}

function* thingDamage(world: World, { things, objects, court, words = [] }: State): Generator<Damage> {
  const seated = court.seats.map(({ generation }, seat) => `character.${seat}.${generation}`);
  const placed = world.things.flatMap(({ id, kind }) => (kind === 'character' ? [] : id));
  const ids = things.map(({ id }) => id);
  for (const [i, { id, kind, facts }] of things.entries()) {
    const path = ['things', i];
    if (ids.indexOf(id) < i) yield { path, cause: `${id} is given twice.` };
    if (!id.startsWith(`${kind}.`) || (kind !== 'character' && !placed.includes(id)))
      yield { path, cause: `Its world has no ${kind} with the id ${id}.` };
    if (facts && seated.includes(id)) yield { path, cause: `${id} is at court, which holds their facts.` };
    // A word that was declared then and is not now makes the state stale, not damaged.
    const model = {
      ...Object.fromEntries(words.map((word) => [word, null])),
      ...worldObject(world.instanceOf(kind, {})),
    };
    if (facts) yield* factDamage(facts, model, [...path, 'facts']);
    else if (!seated.includes(id)) yield { path, cause: `${id} has no "facts", and no seat at court.` };
  }
  for (const id of [...seated, ...placed])
    if (!ids.includes(id)) yield { path: ['things'], cause: `"things" lacks ${id}.` };
  for (const [key, id] of Object.entries(objects))
    if (!ids.includes(id)) yield { path: ['objects', key], cause: `"things" lacks ${id}.` };
}

function* courtDamage({ world }: Setup, { court }: State): Generator<Damage> {
  const [size, words] = [world.characters.length, quantitiesAmong(builtInWords).map(({ word }) => word)];
  if (court.seats.length !== size)
    yield {
      path: ['court', 'seats'],
      cause: `It has ${court.seats.length} seats, and its world has ${size} characters.`,
    };
  for (const [i, { own }] of court.seats.entries())
    for (const word of words.filter((one) => !Object.hasOwn(own, one)))
      yield { path: ['court', 'seats', i, 'own'], cause: `"own" of seat ${i + 1} has no "${word}".` };
  for (const [i, { seat }] of court.calendar.entries())
    if (seat >= size) yield { path: ['court', 'calendar', i], cause: `There is no seat numbered ${seat}.` };
}

function* memoryDamage(mod: Mod, { numbers }: State): Generator<Damage> {
  const [{ prefix }, keys] = [realmOf(mod), Object.keys(numbers)];
  if (keys.length > 0 && !keys.some((one) => one.startsWith(`${prefix}.`)))
    yield { path: ['numbers'], cause: `It was saved in another mod: this one’s prefix is ${prefix}.` };
  const key = `${prefix}.Queue`;
  const length = numbers[key] ?? 0;
  const isWhole =
    Number.isInteger(length) &&
    length >= 0 &&
    length <= keys.length &&
    Array.from({ length }, (_, i) => numbers[`${key}.${i + 1}`]).every(Number.isInteger);
  if (!isWhole) yield { path: ['numbers', key], cause: `The queue does not hold ${length} entries.` };
}

/** Where a state that fits its schema contradicts itself or its world, as after an edit by hand. */
export function stateFault(mod: Mod, setup: Setup, state: State): Damage | undefined {
  const { world } = openPlay(mod, setup, { isDetailed: false, onEntry: () => undefined });
  return [...courtDamage(setup, state), ...thingDamage(world, state), ...memoryDamage(mod, state)][0];
}
