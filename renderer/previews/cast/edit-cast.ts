import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { castEdits } from '../../../shared/cast/write-cast.ts';
import { currentMod, edit } from '../../state/open-mod.ts';

/** An edit like any other, so undo and autosave cover it. The first one creates the cast file. */
export function editCast(change: (cast: Cast) => Cast, label: string, mergeKey?: string): void {
  const edits = castEdits(currentMod(), change);
  if (edits.length > 0) edit(edits, { label, mergeKey: mergeKey && `cast:${mergeKey}` });
}
