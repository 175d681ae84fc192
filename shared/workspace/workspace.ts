import type { DiskState, Draft, FileChange, OpenedMod } from '../host/contract.ts';
import type { ModFiles } from '../mod/files.ts';
import type { Installation } from '../mod/installed/installation.ts';
import { changedPaths, sameVersion, withVersions, type Version } from './file-versions.ts';
import { startHistory, type History } from './history.ts';

/** An open mod's files: as the window shows them, as they were before, and as they are on disk. */
export interface Workspace {
  readonly history: History;
  /** The disk as last read or written. */
  readonly disk: DiskState;
  readonly opened: ModFiles;
  /** For each file whose outside change clashes with the studio's, the version that both began from. */
  readonly conflicts: ReadonlyMap<string, Version>;
  /** Unsaved files that one step changed together, and that must therefore land together. */
  readonly ties: readonly (readonly string[])[];
  /** A commit that the host never confirmed. It may have landed all the same. */
  readonly unconfirmed: readonly FileChange[];
  /** Drafts from an earlier run that the user has neither restored nor discarded. */
  readonly offered: readonly Draft[];
  /** Script that is made anew after a merge may use its classes and words. */
  readonly installation?: Installation | undefined;
}

export function openWorkspace({
  files,
  unreadable,
  assets,
  drafts,
}: Omit<OpenedMod, 'root' | 'inputs'>): Workspace {
  const opened = withVersions({}, new Map(Object.entries(files)));
  return {
    history: startHistory(opened),
    disk: { files, unreadable, assets },
    opened,
    conflicts: new Map(),
    ties: [],
    unconfirmed: [],
    offered: drafts.filter((draft) => !sameVersion(draft.content ?? undefined, files[draft.path])),
  };
}

export function unsavedPaths(workspace: Workspace): string[] {
  return changedPaths(workspace.disk.files, workspace.history.files);
}

/** The version from which the studio's unsaved changes to a file were made. */
export function baseOf(workspace: Workspace, path: string): Version {
  return workspace.conflicts.has(path) ? workspace.conflicts.get(path) : workspace.disk.files[path];
}

export function isUnreadable(disk: DiskState, path: string): boolean {
  return disk.unreadable.some((file) => path === file.path || path.startsWith(`${file.path}/`));
}

/** Ties `paths` together, and drops from every tie what is on disk by now. */
export function retie(workspace: Workspace, paths: readonly string[] = []): Workspace {
  const isUnsaved = (path: string): boolean =>
    !sameVersion(workspace.history.files[path], workspace.disk.files[path]);
  const ties = [...workspace.ties, paths].map((tie) => tie.filter(isUnsaved)).filter((tie) => tie.length > 1);
  return { ...workspace, ties };
}

/** Moves to another state of the history: after an edit, an undo or a redo. */
export function advance(workspace: Workspace, history: History): Workspace {
  if (history === workspace.history) return workspace;
  return retie({ ...workspace, history }, changedPaths(workspace.history.files, history.files));
}
