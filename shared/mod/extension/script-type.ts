import { field, type Field } from '../../game/field.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { entry, type Profile } from '../../game/profile.ts';
import { advice, invalid } from './merging.ts';

/** The types that hold one value and need no declaration, as script spells them. */
const plainTypes: Readonly<Record<string, Field>> = {
  int32: field.int(),
  int: field.int(),
  float: field.float(),
  bool: field.bool(),
  FString: field.string(),
  FText: field.text(),
  FName: field.name(),
  FLinearColor: field.colour(),
};

/** For a property that is known to exist, and whose type is not published. */
export const unknownType = 'unknown';

export function basesOf({ contentTypes, otherBases }: Profile): string[] {
  return [...contentTypes.map(({ base }) => base), ...otherBases];
}

/** `key` is that of the declaration which holds the type. */
function singleField(profile: Profile, key: string, type: string): Field {
  const base = /^TSubclassOf<(\w+)>$/.exec(type)?.[1];
  if (base !== undefined) {
    const bases = basesOf(profile);
    if (bases.includes(base)) return field.class(base);
    const parent = profile.gameClasses.find(({ name }) => name === base)?.base;
    if (parent !== undefined) invalid(key, `${base} is one ${parent}. Use TSubclassOf<${parent}>.`);
    invalid(key, `${base} is not a class that mods are known to derive from.${advice(base, bases, 'types')}`);
  }
  const plain = entry(plainTypes, type);
  if (plain) return plain;
  if (entry(profile.enums, type)) return field.enum(type);
  if (entry(profile.structs, type)) return field.struct(type);
  if (/^T(Array|Set|Map)<.*>$/.test(type)) invalid(key, 'Unreal has no list, set or map within another.');
  if (basesOf(profile).includes(type)) invalid(key, `A property names a class as TSubclassOf<${type}>.`);
  const plainNames = Object.keys(plainTypes);
  const known = [...plainNames, ...Object.keys(profile.enums), ...Object.keys(profile.structs)];
  const section = { E: 'enums', F: 'structs' }[/^[EF](?=[A-Z]\w*$)/.exec(type)?.[0] ?? ''];
  const rest = section
    ? advice(type, known, section)
    : didYouMean(nearest(type, known)) ||
      ` Use ${plainNames.join(', ')}, an enum, a struct, TSubclassOf<…>, TArray<…>, TSet<…> or TMap<…, …>.`;
  return invalid(key, `${JSON.stringify(type)} is not a known type.${rest}`);
}

export const keyKinds: readonly Field['kind'][] = ['name', 'string', 'enum', 'class'];

/** `TMap<FName, float>` gives its container and what stands within. A single value has no container. */
export function splitType(written: string): { readonly container?: string; readonly inner: string } {
  const type = written
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?([<>,]) ?/g, '$1');
  const [, container, inner = type] = /^T(Array|Set|Map)<(.*)>$/.exec(type) ?? [];
  return { container, inner };
}

/** The field for a type as script spells it. */
export function fieldOfType(profile: Profile, key: string, written: string): Field {
  const { container, inner } = splitType(written);
  if (container === undefined) return singleField(profile, key, inner);
  if (container === 'Array') return field.list(singleField(profile, key, inner));
  const comma = container === 'Map' ? inner.indexOf(',') : inner.length;
  if (comma < 0) invalid(key, 'A map has two types, as in TMap<FName, float>.');
  const first = singleField(profile, key, inner.slice(0, comma));
  if (!keyKinds.includes(first.kind) && !(container === 'Set' && first.kind === 'int')) {
    const what = container === 'Map' ? 'A map’s key must be' : 'A set holds int32,';
    invalid(key, `${what} FName, FString, an enum or a TSubclassOf<…>.`);
  }
  return container === 'Set'
    ? field.set(first)
    : field.map(first, singleField(profile, key, inner.slice(comma + 1)));
}

/** The other way round. */
export function typeOfField(one: Field): string {
  switch (one.kind) {
    case 'enum':
      return one.enum;
    case 'struct':
      return one.struct;
    case 'asset':
      return one.type;
    case 'class':
      return `TSubclassOf<${one.base}>`;
    case 'list':
      return `TArray<${typeOfField(one.of)}>`;
    case 'set':
      return `TSet<${typeOfField(one.of)}>`;
    case 'map':
      return `TMap<${typeOfField(one.key)}, ${typeOfField(one.of)}>`;
    default:
      return Object.keys(plainTypes).find((name) => plainTypes[name]?.kind === one.kind) ?? unknownType;
  }
}
