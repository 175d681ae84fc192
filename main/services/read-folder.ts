import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import type { DiskFile, DiskState, Result } from '../../shared/host/contract.ts';
import { success } from '../../shared/host/result.ts';
import { isAssetPath, isSourcePath, type UnreadableFile } from '../../shared/mod/files.ts';
import type { Installation } from '../../shared/mod/installed/installation.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import { causeOf, diskFailure, errorCode } from './disk-failure.ts';
import { decode } from './encoding.ts';
import { findMod } from './folders.ts';
import { hashOf } from './hash.ts';
import { inTurn } from './in-turn.ts';
import { healInterrupted } from './journal.ts';
import { isInAssetTree, isInSourceTree } from './mod-paths.ts';
import { type Entry, walk } from './walk.ts';

const largestMegabytes = 16;

/** Synchronous, because thousands of small files read several times faster so, and with one handle open. */
function readSource(file: string): DiskFile | { readonly reason: string } | undefined {
  try {
    if (statSync(file).size > largestMegabytes * 2 ** 20) {
      return { reason: `It is larger than ${largestMegabytes} MB, the most that the studio reads.` };
    }
    const bytes = readFileSync(file);
    const source = decode(bytes);
    return 'text' in source ? { ...source, hash: hashOf(bytes) } : source;
  } catch (error) {
    return errorCode(error) === 'ENOENT' ? undefined : { reason: `Could not read it: ${causeOf(error)}.` };
  }
}

export function readEntries(root: string, entries: readonly Entry[]): DiskState {
  const files: Record<string, DiskFile> = {};
  const unreadable: UnreadableFile[] = [];
  for (const entry of entries) {
    const { kind, path } = entry;
    if (kind === 'skipped') continue;
    const read = entry.kind === 'file' ? readSource(join(root, path)) : entry;
    if (read === undefined) continue;
    if ('text' in read) files[path] = read;
    else unreadable.push({ path, reason: read.reason });
  }
  return { files, unreadable };
}

/** A mod's source files as they lie. It writes nothing at all, so it also serves for mods that are not the user's. */
export async function readSources(root: string): Promise<DiskState> {
  const entries = await walk(root, (path) => (isInSourceTree(path) ? undefined : 'No source.'));
  return readEntries(
    root,
    entries.filter(({ kind, path }) => kind !== 'file' || isSourcePath(path)),
  );
}

async function listAssets(root: string): Promise<string[]> {
  const entries = await walk(root, (path) => (isInAssetTree(path) ? undefined : 'No asset.'));
  return entries.flatMap(({ kind, path }) => (kind === 'file' && isAssetPath(path) ? path : []));
}

/** Reads a mod's source files. It writes nothing, but to take back a save that a forced quit left half done. */
export async function readFolder(path: string): Promise<Result<DiskState & { readonly root: string }>> {
  const found = await findMod(path);
  if (!found.ok) return found;
  const root = found.value;
  return inTurn(root, async () => {
    const healed = await healInterrupted(root);
    if (!healed.ok) return healed;
    try {
      return success({ root, ...(await readSources(root)), assets: await listAssets(root) });
    } catch (error) {
      return diskFailure(`read ${path}`, error);
    }
  });
}

export function modOnDisk({ files, unreadable, assets }: DiskState, installation?: Installation): Mod {
  return readMod(files, profile, { unreadable, assets, installation });
}
