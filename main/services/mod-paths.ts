import { lstat } from 'node:fs/promises';
import { join } from 'node:path';
import { isAssetPath, isSourcePath, manifestPath } from '../../shared/mod/files.ts';
import { isStagingName } from './atomic-write.ts';
import { unlessMissing } from './disk-failure.ts';

export const linkReason =
  'It is a link, and the studio follows none, so that a mod reaches nothing outside its folder.';

/** Equal for names that Windows or macOS would take for one file. */
export function diskKey(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** What version control, file managers and editors leave in any folder. */
export function isLitter(name: string): boolean {
  return (
    /^(\.(git|hg|svn|DS_Store)|__MACOSX|Thumbs\.db|desktop\.ini|\.[_#].*)$/is.test(name) ||
    isStagingName(name)
  );
}

/** Whether a path in the mod is, or lies in, a place where source files are. */
export function isInSourceTree(path: string): boolean {
  const [top = '', ...below] = path.split('/');
  return (path === manifestPath || top === 'Studio' || diskKey(top) === 'script') && !below.some(isLitter);
}

/** Whether a path in the mod is an asset, or may lead to one. */
export function isInAssetTree(path: string): boolean {
  return (/^(content|paks)(\/|$)/i.test(path) || isAssetPath(path)) && !path.split('/').some(isLitter);
}

/** Why the studio may not write this path, if it may not. */
export async function writeFault(root: string, path: string): Promise<string | undefined> {
  const names = path.split('/');
  // On Windows a backslash leaves the folder, and a colon names a drive or a hidden stream.
  const special = process.platform === 'win32' ? /[\\:\0]/ : /\0/;
  if (names.some((name) => /^\.{0,2}$/.test(name) || special.test(name))) {
    return 'It is not a plain path inside the mod.';
  }
  if (!isSourcePath(path) || !isInSourceTree(path)) {
    return 'The studio writes only mod.json, scripts under Script/ and JSON under Studio/.';
  }
  let place = root;
  for (const name of names) {
    place = join(place, name);
    if ((await unlessMissing(lstat(place)))?.isSymbolicLink()) return linkReason;
  }
  return undefined;
}
