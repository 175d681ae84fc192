import { eventNameOf } from '../../shared/events/schema/event.ts';
import { findEvent } from '../../shared/mod/events/sources.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { redo, stepPaths, undo, type History, type Step } from '../../shared/workspace/history.ts';
import { withOwnStepLast } from '../../shared/workspace/own-step.ts';
import { selectionAfter } from '../../shared/workspace/renames.ts';
import { selectedClass } from '../../shared/workspace/selection.ts';
import { advance } from '../../shared/workspace/workspace.ts';
import { changedField } from '../events/editor/model/changed-field.ts';
import { announce } from './announce.ts';
import { closeDialog, openDialog } from './dialogs.ts';
import { changeWorkspace, currentOpenMod } from './mod-store.ts';
import { currentSelection, select, useSelection } from './selection.ts';

/** A change must not be undone out of sight: go to where it was made, or else say what it was. */
function showStep(verb: string, step: Step, before: Mod): void {
  const { mod } = currentOpenMod();
  // The step knows its place by the old name, which a redone rename has taken away again.
  const there =
    step.selection &&
    (step.renames ?? []).reduce(
      (selection, rename) => selectionAfter(selection, rename, before, mod),
      step.selection,
    );
  const here = currentSelection();
  if (there && (there.file !== here.file || selectedClass(mod, there) !== selectedClass(mod, here))) {
    select(there);
  }
  if (step.outside || !stepPaths(step).includes(currentSelection().file)) {
    announce('history', 'news', `${verb}: ${step.label}`);
  }
}

/** An event's form shows one page at a time. */
function showChangeInEvent(before: Mod): void {
  const name = eventNameOf(currentSelection().file) ?? '';
  const [then, now] = [findEvent(before, name), findEvent(currentOpenMod().mod, name)];
  if (then && now && 'document' in then && 'document' in now && useSelection.getState().tab === 'form')
    useSelection.setState({ jump: { field: changedField(then.document, now.document), isQuiet: true } });
}

function travel(verb: string, step: Step | undefined, move: (history: History) => History): void {
  if (step === undefined) return;
  const before = currentOpenMod().mod;
  changeWorkspace((workspace) => advance(workspace, move(workspace.history)));
  showStep(verb, step, before);
  showChangeInEvent(before);
}

/** Takes back the user's own last step. Work done outside the studio goes only after a question. */
export function undoStep(): void {
  const { workspace } = currentOpenMod();
  const { history } = workspace;
  const own = withOwnStepLast(history, workspace);
  const last = history.done.at(-1);
  if (own) travel('Undone', own.done.at(-1), () => undo(own));
  else if (last) openDialog({ kind: 'undo-outside', step: last });
}

/** The answer covers only the step that was shown. One that came in meanwhile is asked about afresh. */
export function undoOutsideStep(shown: Step): void {
  const last = currentOpenMod().workspace.history.done.at(-1);
  closeDialog();
  if (last === shown) travel('Undone', last, undo);
  else if (last) openDialog({ kind: 'undo-outside', step: last });
}

export function redoStep(): void {
  travel('Redone', currentOpenMod().workspace.history.undone.at(-1), redo);
}
