import type { Field } from '../../game/field.ts';
import { isList, isRecord, sameValue, type Value } from '../../game/value.ts';
import type { Edit } from '../../mod/edit.ts';
import type { Mod, ModClass, Place, PropertyState, Write } from '../../mod/model.ts';
import type { Report } from '../check.ts';
import { placeOf, propertyPlace } from '../places.ts';

/** One value that a class itself writes: a property, a list's entry, or a map's key or amount. */
export interface WrittenValue {
  readonly field: Field;
  readonly value: Value;
  /** For messages: `Price`, or `ResourceCost[Wood]`. */
  readonly name: string;
  /** Reports it. `mended` gives a fix, where one plain statement writes the value. */
  readonly report: (message: string, mended?: Value) => Report;
}

interface Part {
  readonly field: Field;
  readonly value: Value;
  /** The list's entry or the map's key, as `Write.entry` has it. */
  readonly entry?: Value;
  readonly name: string;
  /** The property's whole value with this part changed; undefined where that would lose an entry. */
  readonly replaced: (value: Value) => Value | undefined;
}

const cache = new WeakMap<ModClass, readonly WrittenValue[]>();

/** What a class inherits is left out, so that a bad value is reported once, where it is written. */
export function writtenValues(self: ModClass, mod: Mod): readonly WrittenValue[] {
  const values =
    cache.get(self) ?? Object.values(self.properties).flatMap((state) => writtenTo(mod, self, state));
  cache.set(self, values);
  return values;
}

function writtenTo(mod: Mod, self: ModClass, state: PropertyState): WrittenValue[] {
  if (state.origin !== 'own') return [];
  const { path } = state;
  const own = state.writes.filter((write) => write.class === self.name);
  const inherited = partsOf(mod.find(self.ancestors[0] ?? '')?.properties[path]);
  return partsOf(state).flatMap((part) => {
    const write = own.findLast(({ entry }) => part.entry === undefined || sameValue(entry, part.entry));
    if (!write && inherited.some(({ name, value }) => name === part.name && sameValue(value, part.value)))
      return [];
    return [written(self.name, path, part, write, write ? placeOf(write) : propertyPlace(mod, self, path))];
  });
}

function written(
  className: string,
  path: string,
  part: Part,
  write: Write | undefined,
  place: Place,
): WrittenValue {
  const isPlain = write?.form === 'assign' || write?.form === 'add';
  return {
    field: part.field,
    value: part.value,
    name: part.name,
    report(message, mended) {
      const value = isPlain && mended !== undefined ? part.replaced(mended) : undefined;
      if (value === undefined || mended === undefined) return { ...place, field: path, message };
      const edit: Edit = { kind: 'set', class: className, path, value };
      const shown = isList(mended)
        ? mended.map((item) => JSON.stringify(item)).join(', ')
        : JSON.stringify(mended);
      return { ...place, field: path, message, fix: { title: `Change it to ${shown}`, edits: [edit] } };
    },
  };
}

function partsOf(state: PropertyState | undefined): Part[] {
  // A struct's fields have states of their own.
  if (state?.value === undefined || state.field.kind === 'struct') return [];
  const { field, value, path } = state;
  if ((field.kind === 'list' || field.kind === 'set') && isList(value)) {
    return value.map((item, index) => ({
      field: field.of,
      value: item,
      entry: item,
      name: path,
      replaced: (next) => (value.includes(next) ? value.toSpliced(index, 1) : value.with(index, next)),
    }));
  }
  if (field.kind === 'map' && isRecord(value)) {
    return Object.entries(value).flatMap(([key, amount]): Part[] => [
      {
        field: field.key,
        value: key,
        entry: key,
        name: path,
        replaced: (next) =>
          typeof next !== 'string' || Object.hasOwn(value, next)
            ? undefined
            : Object.fromEntries(
                Object.entries(value).map(([old, kept]) => [old === key ? next : old, kept]),
              ),
      },
      {
        field: field.of,
        value: amount,
        entry: key,
        name: `${path}[${key}]`,
        replaced: (next) => ({ ...value, [key]: next }),
      },
    ]);
  }
  return [{ field, value, name: path, replaced: (next) => next }];
}
