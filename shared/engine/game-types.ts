import type { Field } from '../game/field.ts';
import type { Profile } from '../game/profile.ts';
import * as types from './types.ts';
import { gameShaped, type Slot, type Type } from './types.ts';
import { worldTypes } from './world-types.ts';

function fieldType(field: Field, named: ReadonlyMap<string, Type>): Type {
  switch (field.kind) {
    case 'enum':
      return named.get(field.enum) ?? types.unknown;
    case 'struct':
      return named.get(field.struct) ?? types.unknown;
    case 'class':
      return types.classType(field.base);
    case 'asset':
      return gameShaped('object', field.type, [], { origin: 'world' });
    case 'list':
      return types.listType(fieldType(field.of, named));
    case 'set':
      return types.setType(fieldType(field.of, named));
    case 'map':
      return types.mapType(fieldType(field.key, named), fieldType(field.of, named));
    default:
      return types[field.kind];
  }
}

function build(profile: Profile): Map<string, Type> {
  const named = new Map(types.builtInTypes);
  const add = (type: Type): unknown => named.set(type.name, type);
  const slots = (fields: Readonly<Record<string, Field>>): Slot[] =>
    Object.entries(fields).map(([name, field]) => ({
      name,
      type: fieldType(field, named),
      initial: field.default,
    }));

  for (const [name, { members, complete }] of Object.entries(profile.enums)) {
    add({ kind: 'enum', name, members: members.map((member) => member.name), complete });
  }
  for (const [name, { fields }] of Object.entries(profile.structs))
    add(gameShaped('struct', name, slots(fields)));
  for (const { base, ancestors = [], properties, state } of profile.contentTypes) {
    const lineage = [base, ...ancestors, 'UObject'];
    add(gameShaped('object', base, slots({ ...properties, ...state }), { lineage, origin: 'content' }));
  }
  for (const name of profile.otherBases) add(gameShaped('object', name, []));
  for (const { name, base } of profile.gameClasses) {
    const parent = named.get(base);
    if (parent?.kind !== 'object') continue;
    const { slots: inherited, lineage, origin } = parent.shape();
    add(gameShaped('object', name, inherited, { lineage: [name, ...lineage], origin, hiddenBase: name }));
  }
  worldTypes(profile, named).forEach(add);
  return named;
}

const built = new WeakMap<Profile, ReadonlyMap<string, Type>>();

/** Every type that script may name without declaring it. */
export function gameTypes(profile: Profile): ReadonlyMap<string, Type> {
  const named = built.get(profile) ?? build(profile);
  built.set(profile, named);
  return named;
}
