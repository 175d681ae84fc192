import type { TSchema } from 'typebox';
import type { Edit } from '../../mod/edit.ts';
import type { Mod } from '../../mod/model.ts';
import { readJson, type Remark } from '../../mod/studio/json-document.ts';
import { contentOf, type StudioFile } from '../../mod/studio/studio-file.ts';
import { compactText } from './compact-text.ts';
import type { Outcome } from './make-setup.ts';

export interface NamedFile {
  /** As the user gave it or, where the file states none, the file's own. */
  readonly name: string;
  readonly path: string;
}

/** It is never overwritten. */
export interface BrokenFile extends NamedFile {
  readonly fault: Remark;
}

export interface Saving {
  readonly path: string;
  readonly edits: readonly Edit[];
  /** A sound file of the same name is there, and the edits replace it. */
  readonly replaces: boolean;
}

export function pathsIn(mod: Mod, folder: string): string[] {
  return [...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)]
    .filter((path) => path.startsWith(`${folder}/`) && path.endsWith('.json'))
    .sort();
}

export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1, -'.json'.length);
}

const folded = (name: string): string => name.trim().normalize().toLowerCase();

/** By name, or else by file. Case does not count. */
export function findNamed<File extends NamedFile>(files: readonly File[], name: string): File | undefined {
  const wanted = folded(name);
  return (
    files.find((file) => folded(file.name) === wanted) ??
    files.find(({ path }) => [path, stemOf(path), `${stemOf(path)}.json`].map(folded).includes(wanted))
  );
}

export function nameFault(name: string): string | undefined {
  if (name.trim() === '') return 'It needs a name.';
  return name.length > 200 ? 'A name may have at most 200 characters.' : undefined;
}

/** Only a-z, digits and hyphens, and none of the names that Windows keeps for devices. */
function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['saved'];
  const slug = words.join('-').slice(0, 60).replace(/-$/, '');
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(slug) ? `${slug}-1` : slug;
}

/** The sound file of that name, or else one that is free. */
function placeFor(
  files: readonly (NamedFile | BrokenFile)[],
  folder: string,
  name: string,
): Omit<Saving, 'edits'> {
  const same = files.find((file) => !('fault' in file) && folded(file.name) === folded(name));
  if (same) return { path: same.path, replaces: true };
  const taken = new Set(files.map(({ path }) => path.toLowerCase()));
  for (let nth = 1; ; nth++) {
    const path = `${folder}/${slugOf(name)}${nth > 1 ? `-${nth}` : ''}.json`;
    if (!taken.has(path.toLowerCase())) return { path, replaces: false };
  }
}

/** Refused unless the text can be read back, which it cannot where a number has become infinite. */
export function savingOf(
  mod: Mod,
  format: StudioFile<TSchema>,
  files: readonly (NamedFile | BrokenFile)[],
  content: { readonly name: string },
): Outcome<Saving> {
  const message = nameFault(content.name);
  if (message !== undefined) return { ok: false, fault: { message } };
  const { path, replaces } = placeFor(files, format.path.replace('/*.json', ''), content.name);
  const text = compactText(content, mod.files[path]?.text);
  const document = readJson(text);
  const reading = document.ok ? contentOf(format, document) : document;
  return reading.ok
    ? { ok: true, path, replaces, edits: [{ kind: 'write-file', file: path, text }] }
    : { ok: false, fault: { message: `It cannot be saved. ${reading.fault.message}` } };
}
