import { changedPaths, nameFiles, withVersions, type Version } from './file-versions.ts';
import { isRemadeTwice, regenerated } from './generated-files.ts';
import { record, stepPaths, undo, type History } from './history.ts';
import { mergeVersions } from './merge.ts';
import type { Workspace } from './workspace.ts';

/**
 * Moves the user's own last step above the outside changes that came after it, which become one step, so
 * that undo leaves those standing. The files stay as they are. Undefined where the user has no step left,
 * or where it cannot be taken back without an outside change.
 */
export function withOwnStepLast(
  history: History,
  around?: Pick<Workspace, 'disk' | 'installation'>,
): History | undefined {
  const index = history.done.findLastIndex((step) => !step.outside);
  const own = history.done[index];
  if (own === undefined) return undefined;
  if (index === history.done.length - 1) return history;

  const after = history.done.slice(index + 1).reduce(undo, history);
  const before = undo(after);
  const versions = new Map<string, Version>();
  const remade = stepPaths(own).filter((path) =>
    isRemadeTwice(path, after.files[path], before.files[path], history.files[path]),
  );
  for (const path of stepPaths(own).filter((one) => !remade.includes(one))) {
    const merged = mergeVersions(after.files[path], before.files[path], history.files[path]);
    if (merged.clashes.length > 0) return undefined;
    versions.set(path, merged.mine);
  }
  const joined = withVersions(history.files, versions);
  const without = remade.length > 0 ? regenerated(history.files, joined, around) : joined;
  const outside = record(before, without, {
    label: `Outside change to ${nameFiles(changedPaths(before.files, without))}`,
    outside: true,
  });
  const { label, selection, renames } = own;
  const lifted = record(outside, history.files, { label, selection, renames });
  const result = { ...lifted, undone: history.undone };
  // The step has been taken back outside already, so the one before it is the last.
  return lifted === outside ? withOwnStepLast(result, around) : result;
}
