import { type Field, isSingle } from '../game/field.ts';
import { entry, type Profile } from '../game/profile.ts';
import { keywords } from '../script/tokens.ts';
import { isIdentifier } from './names.ts';

/** Unreal's limit. */
const maxNameLength = 1023;

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function wrong(wanted: string, value: unknown): string {
  const shown = typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value);
  return `It takes ${wanted}, not ${shown.length > 60 ? `${shown.slice(0, 60)}…` : shown}.`;
}

function isScriptName(name: string): boolean {
  return isIdentifier(name) && !keywords.has(name);
}

function stringFault(value: unknown, wanted: string): string | undefined {
  if (typeof value !== 'string') return wrong(wanted, value);
  return /\p{Cs}/u.test(value) ? 'The text holds half of a character, which no file can store.' : undefined;
}

function textFault(value: unknown): string | undefined {
  const wanted = 'text, or {"ns", "key"} for a localised text';
  if (!isObject(value)) return stringFault(value, wanted);
  const isKey =
    Object.keys(value).length === 2 &&
    !stringFault(value['ns'], wanted) &&
    !stringFault(value['key'], wanted);
  return isKey ? undefined : wrong(wanted, value);
}

function intFault(value: unknown): string | undefined {
  if (typeof value !== 'number' || !Number.isInteger(value)) return wrong('a whole number', value);
  return value >= -(2 ** 31) && value < 2 ** 31
    ? undefined
    : wrong('a whole number from -2147483648 to 2147483647', value);
}

function enumFault(profile: Profile, name: string, value: unknown): string | undefined {
  const { members = [], complete = false } = entry(profile.enums, name) ?? {};
  const names = members.map((member) => member.name);
  if (typeof value === 'string' && (complete ? names.includes(value) : isScriptName(value))) return undefined;
  return wrong(
    complete ? `one of ${names.join(', ')}` : `a member of ${name}, such as ${names.join(', ')}`,
    value,
  );
}

function firstFault(
  parts: readonly (readonly [label: string, fault: string | undefined])[],
): string | undefined {
  const found = parts.find(([, fault]) => fault !== undefined);
  return found && `${found[0]}: ${found[1]}`;
}

function itemFault(profile: Profile, field: Field, value: unknown): string | undefined {
  return field.kind === 'class' && value === null
    ? wrong('a class name', value)
    : valueFault(profile, field, value);
}

/** Names are compared without case. */
function repeatFault(field: Field, keys: readonly unknown[]): string | undefined {
  const seen = new Set<unknown>();
  for (const key of keys) {
    const compared = typeof key === 'string' && field.kind === 'name' ? key.toLowerCase() : key;
    if (seen.has(compared)) return `${JSON.stringify(key)} is there twice.`;
    seen.add(compared);
  }
  return undefined;
}

function structFault(profile: Profile, name: string, value: unknown): string | undefined {
  const fields = entry(profile.structs, name)?.fields ?? {};
  const known = Object.keys(fields).join(', ');
  if (known === '') return `The members of ${name} are not published, so it can only be set in script.`;
  if (!isObject(value)) return wrong(`an object with ${known}`, value);
  return firstFault(
    Object.entries(value).map(([key, member]) => {
      const field = entry(fields, key);
      if (!field) return [key, `${name} has only ${known}.`];
      // A member of a partly known enum reads as '' until it is set.
      const unset = field.kind === 'enum' && member === '' && !entry(profile.enums, field.enum)?.complete;
      return [key, unset ? undefined : valueFault(profile, field, member)];
    }),
  );
}

/** An entry is one expression, or in a list a struct of such. */
export function hasWritableEntries(profile: Profile, { kind, of }: Field & { readonly of: Field }): boolean {
  if (of.kind !== 'struct' || kind !== 'list') return isSingle(of);
  const members = Object.values(entry(profile.structs, of.struct)?.fields ?? {});
  return members.length > 0 && members.every(isSingle);
}

/** Why the field's type cannot hold `value`; undefined where it can. */
export function valueFault(profile: Profile, field: Field, value: unknown): string | undefined {
  if ('of' in field && !hasWritableEntries(profile, field) && Object.keys(Object(value)).length > 0)
    return 'Entries of this kind can only be written in script.';
  switch (field.kind) {
    case 'int':
      return intFault(value);
    case 'float':
      return Number.isFinite(value) ? undefined : wrong('a finite number', value);
    case 'bool':
      return typeof value === 'boolean' ? undefined : wrong('true or false', value);
    case 'string':
    case 'text':
      return textFault(value);
    case 'name':
      return typeof value === 'string' && value.length > maxNameLength
        ? `A name holds at most ${maxNameLength} characters.`
        : stringFault(value, 'a name, as text');
    case 'colour': {
      const fits =
        Array.isArray(value) &&
        [3, 4].includes(value.length) &&
        value.every((channel) => typeof channel === 'number' && Number.isFinite(Math.fround(channel)));
      return fits ? undefined : wrong('a colour as [r, g, b, a]', value);
    }
    case 'enum':
      return enumFault(profile, field.enum, value);
    case 'class':
      return value === null || (typeof value === 'string' && value.split('::').every(isScriptName))
        ? undefined
        : wrong('a class name, or null', value);
    case 'asset':
      return value === null
        ? undefined
        : `A ${field.type} is made in the Unreal editor, and the script that refers to one is not published.`;
    case 'unknown':
      return 'Its type is not known, so it can only be set in script. Once you know it, declare it in the extension.';
    case 'struct':
      return structFault(profile, field.struct, value);
    case 'list':
    case 'set':
      if (!Array.isArray(value)) return wrong('a list', value);
      return (
        firstFault(value.map((item, i) => [`Entry ${i + 1}`, itemFault(profile, field.of, item)])) ??
        (field.kind === 'set' ? repeatFault(field.of, value) : undefined)
      );
    case 'map':
      if (!isObject(value)) return wrong('an object of keys and values', value);
      return (
        firstFault(
          Object.entries(value).map(([key, item]) => [
            key,
            valueFault(profile, field.key, key) ?? itemFault(profile, field.of, item),
          ]),
        ) ?? repeatFault(field.key, Object.keys(value))
      );
  }
}
