import type { ContentType } from '../game/content-type.ts';
import type { Mod, ModClass } from '../mod/model.ts';

const collator = new Intl.Collator(undefined, { numeric: true });

/** The order of the tree, where Legion 2 comes before Legion 10. */
export function byLabel(a: { readonly label: string }, b: { readonly label: string }): number {
  return collator.compare(a.label, b.label);
}

/** One group of the tree. */
export function classesInOrder(mod: Mod, type: ContentType | undefined): readonly ModClass[] {
  return mod.classes.filter((candidate) => candidate.type === type).toSorted(byLabel);
}

export function addableTypes(mod: Mod): readonly ContentType[] {
  return mod.profile.contentTypes.filter((type) => !type.handWrittenOnly);
}
