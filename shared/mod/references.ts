import { entry } from '../game/profile.ts';
import type { ClassChoice } from '../rules/text/names.ts';
import { outsideClasses } from './installed/outside-classes.ts';
import type { Mod, ModClass, Outside } from './model.ts';
import { spacedName } from './names.ts';
import { perMod } from './per-mod.ts';

/** The classes outside the mod, whose labels are worked out only when asked for. */
function othersOfBase(mod: Mod, base: string): readonly ClassChoice[] {
  const installed = outsideClasses(mod);
  const names = new Set(installed.map(({ name }) => name));
  return [
    ...mod.profile.gameClasses.flatMap(({ name, base: its }) =>
      its === base && !names.has(name) ? { name, label: spacedName(name), from: 'base game' } : [],
    ),
    ...installed.filter((one) => one.base === base),
  ];
}

const othersAround = new WeakMap<Outside, Map<string, readonly ClassChoice[]>>();

/** The base game's and other mods'. The list keeps its identity through edits of the mod. */
export function outsideOfBase(mod: Mod, base: string): readonly ClassChoice[] {
  const byBase = othersAround.get(mod.outside) ?? new Map<string, readonly ClassChoice[]>();
  const others = byBase.get(base) ?? othersOfBase(mod, base);
  othersAround.set(mod.outside, byBase.set(base, others));
  return others;
}

function ownOfBase(mod: Mod, base: string): readonly ModClass[] {
  return mod.classes.filter((one) => (one.type?.base ?? one.gameBase) === base && mod.find(one.name) === one);
}

export const ownClassNames: (mod: Mod) => ReadonlySet<string> = perMod(
  ({ classes }) => new Set(classes.map(({ name }) => name)),
);

const listed = perMod(() => new Map<string, readonly ClassChoice[]>());

/** The classes that a `TSubclassOf<base>` can hold: the mod's, then the base game's and other mods'. */
export function classesOfBase(mod: Mod, base: string): readonly ClassChoice[] {
  const own = ownClassNames(mod);
  const classes = listed(mod).get(base) ?? [
    ...ownOfBase(mod, base).map(({ name, label }) => ({ name, label })),
    ...outsideOfBase(mod, base).filter(({ name }) => !own.has(name)),
  ];
  listed(mod).set(base, classes);
  return classes;
}

/** The base of the classes that a property holds, alone or in a list or map. */
export function baseHeldIn(self: ModClass, path: string): string | undefined {
  const field = entry(self.properties, path)?.field;
  if (!field) return undefined;
  const parts = [field, ...('key' in field ? [field.key] : []), ...('of' in field ? [field.of] : [])];
  return parts.find((part) => part.kind === 'class')?.base;
}

/** "Timid (base game)", where a list has no room for a tag. */
export function labelWithOrigin({ label, from }: ClassChoice): string {
  return from === undefined ? label : `${label} (${from})`;
}
