import { useDeferredValue } from 'react';
import type { Problem } from '../../shared/checks/problem.ts';
import type { Value } from '../../shared/game/value.ts';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import type { Edit, EditResult, Moved } from '../../shared/mod/edit.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { record } from '../../shared/workspace/history.ts';
import { renamesIn } from '../../shared/workspace/renames.ts';
import { advance } from '../../shared/workspace/workspace.ts';
import { announce } from './announce.ts';
import { currentOpenMod, setWorkspace, useOpenMod } from './mod-store.ts';
import { pluginProblems, usePlugins } from './plugins.ts';
import { problemsWith } from './problems.ts';
import { currentSelection } from './selection.ts';

export function useMod(): Mod {
  return useOpenMod((open) => open.mod);
}

export function currentMod(): Mod {
  return currentOpenMod().mod;
}

/** These may lag the mod by a render, so that checking never delays a keystroke. */
export function useProblems(): readonly Problem[] {
  const mod = useMod();
  const checked = useDeferredValue(mod);
  const listing = usePlugins((state) => state.listing);
  const run = usePlugins((state) => state.run);
  const isAwake = usePlugins((state) => state.isAwake);
  return problemsWith(checked, pluginProblems(listing, run, isAwake, mod));
}

function describeMoves(moved: readonly Moved[]): string {
  const shown = (value: Value | undefined): string =>
    value === undefined ? 'unknown' : JSON.stringify(value);
  const listed = moved.slice(0, 4).map((move) => `${move.class}.${move.path} is now ${shown(move.to)}`);
  const more = moved.length - listed.length;
  return `${listed.join('; ')}${more > 0 ? `; and ${more} more` : ''}.`;
}

/** The one way to change the open mod. Edits in a row with one `mergeKey` undo as one. */
export function edit(
  edits: readonly Edit[],
  options: { readonly label: string; readonly mergeKey?: string | undefined },
): EditResult {
  const { mod, workspace } = currentOpenMod();
  const result = applyEdits(mod, edits);
  if (!result.ok || result.mod === mod) return result;
  const history = record(workspace.history, result.mod.files, {
    ...options,
    selection: currentSelection(),
    renames: renamesIn(edits),
  });
  setWorkspace(advance(workspace, history), result.mod);
  if (result.moved.length > 0)
    announce('moved', 'news', describeMoves(result.moved), 'Other values followed');
  if (result.warnings.length > 0) announce('edit-warning', 'warning', result.warnings.join(' '));
  return result;
}

/** For a button or a command, which has no field to show a refusal at. */
export function editOrExplain(edits: readonly Edit[], options: Parameters<typeof edit>[1]): boolean {
  const result = edit(edits, options);
  if (!result.ok) announce('refusal', 'failure', result.refusal.message, 'Nothing was changed');
  return result.ok;
}
