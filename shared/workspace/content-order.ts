import type { ContentType } from '../game/content-type.ts';
import { isGeneratedClass } from '../mod/events/outputs.ts';
import { type EventSource, eventSources } from '../mod/events/sources.ts';
import type { Mod, ModClass } from '../mod/model.ts';
import { spacedName } from '../mod/names.ts';
import { perMod } from '../mod/per-mod.ts';

/** Something that the modder made: a class in script, or an event in its own file. */
export interface Content {
  readonly name: string;
  readonly label: string;
  readonly file: string;
  readonly type: ContentType | undefined;
  /** An event has none, since its classes are generated. */
  readonly modClass?: ModClass;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** The order of the tree, where Legion 2 comes before Legion 10. */
export function byLabel(a: { readonly label: string }, b: { readonly label: string }): number {
  return collator.compare(a.label, b.label);
}

export function classContent(modClass: ModClass): Content {
  const { name, label, file, type } = modClass;
  return { name, label, file, type, modClass };
}

export function eventContent({ profile }: Mod, source: EventSource): Content {
  const title = 'document' in source ? source.document.title?.trim() : undefined;
  const type = profile.contentTypes.find(({ handWrittenOnly }) => handWrittenOnly);
  return { name: source.name, label: title || spacedName(source.name), file: source.path, type };
}

export const contentsOf: (mod: Mod) => readonly Content[] = perMod((mod) => [
  ...mod.classes.filter((modClass) => !isGeneratedClass(mod, modClass)).map(classContent),
  ...eventSources(mod).map((source) => eventContent(mod, source)),
]);

/** One group of the tree. */
export function contentsInOrder(mod: Mod, type: ContentType | undefined): readonly Content[] {
  return contentsOf(mod)
    .filter((content) => content.type === type)
    .toSorted(byLabel);
}
