import { offersOf, topOf } from '../../../../shared/events/graph.ts';
import { eventSources, findEvent, storyOf } from '../../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../../shared/mod/model.ts';

const labels = new WeakMap<Mod, ReadonlyMap<string, string>>();

function labelsOf(mod: Mod): ReadonlyMap<string, string> {
  const titled = eventSources(mod).flatMap((source) => {
    const title = 'document' in source && source.document.title?.trim();
    return title && !/[{<]/.test(title) ? { name: source.name, title } : [];
  });
  const counts = new Map<string, number>();
  for (const { title } of titled) counts.set(title, (counts.get(title) ?? 0) + 1);
  return new Map(
    titled.map(({ name, title }) => [name, counts.get(title) === 1 ? title : `${title} (${name})`]),
  );
}

/** Its title, unless that is empty or needs filling in. The name tells two of one title apart. */
export function eventLabel(mod: Mod, name: string): string {
  const known = labels.get(mod) ?? labelsOf(mod);
  labels.set(mod, known);
  return known.get(name) ?? name;
}

/** Its text in quotes, or its id where it has no text or is gone. */
export function optionLabel(mod: Mod, event: string, page: string, option: string): string {
  const source = findEvent(mod, event);
  if (!source || !('document' in source)) return option;
  const found = source.document.pages.find(({ id }) => id === page);
  const offer = found && offersOf(found, topOf(source), storyOf(mod)).find(({ id }) => id === option);
  const text = offer?.option.text?.trim();
  return text ? `“${text}”` : option;
}

/** Of `page.option`, or of a page alone. */
export function exitLabel(mod: Mod, event: string, exit: string): string {
  const [page = '', option] = exit.split('.');
  return option === undefined ? page : `${page} › ${optionLabel(mod, event, page, option)}`;
}
