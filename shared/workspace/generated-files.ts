import { profile } from '../game/fall-of-an-empire.ts';
import { followEdit } from '../mod/edits/bridge.ts';
import { Refused } from '../mod/edits/refused.ts';
import type { ModFiles } from '../mod/files.ts';
import { readMod } from '../mod/read-mod.ts';
import { isGeneratedPath, isUntouched } from '../rules/generated.ts';
import { sameVersion, type Version } from './file-versions.ts';
import type { Workspace } from './workspace.ts';

/**
 * Both sides have generated this file anew, each in its own way. It is never merged by line: its hash would
 * clash, and the result would pass for a hand edit. Its sources are merged, and it is made from them.
 */
export function isRemadeTwice(path: string, base: Version, mine: Version, theirs: Version): boolean {
  return (
    isGeneratedPath(path) &&
    !sameVersion(mine, theirs) &&
    [mine, theirs].every((side) => !sameVersion(base, side) && (!side || isUntouched(side.text)))
  );
}

/** `after`, with the generated files that an edit from `before` would have brought along. */
export function regenerated(
  before: ModFiles,
  after: ModFiles,
  around?: Pick<Workspace, 'disk' | 'installation'>,
): ModFiles {
  const previous = readMod(before, profile, {
    unreadable: around?.disk.unreadable,
    installation: around?.installation,
  });
  try {
    return followEdit(previous, readMod(after, profile, { previous }), () => undefined).files;
  } catch (error) {
    // The checks report what is left behind.
    if (error instanceof Refused) return after;
    throw error;
  }
}
