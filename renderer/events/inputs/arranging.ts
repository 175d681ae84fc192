import type { At } from '../../../shared/events/graph.ts';
import { valueAt } from '../../../shared/mod/events/spot.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import type { Input } from '../../../shared/workspace/inputs.ts';
import { setInput } from '../../state/inputs.ts';
import { useModStore } from '../../state/mod-store.ts';
import { currentMod } from '../../state/open-mod.ts';
import { carryKept } from './kept.ts';
import { writeAt } from './writing.ts';

/** Its undo step is known by the label and the list's contents, since an outside change has steps made anew. */
interface Arrangement {
  readonly list: At;
  readonly label: string;
  readonly order: readonly number[];
  readonly before: string;
  readonly after: string;
  isUndone: boolean;
  /** What the removed items held. */
  dropped: readonly Input[];
}

/** The latest that was made, undone or redone is last. */
const arrangements = new Set<Arrangement>();

function itemsAt(mod: Mod, list: At): readonly unknown[] {
  const items = valueAt(mod, list);
  return Array.isArray(items) ? items : [];
}

const contentsOf = (mod: Mod, list: At): string => JSON.stringify(itemsAt(mod, list));

/** Moves or removes items, with their unwritten input. `order` has the old index of each item that is left. */
export function arrangeList(list: At, order: readonly number[], label: string): boolean {
  const mod = currentMod();
  const items = itemsAt(mod, list);
  const arranged = order.map((i) => items[i]);
  if (!writeAt(list, arranged, label)) return false;
  const [before, after] = [contentsOf(mod, list), contentsOf(currentMod(), list)];
  const dropped = carryKept(list, order);
  if (before !== after) arrangements.add({ list, label, order, before, after, dropped, isUndone: false });
  return true;
}

function followStep(label: string | undefined, isUndo: boolean, from: Mod, to: Mod): void {
  const [earlier, later] = isUndo ? [to, from] : [from, to];
  const found = [...arrangements].findLast(
    (one) =>
      one.label === label &&
      one.isUndone !== isUndo &&
      one.before === contentsOf(earlier, one.list) &&
      one.after === contentsOf(later, one.list),
  );
  if (!found) return;
  const { list, order, dropped } = found;
  arrangements.delete(found);
  arrangements.add(found);
  found.isUndone = isUndo;
  found.dropped = carryKept(list, isUndo ? itemsAt(to, list).map((_item, i) => order.indexOf(i)) : order);
  if (isUndo) for (const input of dropped) setInput(input);
}

useModStore.subscribe(({ open }, { open: before }) => {
  if (!open || open.root !== before?.root) return arrangements.clear();
  const [now, then] = [open.workspace.history, before.workspace.history];
  const next = then.undone.at(-1);
  if (now.undone.length > then.undone.length)
    followStep(now.undone.at(-1)?.label, true, before.mod, open.mod);
  else if (next && now.done.at(-1) === next) followStep(next.label, false, before.mod, open.mod);
});
