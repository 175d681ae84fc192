import type { Field } from '../../game/field.ts';
import { entry, type Profile, type StructFact } from '../../game/profile.ts';
import { nameKey } from '../names.ts';
import { declaredField } from './declared-field.ts';
import type { Declaration } from './extension-file.ts';
import {
  advice,
  invalid,
  type Merged,
  type Merging,
  namesake,
  requireUsable,
  taken,
  withType,
} from './merging.ts';
import { typeOfField, unknownType } from './script-type.ts';

/** A form has a row for each, and structs within structs multiply them. */
const mostStructMembers = 500;

function structIn(field: Field): string | undefined {
  return 'of' in field ? structIn(field.of) : field.kind === 'struct' ? field.struct : undefined;
}

/** Each after those that it holds, which is the order in which the engine needs them. */
function inOrder(structs: Profile['structs']): Profile['structs'] {
  const sizes = new Map<string, number>();
  const ordered: [string, StructFact][] = [];
  const sizeOf = (name: string | undefined, within: readonly string[]): number => {
    const struct = name === undefined ? undefined : entry(structs, name);
    if (name === undefined || !struct) return 1;
    const known = sizes.get(name);
    if (known !== undefined) return known;
    if (within.includes(name)) {
      const loop = [...within.slice(within.indexOf(name)), name].join(' holds ');
      invalid('type', `A struct cannot contain itself: ${loop}.`);
    }
    const fields = Object.values(struct.fields);
    const size = fields.reduce((sum, field) => sum + sizeOf(structIn(field), [...within, name]), 1);
    if (size > mostStructMembers)
      invalid('type', `${name} would have over ${mostStructMembers} members, with those of its structs.`);
    sizes.set(name, size);
    ordered.push([name, struct]);
    return size;
  };
  for (const name of Object.keys(structs)) sizeOf(name, []);
  return Object.fromEntries(ordered);
}

/** The fields with one more, which joins the end of its group, since a form shows each group in one piece. */
function joined(fields: Readonly<Record<string, Field>>, name: string, field: Field): Record<string, Field> {
  const entries = Object.entries(fields);
  const last = entries.findLastIndex(([, other]) => other.group === field.group);
  return Object.fromEntries(entries.toSpliced(last < 0 ? entries.length : last + 1, 0, [name, field]));
}

export function withProperty(merging: Merging, property: Declaration<'properties'>): Merged {
  const { profile, origins, file } = merging;
  const { of, name } = property;
  const [type, struct] = [profile.contentTypes.find(({ base }) => base === of), entry(profile.structs, of)];
  const siblings = type ? { ...type.properties, ...type.state } : struct?.fields;
  if (!siblings) {
    const owners = [...profile.contentTypes.map(({ base }) => base), ...Object.keys(profile.structs)];
    const rest = advice(
      of,
      profile.otherBases.includes(of) ? [] : owners,
      of.startsWith('F') ? 'structs' : 'types',
    );
    invalid('of', `${of} is neither a content type nor a struct.${rest}`);
  }
  requireUsable('name', name);
  if (merging.typeNames.get(nameKey(name)) === name) invalid('name', `${name} is the name of a type.`);
  const method = namesake(name, Object.keys(type?.methods ?? {}));
  if (method !== undefined) taken(merging, `${of}.${method}`, 'as a method');
  const rival = namesake(name, Object.keys(siblings));
  const before = rival === undefined ? undefined : siblings[rival];
  if (before) {
    const [known, wanted] = [typeOfField(before), property.type.replace(/\bint\b/g, 'int32')];
    const agrees =
      rival === name && [known.replace(' ', ''), unknownType].includes(wanted.replaceAll(' ', ''));
    taken(merging, `${of}.${rival}`, agrees ? undefined : `with the type ${known}`);
  }
  const field = declaredField(profile, property, siblings);
  const fields = { ...siblings, [name]: field };
  const extended = type
    ? withType(profile, {
        ...type,
        properties: joined(type.properties, name, { group: 'Details', ...field }),
      })
    : {
        ...profile,
        structs: inOrder({ ...profile.structs, ...(struct && { [of]: { ...struct, fields } }) }),
      };
  origins.set(`${of}.${name}`, file);
  return { profile: extended };
}
