import type { Field } from '../../../shared/game/field.ts';
import { entry, type Profile } from '../../../shared/game/profile.ts';
import { isList, isRecord, isTextKey, type Value } from '../../../shared/game/value.ts';
import { numberWithScale } from './number-notes.ts';

export function structFields(profile: Profile, field: Field): readonly (readonly [string, Field])[] {
  return field.kind === 'struct' ? Object.entries(entry(profile.structs, field.struct)?.fields ?? {}) : [];
}

/** What a field holds before anything sets it, and so what a new entry starts as. */
export function startingValue(profile: Profile, field: Field): Value {
  if (field.default !== undefined) return field.default;
  switch (field.kind) {
    case 'int':
    case 'float':
      return field.scale === 'multiplier' ? 1 : 0;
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

/** A value in a few words, for a sentence. */
export function describeValue(field: Field, value: Value): string {
  if (typeof value === 'number' && (field.kind === 'int' || field.kind === 'float')) {
    return numberWithScale(field, value);
  }
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (value === null) return 'none';
  if (isList(value))
    return value.length === 0 ? 'empty' : value.map((item) => JSON.stringify(item)).join(', ');
  if (isTextKey(value) && field.kind !== 'map') return value.key;
  if (isRecord(value)) return Object.keys(value).join(', ') || 'empty';
  if (value === '') return 'empty';
  return field.kind === 'string' || field.kind === 'text' ? `“${value}”` : String(value);
}

export function describeDefault(profile: Profile, field: Field): string {
  if (field.defaultUnpublished === true) return 'Default not published';
  if (field.kind === 'struct') return 'Default empty';
  return `Default ${describeValue(field, startingValue(profile, field))}`;
}
