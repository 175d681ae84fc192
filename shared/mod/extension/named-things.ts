import { entry } from '../../game/profile.ts';
import type { Declaration } from './extension-file.ts';
import {
  advice,
  claimTypeName,
  invalid,
  type Merged,
  type Merging,
  namesake,
  type Objection,
  requireUsable,
  rivalry,
  taken,
} from './merging.ts';
import { basesOf } from './script-type.ts';

/** Those of `wanted` that are new. A list of which nothing is new gets one objection, and not one for each. */
function newAmong(
  merging: Merging,
  owner: string,
  key: string,
  wanted: readonly string[],
  known: readonly string[],
): { readonly fresh: string[]; readonly objections: Objection[] } {
  const seen = new Map(known.map((name) => [name.toLowerCase(), name]));
  const [fresh, objections]: [string[], Objection[]] = [[], []];
  for (const [i, name] of wanted.entries()) {
    const rival = seen.get(name.toLowerCase());
    if (rival === undefined) {
      fresh.push(name);
      seen.set(name.toLowerCase(), name);
      merging.origins.set(`${owner}${name}`, merging.file);
    } else {
      const difference =
        rival === name || key === 'names' ? undefined : `which differs from ${name} only by case`;
      objections.push({ ...rivalry(merging, `${owner}${rival}`, difference), path: [key, i] });
    }
  }
  return { fresh, objections };
}

export function withEnum(merging: Merging, { name, members, complete }: Declaration<'enums'>): Merged {
  const { profile } = merging;
  members.forEach((member, i) => requireUsable(['members', i], member));
  const before = entry(profile.enums, name);
  if (complete && members.length === 0)
    invalid('members', 'An enum that is complete has at least one member.');
  if (!before) claimTypeName(merging, 'name', 'enum', name);
  const known = before?.members ?? [];
  const names = known.map((member) => member.name);
  const { fresh, objections } = newAmong(merging, `${name}::`, 'members', members, names);
  if (before && !before.complete && complete) {
    const message = `${name} is known already, as an enum with further members, and "complete" does not change that.`;
    objections.push({ kind: 'clash', path: ['complete'], message });
  }
  const fact = {
    members: [...known, ...fresh.map((member) => ({ name: member, evidence: 'declared' as const }))],
    complete: before?.complete ?? complete ?? false,
  };
  return { profile: { ...profile, enums: { ...profile.enums, [name]: fact } }, objections };
}

export function withStruct(merging: Merging, { name }: Declaration<'structs'>): Merged {
  const { profile } = merging;
  if (entry(profile.structs, name)) taken(merging, name, undefined);
  claimTypeName(merging, 'name', 'struct', name);
  const fact = { fields: {}, complete: false, evidence: 'declared' } as const;
  return { profile: { ...profile, structs: { ...profile.structs, [name]: fact } } };
}

/** One that derives from `UObject` is a class that mods may derive from or be handed, with no form. */
export function withClass(merging: Merging, { name, base: parent }: Declaration<'classes'>): Merged {
  const { profile } = merging;
  const bases = ['UObject', ...basesOf(profile)];
  const base = profile.gameClasses.find((one) => one.name === parent)?.base ?? parent;
  const before = bases.includes(name)
    ? 'UObject'
    : profile.gameClasses.find((one) => one.name === name)?.base;
  if (before !== undefined) taken(merging, name, before === base ? undefined : `as a ${before}`);
  if (!bases.includes(base)) invalid('base', `${base} is not a known class.${advice(base, bases, 'types')}`);
  claimTypeName(merging, 'name', 'class', name);
  return {
    profile:
      base === 'UObject'
        ? { ...profile, otherBases: [...profile.otherBases, name] }
        : { ...profile, gameClasses: [...profile.gameClasses, { name, base, evidence: 'declared' }] },
  };
}

export function withNames(merging: Merging, { list, names }: Declaration<'names'>): Merged {
  const { profile, file } = merging;
  requireUsable('list', list);
  const spelt = namesake(list, Object.keys(profile.names)) ?? list;
  if (spelt !== list) invalid('list', `The list is spelt ${spelt}.`);
  for (const [i, name] of names.entries()) {
    if (!/^[^\s"\\\p{C}](?:[^"\\\p{C}]{0,98}[^\s"\\\p{C}])?$/u.test(name)) {
      const rule = 'up to 100 characters on one line, with no " or \\, and no space at either end';
      invalid(['names', i], `${JSON.stringify(name)} cannot be a name, which has ${rule}.`);
    }
  }
  const before = entry(profile.names, list) ?? { names: [], evidence: 'declared', source: file };
  const { fresh, objections } = newAmong(merging, `${list}: `, 'names', names, before.names);
  const after = {
    ...before,
    names: [...before.names, ...fresh],
    declared: [...(before.declared ?? []), ...fresh],
  };
  return { profile: { ...profile, names: { ...profile.names, [list]: after } }, objections };
}
