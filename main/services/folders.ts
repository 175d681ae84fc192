import { existsSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { FolderListing, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { diskFailure, errorCode } from './disk-failure.ts';
import { diskKey } from './mod-paths.ts';

/** The real path of a folder that exists. */
export async function realFolder(path: string): Promise<Result<string>> {
  try {
    const real = await realpath(path);
    return (await stat(real)).isDirectory()
      ? success(real)
      : failure('not-found', `${path} is a file, not a folder.`);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return failure('not-found', `The folder ${path} does not exist.`);
    return diskFailure(`open ${path}`, error);
  }
}

/** Scripts without a manifest count, so that the checks can say what is missing. */
function holdsMod(names: readonly string[]): boolean {
  return names.some((name) => name === manifestPath || diskKey(name) === 'script');
}

/** A path to a manifest stands for its folder. */
function folderMeant(path: string): string {
  return basename(path) === manifestPath && existsSync(path) ? dirname(path) : path;
}

function modAround(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;
  const isMod = existsSync(join(parent, manifestPath)) || diskKey(basename(folder)) === 'script';
  return isMod ? parent : modAround(parent);
}

export async function listFolder(given: string): Promise<Result<FolderListing>> {
  const path = folderMeant(given);
  const real = await realFolder(path);
  if (!real.ok) return real;
  const here = resolve(path);
  try {
    const listing = await readdir(here, { withFileTypes: true });
    const folders = listing
      .filter((item) => !item.isFile() && !item.name.startsWith('.'))
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .map(async ({ name }) => {
        const child = join(here, name);
        const names = await readdir(child).catch(() => undefined);
        return names ? [{ name, path: child, isMod: holdsMod(names) }] : [];
      });
    return success({
      path: here,
      parent: dirname(here) === here ? null : dirname(here),
      isMod: holdsMod(listing.map(({ name }) => name)),
      folders: (await Promise.all(folders)).flat(),
    });
  } catch (error) {
    return diskFailure(`list ${path}`, error);
  }
}

/** The real path of a mod's folder. */
export async function findMod(given: string): Promise<Result<string>> {
  const path = folderMeant(given);
  const real = await realFolder(path);
  if (!real.ok || holdsMod(await readdir(real.value).catch(() => []))) return real;
  const listing = await listFolder(path);
  if (!listing.ok) return listing;
  const near = listing.value.folders.find(({ isMod }) => isMod)?.path ?? modAround(listing.value.path);
  const hint = near === undefined ? '' : ` Did you mean ${near}?`;
  return failure('not-a-mod', `${path} is not a mod: it has no mod.json and no Script folder.${hint}`);
}
