import { isList, isRecord, type Value, type ValueRecord } from '../game/value.ts';
import { type Datum, Instance, Unknown } from './data.ts';
import { present } from './present.ts';
import { isShaped, type Shape, type Type } from './types.ts';

/**
 * Something of the game's world, by the `fact` of each rule word and link. Plain data. A fact that is left out
 * is the word's sample, and one that could not be worked out is `{ unknown: reason }`.
 */
export type WorldObject = ValueRecord;

export function person(stats: WorldObject, facts: WorldObject = {}): WorldObject {
  return { ...facts, Stats: stats };
}

function factDatum(type: Type, value: Value): Datum {
  if (isList(value)) return value.map((item) => factDatum(type, item));
  if (!isRecord(value)) return value;
  if (typeof value['unknown'] === 'string') return new Unknown(value['unknown']);
  return isShaped(type) ? worldInstance(type.shape(), value) : new Unknown(`This is no ${type.name}.`);
}

/** The object as script runs on it. */
export function worldInstance(shape: Shape, object: WorldObject): Instance {
  const slots = shape.slots.map(({ name, type, initial }) =>
    factDatum(type, object[name] === undefined ? (initial ?? null) : object[name]),
  );
  return new Instance(shape, slots);
}

/** The object as script has left it, with the facts that only the bridge reaches. `isExact` rounds no number. */
export function worldObject({ shape, slots }: Instance, isExact = false): WorldObject {
  return Object.fromEntries(
    shape.slots.map(({ name, type }, i) => {
      const datum = slots[i];
      if (datum instanceof Unknown) return [name, { unknown: datum.reason }];
      if (isExact && typeof datum === 'number' && type.kind !== 'enum') return [name, datum];
      return [name, datum instanceof Instance ? worldObject(datum, isExact) : present(type, datum)];
    }),
  );
}
