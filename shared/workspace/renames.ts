import { qualify } from '../engine/symbols.ts';
import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import { namespaceOf } from '../mod/uses/meaning.ts';
import { movedFiles } from './file-diffs.ts';
import type { History, Rename, Step } from './history.ts';
import type { Selection } from './selection.ts';

export function renamesIn(edits: readonly Edit[]): Rename[] {
  return edits.flatMap((edit) =>
    edit.kind === 'rename-class' ? { from: edit.class, to: qualify(namespaceOf(edit.class), edit.name) } : [],
  );
}

/** Those that one edit, undo or redo has just made. */
export function renamesBetween(before: History, after: History): readonly Rename[] {
  const isNew = (step: Step | undefined, earlier: readonly Step[]): step is Required<Step> =>
    step?.renames !== undefined && !earlier.some(({ renames }) => renames === step.renames);
  const [done, undone] = [after.done.at(-1), after.undone.at(-1)];
  if (isNew(undone, before.undone))
    return (undone.renames ?? []).map(({ from, to }) => ({ from: to, to: from })).reverse();
  return isNew(done, before.done) ? (done.renames ?? []) : [];
}

export function selectionAfter(
  selection: Selection,
  { from, to }: Rename,
  before: Mod,
  after: Mod,
): Selection {
  const file = movedFiles(before.files, after.files).get(selection.file) ?? selection.file;
  if (!selection.class) return { file };
  const now = after.classes.filter((one) => one.file === file);
  const names = selection.class.names.map((name, i) => (name === from && now[i]?.name === to ? to : name));
  return { file, class: { ...selection.class, names } };
}
