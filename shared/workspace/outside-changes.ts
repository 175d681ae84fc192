import type { DiskFile, DiskState } from '../host/contract.ts';
import { isGeneratedPath } from '../rules/generated.ts';
import { changedPaths, nameFiles, sameVersion, withVersions, type Version } from './file-versions.ts';
import { isRemadeTwice, regenerated } from './generated-files.ts';
import { record } from './history.ts';
import { mergeVersions, type Merged, type Side } from './merge.ts';
import { baseOf, isUnreadable, retie, unsavedPaths, type Workspace } from './workspace.ts';

/** The disk as read, but with the known entry wherever the read has nothing new to say of a file. */
function knownDisk(workspace: Workspace, read: DiskState): DiskState {
  const known = workspace.disk;
  const files: Record<string, DiskFile> = {};
  // Equal bytes may be read as another encoding than they were written in. That is no change.
  for (const [path, file] of Object.entries(read.files)) {
    files[path] = known.files[path]?.hash === file.hash ? known.files[path] : file;
  }
  // A file that cannot be read has not been deleted, and unsaved changes to it still need their base.
  for (const path of unsavedPaths(workspace)) {
    const file = known.files[path];
    if (file && isUnreadable(read, path)) files[path] = file;
  }
  const kept = <T>(before: T, now: T): T => (JSON.stringify(now) === JSON.stringify(before) ? before : now);
  return {
    files,
    unreadable: kept(known.unreadable, read.unreadable),
    assets: kept(known.assets, read.assets),
  };
}

function isOwnWrite(workspace: Workspace, path: string, found: Version): boolean {
  return workspace.unconfirmed.some(
    (change) => change.path === path && sameVersion(change.content ?? undefined, found),
  );
}

/**
 * Takes in a fresh read of the disk. Outside changes are reloaded or merged as one undo step; a file where
 * they clash with unsaved changes stays as the user has it, and is noted as a conflict.
 */
export function takeDisk(workspace: Workspace, read: DiskState): Workspace {
  const disk = knownDisk(workspace, read);
  const { files } = workspace.history;
  const conflicts = new Map<string, Version>();
  const reloaded = new Map<string, Version>();
  const remade: string[] = [];
  for (const path of new Set([
    ...changedPaths(workspace.disk.files, disk.files),
    ...workspace.conflicts.keys(),
  ])) {
    if (!workspace.conflicts.has(path) && isOwnWrite(workspace, path, disk.files[path])) continue;
    const base = baseOf(workspace, path);
    if (isRemadeTwice(path, base, files[path], disk.files[path])) {
      remade.push(path);
      continue;
    }
    const merged = mergeVersions(base, files[path], disk.files[path]);
    if (merged.clashes.length > 0) conflicts.set(path, base);
    else if (!sameVersion(merged.mine, files[path])) reloaded.set(path, merged.mine);
  }
  const joined = withVersions(files, reloaded);
  const next = remade.length > 0 ? regenerated(files, joined, { ...workspace, disk }) : joined;
  const history = record(workspace.history, next, {
    label: `Outside change to ${nameFiles([...reloaded.keys()])}`,
    outside: true,
  });
  const unconfirmed = workspace.unconfirmed.filter(
    (change) => change.expected === (disk.files[change.path]?.hash ?? null),
  );
  const tied = remade.length > 0 ? [...remade, ...changedPaths(joined, next), ...conflicts.keys()] : [];
  return retie({ ...workspace, disk, conflicts, history, unconfirmed }, tied);
}

export function conflictIn(workspace: Workspace, path: string): Merged {
  return mergeVersions(baseOf(workspace, path), workspace.history.files[path], workspace.disk.files[path]);
}

/** Settles a file's clashes one way. The side that loses is left one undo away. */
export function settleConflict(workspace: Workspace, path: string, side: Side): Workspace {
  if (!workspace.conflicts.has(path)) return workspace;
  const merged = conflictIn(workspace, path);
  const feedsScript = !isGeneratedPath(path) && unsavedPaths(workspace).some(isGeneratedPath);
  const filesWith = (version: Version): Workspace['opened'] => {
    const { files } = workspace.history;
    const settled = withVersions(files, new Map([[path, version]]));
    return feedsScript ? regenerated(files, settled, workspace) : settled;
  };
  const name = nameFiles([path]);
  const taken = record(workspace.history, filesWith(merged.theirs), {
    label: `Outside change to ${name}`,
    outside: true,
  });
  const history =
    side === 'mine' ? record(taken, filesWith(merged.mine), { label: `Keep my changes to ${name}` }) : taken;
  const conflicts = new Map(workspace.conflicts);
  conflicts.delete(path);
  return retie({ ...workspace, history, conflicts });
}
