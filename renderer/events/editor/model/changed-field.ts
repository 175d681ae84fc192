import type { EventDocument } from '../../../../shared/events/schema/event.ts';

function differ(a: object | undefined, b: object | undefined, key: string): boolean {
  return JSON.stringify(Object(a)[key]) !== JSON.stringify(Object(b)[key]);
}

function changedKey(a: object | undefined, b: object, ...ignored: string[]): string | undefined {
  return Object.keys({ ...a, ...b }).find((key) => !ignored.includes(key) && differ(a, b, key));
}

/** The setting or the page that a step has changed, as a field. A page's place on the graph does not count. */
export function changedField(before: EventDocument, after: EventDocument): string | undefined {
  // Deleting or renaming a page changes `start` along with it.
  const setting = changedKey(before, after, 'pages', 'start');
  if (setting !== undefined) return setting;
  const ids = new Set(before.pages.map(({ id }) => id));
  const added = after.pages.findIndex(({ id }) => !ids.has(id));
  const edited = after.pages.findIndex((page, i) => changedKey(before.pages[i], page, 'at') !== undefined);
  if (added >= 0) return `pages.${added}`;
  if (before.pages.length === after.pages.length && edited >= 0) return `pages.${edited}`;
  return differ(before, after, 'pages') ? 'pages' : changedKey(before, after);
}
