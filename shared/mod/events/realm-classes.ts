import { propertyWithRole } from '../../game/content-type.ts';
import type { ClassChoice } from '../../rules/text/names.ts';
import type { Mod, ModClass } from '../model.ts';
import { spacedName } from '../names.ts';
import { outsideOfBase, ownClassNames } from '../references.ts';

/** A display name that is computed may come from a constant outside the mod. */
function hasPlainLabel({ type, properties }: ModClass): boolean {
  const state = type && properties[propertyWithRole(type, 'name') ?? ''];
  return state?.origin !== 'own' || state.expression === undefined;
}

/**
 * The mod's classes that events may name, by base. An event's script must not hang on what is installed, or it would be
 * stale on the next machine. So a class goes by a short name only if the mod alone shows what kind it is.
 */
export function ownForEvents(mod: Mod): Readonly<Record<string, readonly ClassChoice[]>> {
  const [own, byBase] = [
    ownClassNames(mod),
    new Map(mod.profile.contentTypes.map(({ base }): [string, ClassChoice[]] => [base, []])),
  ];
  for (const self of mod.classes) {
    if (mod.find(self.name) !== self) continue;
    const { name, label, ancestors, gameBase } = self;
    const root = ancestors.find((one) => !own.has(one)) ?? gameBase ?? '';
    const alone = byBase.get(mod.stock.gameClasses.find((known) => known.name === root)?.base ?? root);
    if (alone) alone.push({ name, label, ...(!hasPlainLabel(self) && { goesBy: 'class name' }) });
    else byBase.get(self.type?.base ?? '')?.push({ name, label, goesBy: 'full name' });
  }
  return Object.fromEntries(byBase);
}

/** Of the classes outside the mod, only the documented ones go by a short name. */
export function outsideForEvents(mod: Mod, base: string): readonly ClassChoice[] {
  const own = ownClassNames(mod);
  const documented = mod.stock.gameClasses.filter((one) => one.base === base).map(({ name }) => name);
  const others = outsideOfBase(mod, base);
  const choices = [
    ...documented.map((name): ClassChoice => ({
      name,
      label: others.find((one) => one.name === name)?.label ?? spacedName(name),
      from: 'base game',
      goesBy: 'class name',
    })),
    ...others
      .filter(({ name }) => !documented.includes(name))
      .map((one): ClassChoice => ({
        name: one.name,
        from: one.from,
        goesBy: 'full name',
        get label() {
          return one.label;
        },
      })),
  ];
  return choices.filter(({ name }) => !own.has(name));
}
