import type { At } from '../../../shared/events/graph.ts';
import { eventNameOf } from '../../../shared/events/schema/event.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { valueAt } from '../../../shared/mod/events/spot.ts';

export type Change = readonly [At, unknown];

/** A copy with the changes made, whichever file they name. */
export function withChanges<Document>(document: Document, changes: readonly Change[]): Document {
  const copy = structuredClone(document);
  for (const [{ path }, value] of changes) {
    const holder = path
      .slice(0, -1)
      .reduce((outer, step, i) => (outer[step] ??= typeof path[i + 1] === 'number' ? [] : {}), Object(copy));
    holder[path.at(-1) ?? ''] = value;
  }
  return copy;
}

/** One edit for each file, since an edit replaces a whole document. */
export function editsAt(mod: Mod, changes: readonly Change[]): Edit[] {
  return Array.from(new Set(changes.map(([{ file }]) => file)), (file): Edit => {
    const own = changes.filter(([at]) => at.file === file);
    const document = Object(withChanges(valueAt(mod, { file, path: [] }), own));
    const name = eventNameOf(file);
    return name === undefined
      ? { kind: 'write-story', story: document }
      : { kind: 'write-event', name, document };
  });
}
