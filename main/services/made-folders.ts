import { rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Step } from './journal.ts';

const made = new Set<string>();

/** Removes the folders that saves made, once their last file has gone. The user's own empty folders stay. */
export async function tidyFolders(root: string, landed: readonly Step[]): Promise<void> {
  for (const folder of landed.flatMap((step) => step.newFolders)) made.add(folder);
  for (const { path } of landed.filter((step) => step.after === null)) {
    for (let folder = dirname(join(root, path)); made.has(folder); folder = dirname(folder)) {
      try {
        await rmdir(folder);
        made.delete(folder);
      } catch {
        // A folder that is not empty refuses, and so stays.
        break;
      }
    }
  }
}
