import { existsSync } from 'node:fs';
import { access, constants, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { FileChange, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { stagingPath } from './atomic-write.ts';
import { diskFailure, unlessMissing } from './disk-failure.ts';
import { encode } from './encoding.ts';
import { hashOf } from './hash.ts';
import type { Step } from './journal.ts';
import { diskKey, writeFault } from './mod-paths.ts';

export interface PlannedStep {
  readonly step: Step;
  /** Null for a deletion. */
  readonly bytes: Buffer | null;
}

export function conflict(path: string): Result<never> {
  return failure('conflict', `${path} was changed outside the studio. Nothing was saved.`);
}

function missingFolders(folder: string): readonly string[] {
  return existsSync(folder) ? [] : [folder, ...missingFolders(dirname(folder))];
}

async function readBefore(file: string): Promise<Step['before']> {
  const [bytes, { mode, uid, gid }] = await Promise.all([readFile(file), stat(file)]);
  return { hash: hashOf(bytes), bytes: bytes.toString('base64'), mode, uid, gid };
}

/** `neighbours` are the names in the file's folder, read because a disk that ignores case cannot be asked. */
async function planStep(
  root: string,
  change: FileChange,
  neighbours: readonly string[],
): Promise<Result<PlannedStep>> {
  const { path, expected, content } = change;
  const file = join(root, path);
  const bytes = content && encode(content);
  if (bytes === undefined) {
    return failure(
      'bad-request',
      `Could not save ${path}: its text holds half of a character (a lone surrogate).`,
    );
  }
  const before = neighbours.includes(basename(file)) ? await readBefore(file) : null;
  if ((before?.hash ?? null) !== expected) return conflict(path);
  // A rename would replace a read-only file without asking.
  if (before) await access(file, constants.W_OK);
  const after = bytes && { hash: hashOf(bytes), staged: stagingPath(file) };
  return success({ bytes, step: { path, before, after, newFolders: missingFolders(dirname(file)) } });
}

/** Checks every change against the disk and writes nothing. Deletions come first, to free their names. */
export async function planCommit(
  root: string,
  changes: readonly FileChange[],
): Promise<Result<readonly PlannedStep[]>> {
  const ordered = changes.toSorted((a, b) => Number(a.content !== null) - Number(b.content !== null));
  const folders = new Map<string, readonly string[]>();
  const plan = new Map<string, PlannedStep>();
  for (const change of ordered) {
    const { path } = change;
    if (plan.has(path)) return failure('bad-request', `${path} is changed twice in one save.`);
    try {
      const fault = await writeFault(root, path);
      if (fault !== undefined) return failure('not-allowed', `Will not write ${path}. ${fault}`);
      const folder = dirname(join(root, path));
      const name = basename(path);
      const listing = folders.get(folder) ?? (await unlessMissing(readdir(folder))) ?? [];
      const planned = await planStep(root, change, listing);
      if (!planned.ok) return planned;
      const others = listing.filter((other) => other !== name);
      const isNew = change.expected === null && change.content !== null;
      const twin = isNew ? others.find((other) => diskKey(other) === diskKey(name)) : undefined;
      if (twin !== undefined) {
        return failure(
          'exists',
          `Could not save ${path}: on Windows and macOS it would be the same file as ${twin}.`,
        );
      }
      folders.set(folder, change.content ? [...others, name] : others);
      plan.set(path, planned.value);
    } catch (error) {
      return diskFailure(`save ${path}`, error);
    }
  }
  return success([...plan.values()]);
}
