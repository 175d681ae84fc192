import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Result } from '../../shared/host/contract.ts';
import { success } from '../../shared/host/result.ts';
import { dataFolder, readData, writeData } from './app-data.ts';
import { despiteLocks, writeAtomically, type Permissions } from './atomic-write.ts';
import { diskFailure, errorCode, unlessMissing } from './disk-failure.ts';
import { hashOf } from './hash.ts';
import { writeFault } from './mod-paths.ts';

/** One file's part in a commit, with all that it takes to undo it. */
export interface Step {
  readonly path: string;
  /** Its bytes are in base 64. Null for a new file. */
  readonly before: (Permissions & { readonly hash: string; readonly bytes: string }) | null;
  /** `staged` is the temporary file that takes its place. Null for a deletion. */
  readonly after: { readonly hash: string; readonly staged: string } | null;
  /** The folders that it has to make, deepest first. */
  readonly newFolders: readonly string[];
}

interface Journal {
  readonly pid: number;
  readonly began: number;
  readonly steps: readonly Step[];
}

/** No commit takes this long, so by then a process with the same id is another one. */
const longestCommit = 60_000;

function journalFolder(): string {
  return join(dataFolder(), 'journal');
}

/** Records a commit before it touches the mod, and gives the file to remove once it has landed. */
export async function beginJournal(root: string, steps: readonly Step[]): Promise<string> {
  const file = join(journalFolder(), `${hashOf(root)}-${randomUUID()}.json`);
  await writeData(file, { pid: process.pid, began: Date.now(), steps } satisfies Journal);
  return file;
}

/** Whether the file is as one side of a step has it. */
export async function isAt(root: string, step: Step, side: 'before' | 'after'): Promise<boolean> {
  const bytes = await unlessMissing(readFile(join(root, step.path)));
  return (bytes ? hashOf(bytes) : undefined) === step[side]?.hash;
}

/** Undoes the steps that have landed. A file that has changed since is someone else's work, and stays. */
export async function rollBack(root: string, steps: readonly Step[]): Promise<void> {
  for (const step of steps.toReversed()) {
    if ((await writeFault(root, step.path)) !== undefined || !(await isAt(root, step, 'after'))) continue;
    const file = join(root, step.path);
    if (step.before) await writeAtomically(file, Buffer.from(step.before.bytes, 'base64'), step.before);
    else await despiteLocks(() => rm(file));
  }
}

export async function clearStaging(steps: readonly Step[]): Promise<void> {
  for (const { after } of steps) if (after) await rm(after.staged, { force: true });
  // A folder that is not empty refuses, and so stays.
  for (const folder of steps.flatMap((step) => step.newFolders)) await rmdir(folder).catch(() => undefined);
}

function isJournal(content: unknown): content is Journal {
  return (
    typeof content === 'object' && content !== null && 'steps' in content && Array.isArray(content.steps)
  );
}

function isUnderWay({ pid, began }: Journal): boolean {
  if (pid === process.pid || Date.now() - began > longestCommit) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

async function hasLanded(root: string, steps: readonly Step[]): Promise<boolean> {
  for (const step of steps) {
    if ((step.after && existsSync(step.after.staged)) || (await isAt(root, step, 'before'))) return false;
  }
  return true;
}

/** Makes the mod wholly old or wholly new after a commit that was cut short. Call it in the root's turn. */
export async function healInterrupted(root: string): Promise<Result<null>> {
  const prefix = hashOf(root);
  const names = await readdir(journalFolder()).catch(() => []);
  try {
    for (const name of names.filter((found) => found.startsWith(prefix) && found.endsWith('.json'))) {
      const file = join(journalFolder(), name);
      const journal = await readData(file, isJournal);
      if (journal === undefined || isUnderWay(journal)) continue;
      if (!(await hasLanded(root, journal.steps))) await rollBack(root, journal.steps);
      await clearStaging(journal.steps);
      await rm(file, { force: true });
    }
    return success(null);
  } catch (error) {
    return diskFailure(`take back an interrupted save in ${root}`, error);
  }
}
