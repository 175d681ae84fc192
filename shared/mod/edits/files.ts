import { lineBreakAt } from '../../script/style.ts';
import { isSourcePath, type SourceFile } from '../files.ts';
import type { Mod } from '../model.ts';
import { withFiles } from '../read-mod.ts';
import { refuse } from './refused.ts';

/** The mod with one file replaced or made. It keeps its encoding. */
export function withText(mod: Mod, path: string, text: string): Mod {
  const before = mod.files[path];
  if (before?.text === text) return mod;
  if (
    !isSourcePath(path) ||
    path.split('/').some((part) => part === '' || part === '..' || part.includes('\\'))
  ) {
    refuse({ code: 'file-unusable', message: `${path} is not a file that the studio edits.`, file: path });
  }
  const unreadable = mod.unreadable.find((file) => file.path === path);
  if (unreadable)
    refuse({
      code: 'file-unusable',
      message: `It could not be read, so it is left alone. ${unreadable.reason}`,
      file: path,
    });
  const file: SourceFile = { text, encoding: before?.encoding ?? 'utf-8' };
  return withFiles(mod, { ...mod.files, [path]: file });
}

/** Several files at once, for one reading of the mod. A file without a text is removed. */
export function withTexts(mod: Mod, texts: readonly (readonly [string, string | undefined])[]): Mod {
  if (texts.length === 0) return mod;
  const files = new Map(Object.entries(mod.files));
  for (const [path, text] of texts) {
    if (text === undefined) files.delete(path);
    else files.set(path, { text, encoding: mod.files[path]?.encoding ?? 'utf-8' });
  }
  return withFiles(mod, Object.fromEntries(files));
}

export function withoutFile(mod: Mod, path: string): Mod {
  return path in mod.files ? withTexts(mod, [[path, undefined]]) : mod;
}

export function textOf(mod: Mod, path: string): string {
  return (
    mod.files[path]?.text ??
    refuse({ code: 'file-unusable', message: `The mod has no file ${path}.`, file: path })
  );
}

function pathsOf(mod: Mod): string[] {
  return [...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)];
}

/** The folder as the mod already spells it, since two that differ by case cannot both be on Windows. */
export function folderAsSpelt(mod: Mod, folder: string): string {
  const spelt = (wanted: string): string =>
    pathsOf(mod)
      .find((path) => path.toLowerCase().startsWith(`${wanted.toLowerCase()}/`))
      ?.slice(0, wanted.length) ?? wanted;
  return spelt(folder.replace(/^[^/]+/, spelt));
}

/** Where generated text goes, and how: with the line ends that its file has, or in the folder as the mod spells it. */
export function asPlaced(mod: Mod, path: string, text: string): [string, string] {
  const before = mod.files[path]?.text;
  if (before !== undefined) return [path, text.replaceAll('\n', lineBreakAt(before, 0))];
  return [path.replace(/^.*(?=\/)/, (folder) => folderAsSpelt(mod, folder)), text];
}

/** A path for a new script that no file has, even on a disk that ignores case. */
export function freeScriptPath(mod: Mod, folder: string, stem: string): string {
  const home = folderAsSpelt(mod, folder);
  const taken = new Set(pathsOf(mod).map((path) => path.toLowerCase()));
  let path = `${home}/${stem}.as`;
  for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${home}/${stem}${count}.as`;
  return path;
}
