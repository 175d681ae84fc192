import { enablePatches, Immer, type Patch } from 'immer';
import type { ModFiles } from '../mod/files.ts';
import { changedPaths } from './file-versions.ts';
import type { Selection } from './selection.ts';

enablePatches();
// Freezing would walk every file of the mod on each keystroke.
const immer = new Immer({ autoFreeze: false });

/** By full names. */
export interface Rename {
  readonly from: string;
  readonly to: string;
}

export interface StepOptions {
  readonly label: string;
  /** Steps in a row with one key become one. */
  readonly mergeKey?: string | undefined;
  /** What the editor showed, so that undo can go back there. */
  readonly selection?: Selection | undefined;
  /** The change came from disk, not from the user. */
  readonly outside?: boolean;
  /** What it renames, so that the selection and unwritten input can follow, there and back. */
  readonly renames?: readonly Rename[] | undefined;
}

export interface Step extends StepOptions {
  readonly forward: readonly Patch[];
  readonly back: readonly Patch[];
}

export interface History {
  readonly files: ModFiles;
  readonly done: readonly Step[];
  /** The next to redo is last. */
  readonly undone: readonly Step[];
  /** The key under which the last step may still grow. */
  readonly openKey: string | undefined;
}

export function startHistory(files: ModFiles): History {
  return { files, done: [], undone: [], openKey: undefined };
}

function stepBetween(before: ModFiles, after: ModFiles, options: StepOptions): Step {
  const [, forward, back] = immer.produceWithPatches(before, (draft) => {
    for (const path of changedPaths(before, after)) {
      const file = after[path];
      if (file === undefined) delete draft[path];
      else draft[path] = file;
    }
  });
  return { ...options, forward, back };
}

/** Makes `files` current. A change to nothing is no step, and neither is a merged step that cancels out. */
export function record(history: History, files: ModFiles, options: StepOptions): History {
  if (changedPaths(history.files, files).length === 0) return history;
  const merges = options.mergeKey !== undefined && options.mergeKey === history.openKey;
  const grown = merges ? history.done.at(-1) : undefined;
  const earlier = grown ? history.done.slice(0, -1) : history.done;
  const step = grown
    ? stepBetween(immer.applyPatches(history.files, grown.back), files, {
        ...options,
        selection: grown.selection,
      })
    : stepBetween(history.files, files, options);
  return step.forward.length === 0
    ? { files, done: earlier, undone: [], openKey: undefined }
    : { files, done: [...earlier, step], undone: [], openKey: options.mergeKey };
}

export function undo(history: History): History {
  const step = history.done.at(-1);
  if (step === undefined) return history;
  return {
    files: immer.applyPatches(history.files, step.back),
    done: history.done.slice(0, -1),
    undone: [...history.undone, step],
    openKey: undefined,
  };
}

export function redo(history: History): History {
  const step = history.undone.at(-1);
  if (step === undefined) return history;
  return {
    files: immer.applyPatches(history.files, step.forward),
    done: [...history.done, step],
    undone: history.undone.slice(0, -1),
    openKey: undefined,
  };
}

export function stepPaths(step: Step): string[] {
  return step.forward.map((patch) => String(patch.path[0]));
}
