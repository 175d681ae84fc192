import { randomBytes } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { errorCode } from './disk-failure.ts';

type Content = Uint8Array | string | AsyncIterable<Uint8Array>;

export interface Permissions {
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
}

/** Beside its target, since only a rename within one disk is atomic; and never a name that the game loads. */
export function stagingPath(target: string): string {
  return join(dirname(target), `.scriptorium-${randomBytes(8).toString('hex')}.tmp`);
}

export function isStagingName(name: string): boolean {
  return /^\.scriptorium-[0-9a-f]+\.tmp$/.test(name);
}

/** Writes a new file through to the disk. */
export async function stage(path: string, content: Content, permissions?: Permissions): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'wx');
  try {
    if (permissions) {
      // Only root may give a file away, and some disks have no modes. Neither is a reason not to save.
      await file.chown(permissions.uid, permissions.gid).catch(() => undefined);
      await file.chmod(permissions.mode).catch(() => undefined);
    }
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows a virus scanner, the indexer or the game may hold a file for a moment. */
export async function despiteLocks(action: () => Promise<void>, tries = 20): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (tries <= 1 || !['EBUSY', 'EPERM', 'EACCES'].includes(errorCode(error))) throw error;
    await setTimeout(50);
    await despiteLocks(action, tries - 1);
  }
}

export async function writeAtomically(
  target: string,
  content: Content,
  permissions?: Permissions,
): Promise<void> {
  const staged = stagingPath(target);
  try {
    await stage(staged, content, permissions);
    await despiteLocks(() => rename(staged, target));
  } catch (error) {
    await rm(staged, { force: true }).catch(() => undefined);
    throw error;
  }
}
