import type { Field } from '../../../shared/game/field.ts';
import { entry, type Profile } from '../../../shared/game/profile.ts';
import { isList, type Value } from '../../../shared/game/value.ts';
import { numberWithScale } from './number-notes.ts';

export function structFields(profile: Profile, field: Field): readonly (readonly [string, Field])[] {
  return field.kind === 'struct' ? Object.entries(entry(profile.structs, field.struct)?.fields ?? {}) : [];
}

/** What a field holds before anything sets it. */
export function startingValue(profile: Profile, field: Field): Value {
  if (field.default !== undefined) return field.default;
  switch (field.kind) {
    case 'int':
    case 'float':
      return 0;
    case 'string':
    case 'text':
    case 'name':
      return '';
    case 'bool':
      return false;
    case 'colour':
      return [0, 0, 0, 1];
    case 'enum':
      return entry(profile.enums, field.enum)?.members[0]?.name ?? '';
    case 'class':
    case 'asset':
    case 'unknown':
      return null;
    case 'list':
    case 'set':
      return [];
    case 'map':
      return {};
    case 'struct':
      return Object.fromEntries(
        structFields(profile, field).map(([name, member]) => [name, startingValue(profile, member)]),
      );
  }
}

/** The game starts a multiplier at 0 like any number, but an entry just added should change nothing. */
export function newEntry(profile: Profile, field: Field): Value {
  return field.kind === 'float' && field.scale === 'multiplier' ? 1 : startingValue(profile, field);
}

function describeValue(field: Field, value: Value): string | undefined {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number' && (field.kind === 'int' || field.kind === 'float'))
    return numberWithScale(field, value);
  if (typeof value === 'string' && value !== '') return field.kind === 'enum' ? value : `“${value}”`;
  return isList(value) && value.length > 0 ? value.map((item) => JSON.stringify(item)).join(', ') : undefined;
}

/** Undefined where it is not published, and for text, lists and classes that start empty. */
export function describeDefault(profile: Profile, field: Field): string | undefined {
  if (field.defaultUnpublished === true) return undefined;
  const described = describeValue(field, startingValue(profile, field));
  return described && `Default ${described}`;
}
