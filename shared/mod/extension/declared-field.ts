import type { Field } from '../../game/field.ts';
import { entry, type Profile } from '../../game/profile.ts';
import { isList, type Value } from '../../game/value.ts';
import { valueFault } from '../value-fault.ts';
import type { Declaration } from './extension-file.ts';
import { advice, invalid, Objected, stated } from './merging.ts';
import { fieldOfType, unknownType } from './script-type.ts';

type Property = Declaration<'properties'>;

const textKeys = ['role', 'multiline', 'suggest'] as const;
const numberKeys = ['unit', 'scale', 'nonNegative', 'usual', 'atMost', 'better'] as const;

const isText = ({ kind }: Field): boolean => kind === 'string' || kind === 'text' || kind === 'name';
const isNumber = ({ kind }: Field): boolean => kind === 'int' || kind === 'float';

export const optionKeys = ['default', ...textKeys, ...numberKeys] as const;

/** The keys that mean something for such a type. Of a list or map, they speak of its entries. */
export function optionsFor(whole: Field): readonly (typeof optionKeys)[number][] {
  const parts = [whole, ...('key' in whole ? [whole.key] : []), ...('of' in whole ? [whole.of] : [])];
  const hasDefault = !('of' in whole) && whole.kind !== 'struct' && whole.kind !== 'unknown';
  return [
    ...(hasDefault ? (['default'] as const) : []),
    ...(parts.some(isText) ? textKeys : []),
    ...(parts.some(isNumber) ? numberKeys : []),
  ].filter(
    (key) =>
      (key !== 'scale' || parts.some(({ kind }) => kind === 'float')) &&
      (key !== 'atMost' || isNumber(whole)),
  );
}

/** Undefined for a type that no property can have. */
export function fieldIfSound(profile: Profile, type: string): Field | undefined {
  try {
    return bareField(profile, type);
  } catch (error) {
    if (error instanceof Objected) return undefined;
    throw error;
  }
}

function bareField(profile: Profile, type: string): Field {
  return type === unknownType ? { kind: 'unknown' } : fieldOfType(profile, 'type', type);
}

function withOptions(profile: Profile, part: Field, property: Property): Field {
  const { role, multiline, suggest, unit, scale, nonNegative, usual, atMost, better } = property;
  if (part.kind === 'map') {
    // Of two texts, the key is the one that a picker is for.
    const of = isText(part.key) && isText(part.of) ? part.of : withOptions(profile, part.of, property);
    return { ...part, key: withOptions(profile, part.key, property), of };
  }
  if ('of' in part) return { ...part, of: withOptions(profile, part.of, property) };
  if (isText(part)) {
    const lists = Object.keys(profile.names);
    if (suggest !== undefined && !lists.includes(suggest))
      invalid('suggest', `There is no list of names called ${suggest}.${advice(suggest, lists, 'names')}`);
    const offered = [...(role === 'resource' ? ['resources', 'resourcePictures'] : []), suggest ?? []].flat();
    return { ...part, ...stated({ role, multiline }), ...(offered.length > 0 && { suggest: offered }) };
  }
  if (part.kind !== 'int' && part.kind !== 'float') return part;
  const [least = 0, most = 0] = usual ?? [];
  if (least > most)
    invalid('usual', `The usual range runs from ${least} down to ${most}. Put the least first.`);
  return {
    ...part,
    ...stated({ unit, scale, nonNegative, atMost, better }),
    ...(usual && { usual: [least, most] as const }),
  };
}

function defaultOf(profile: Profile, field: Field, given: unknown): Value {
  const fault =
    isText(field) && typeof given !== 'string'
      ? 'It takes text in quotes.'
      : valueFault(profile, field, given);
  if (fault !== undefined) invalid('default', `The default does not fit the type. ${fault}`);
  const value: Value = JSON.parse(JSON.stringify(given));
  return isList(value) && value.length === 3 ? [...value, 1] : value;
}

/** The field that a property's declaration describes, beside those that its owner has already. */
export function declaredField(
  profile: Profile,
  property: Property,
  siblings: Readonly<Record<string, Field>>,
): Field {
  const { type, label, help, group, role, atMost } = property;
  const bare = bareField(profile, type);
  const allowed = optionsFor(bare);
  for (const key of optionKeys)
    if (property[key] !== undefined && !allowed.includes(key))
      invalid(key, `A property of the type ${type} takes no "${key}".`);
  if (role === 'name' || role === 'description') {
    if (!isText(bare)) invalid('role', `A ${role} is one text, and not a ${type}.`);
    const holder = Object.keys(siblings).find((name) => siblings[name]?.role === role);
    if (holder !== undefined) invalid('role', `${property.of} has a ${role} already: ${holder}.`);
  }
  if (atMost !== undefined && !isNumber(entry(siblings, atMost) ?? { kind: 'unknown' }))
    invalid('atMost', `${property.of} has no number called ${atMost}. Declare it before ${property.name}.`);
  return {
    ...withOptions(profile, bare, property),
    ...stated({ label, help, group }),
    ...('of' in bare
      ? { inConstructor: true }
      : property.default === undefined
        ? { defaultUnpublished: true }
        : { default: defaultOf(profile, bare, property.default) }),
    evidence: 'declared',
  };
}
