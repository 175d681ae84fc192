import { parse, type ParseError } from 'jsonc-parser';
import type { FileChange } from '../host/contract.ts';
import { isScriptPath, type SourceFile } from '../mod/files.ts';
import { parseScript } from '../script/parse-script.ts';
import { sameVersion, type Version } from './file-versions.ts';
import { isUnreadable, retie, unsavedPaths, type Workspace } from './workspace.ts';

/** Why an unsaved file stays off the disk. A `tied` file waits for another that was changed with it. */
export type Hold = 'unparsable' | 'conflict' | 'unreadable' | 'tied';

export interface SavePlan {
  readonly changes: readonly FileChange[];
  readonly held: ReadonlyMap<string, Hold>;
}

const faultCounts = new WeakMap<SourceFile, number>();

function jsonFaults(text: string): readonly ParseError[] {
  const faults: ParseError[] = [];
  parse(text, faults, { disallowComments: true });
  return faults;
}

function countFaults(path: string, file: Version): number {
  if (file === undefined) return 0;
  const count =
    faultCounts.get(file) ??
    (isScriptPath(path) ? parseScript(file.text).faults : jsonFaults(file.text)).length;
  faultCounts.set(file, count);
  return count;
}

/** A fault that is on disk already holds nothing up, and undo may always put back what was opened. */
function leftUnparsable(workspace: Workspace, path: string): boolean {
  const file = workspace.history.files[path];
  const faults = countFaults(path, file);
  return (
    faults > 0 &&
    faults > countFaults(path, workspace.disk.files[path]) &&
    !sameVersion(file, workspace.opened[path])
  );
}

function holdOn(workspace: Workspace, path: string, onPurpose: boolean): Hold | undefined {
  if (workspace.conflicts.has(path)) return 'conflict';
  if (isUnreadable(workspace.disk, path)) return 'unreadable';
  return !onPurpose && leftUnparsable(workspace, path) ? 'unparsable' : undefined;
}

/** What to write now. The game may be compiling the folder, so broken files go only `onPurpose`. */
export function planSave(workspace: Workspace, onPurpose = false): SavePlan {
  const unsaved = unsavedPaths(workspace);
  const held = new Map<string, Hold>();
  for (const path of unsaved) {
    const hold = holdOn(workspace, path, onPurpose);
    if (hold) held.set(path, hold);
  }
  // A map's iterator reaches the entries added on the way, so this follows chains of ties.
  for (const path of held.keys()) {
    for (const other of workspace.ties.filter((tie) => tie.includes(path)).flat()) {
      if (!held.has(other)) held.set(other, 'tied');
    }
  }
  const changes = unsaved
    .filter((path) => !held.has(path))
    .map((path) => ({
      path,
      expected: workspace.disk.files[path]?.hash ?? null,
      content: workspace.history.files[path] ?? null,
    }));
  return { changes, held };
}

/** Notes a commit that landed. The user may have edited on since it was planned. */
export function markSaved(
  workspace: Workspace,
  changes: readonly FileChange[],
  hashes: Readonly<Record<string, string>>,
): Workspace {
  const files = { ...workspace.disk.files };
  for (const { path, content } of changes) {
    if (content === null) delete files[path];
    else files[path] = { ...content, hash: hashes[path] ?? '' };
  }
  return retie(
    { ...workspace, disk: { ...workspace.disk, files }, unconfirmed: [] },
    changes.map((change) => change.path),
  );
}
