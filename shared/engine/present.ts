import type { Value } from '../game/value.ts';
import { type Datum, Instance, known, Localised, plainText, Unknown } from './data.ts';
import { shownNumber } from './numbers/shown.ts';
import { colour, type Type, unknown } from './types.ts';

function presentInstance(type: Type, { shape, slots }: Instance): Value {
  if (type.kind === 'object') throw new Unknown('An object cannot be shown as a value.');
  const members = shape.slots.map((slot, i): [string, Value] => [slot.name, present(slot.type, slots[i])]);
  return type.name === colour.name ? members.map(([, channel]) => channel) : Object.fromEntries(members);
}

/** A value as forms and the command line show it. Throws the `Unknown` of any part that is not known. */
export function present(type: Type, held: Datum | undefined): Value {
  const datum = known(held);
  if (typeof datum === 'number') {
    if (type.kind === 'enum') return type.members[datum] ?? datum;
    if (!Number.isFinite(datum)) throw new Unknown(`The result is ${datum}, which is not a usable number.`);
    return shownNumber(datum);
  }
  if (datum instanceof Localised) return { ns: datum.ns, key: datum.key };
  if (datum instanceof Instance) return presentInstance(type, datum);
  const of = 'of' in type ? type.of : unknown;
  if (Array.isArray(datum)) return datum.map((item) => present(of, item));
  if (datum instanceof Map) {
    const pairs = [...datum.values()];
    if (type.kind !== 'map') return pairs.map(([item]) => present(of, item));
    const label = (key: Value): string => (typeof key === 'string' ? key : JSON.stringify(key));
    return Object.fromEntries(
      pairs.map(([key, value]) => [label(present(type.key, key)), present(of, value)]),
    );
  }
  return typeof datum === 'boolean' || datum === null ? datum : plainText(datum);
}
