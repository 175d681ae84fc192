import type { Edit } from '../../mod/edit.ts';
import type { Mod } from '../../mod/model.ts';
import { studioText } from '../../mod/studio/studio-file.ts';
import type { Problem } from '../problem.ts';
import { baselineFile, type Entry, readBaseline } from './baseline-file.ts';

/** An error cannot work in the game, whoever accepts it. That a plugin did not run is no fault of the mod's content. */
function canBeAccepted({ severity, file, code }: Problem): boolean {
  return severity !== 'error' && file !== baselineFile.path && !code.startsWith('plugin-');
}

/** Its problem is found elsewhere, and only where the plugins are trusted. */
export function isPlugins({ code }: Entry): boolean {
  return code.includes('/');
}

/** While such an error stands, other problems are out of sight, and not gone. */
export function hidesOthers({ code, severity }: Problem): boolean {
  return (
    severity === 'error' && ['syntax', 'file-unreadable', 'event-invalid', 'manifest-invalid'].includes(code)
  );
}

/** With nothing in it that changes when lines shift, pages are reordered or a class moves to another file. */
function entryOf({ code, class: owner, file, field, message }: Problem): Entry {
  return {
    code,
    ...(owner === undefined ? { file } : { class: owner }),
    ...(field !== undefined && { field: field.replace(/(?<=\.)\d+(?=\.|$)/g, '*') }),
    message: message.replace(/\b(line|column) \d+/gi, '$1 *'),
  };
}

function keyOf({ code, class: owner, file, field, message }: Entry): string {
  return JSON.stringify([owner ?? '', file ?? '', code, field ?? '', message]);
}

export interface Sifted {
  /** The problems that are not accepted. */
  readonly left: readonly Problem[];
  /** For each entry of the baseline, how many of its problems were not found. */
  readonly missing: readonly number[];
}

export function entriesOf(mod: Mod): readonly Entry[] {
  const reading = readBaseline(mod);
  return reading?.ok ? reading.content.accepted : [];
}

/** Most problems keep their identity through an edit, and so do the entries. */
const keys = new WeakMap<Problem | Entry, string>();

function keyFor(one: Problem | Entry): string {
  const key = keys.get(one) ?? keyOf('severity' in one ? entryOf(one) : one);
  keys.set(one, key);
  return key;
}

export function sift(entries: readonly Entry[], problems: readonly Problem[]): Sifted {
  if (entries.length === 0) return { left: problems, missing: [] };
  const missing = entries.map(({ count = 1 }) => count);
  // A merge may leave an entry twice.
  const places = new Map<string, number[]>();
  for (const [i, key] of entries.map(keyFor).entries()) places.set(key, [...(places.get(key) ?? []), i]);
  const left = problems.filter((problem) => {
    const candidates = canBeAccepted(problem) ? places.get(keyFor(problem)) : undefined;
    const place = candidates?.find((i) => missing[i] !== 0);
    if (place !== undefined) missing[place] = (missing[place] ?? 0) - 1;
    return place === undefined;
  });
  return { left, missing };
}

export function withoutAccepted(mod: Mod, problems: readonly Problem[]): readonly Problem[] {
  return sift(entriesOf(mod), problems).left;
}

/** A baseline with nothing in it is removed. */
export function baselineEdit(mod: Mod, accepted: readonly Entry[]): Edit {
  const { path: file, version } = baselineFile;
  if (accepted.length === 0) return { kind: 'delete-file', file };
  const reading = readBaseline(mod);
  const content = { ...(reading?.ok && reading.content), version, accepted };
  return { kind: 'write-file', file, text: studioText(content, mod.files[file]?.text) };
}

export function counting(entry: Entry, count: number): Entry[] {
  return count > 0 ? [{ ...entry, count: count > 1 ? count : undefined }] : [];
}

/** Those of the problems, and `kept`, in an order that no line shift changes, so that the file diffs well. */
export function entriesFor(problems: readonly Problem[], kept: readonly Entry[] = []): Entry[] {
  const found = new Map<string, readonly [Entry, number]>();
  for (const entry of problems.filter(canBeAccepted).map(entryOf))
    found.set(keyOf(entry), [entry, (found.get(keyOf(entry))?.[1] ?? 0) + 1]);
  for (const entry of kept) if (!found.has(keyOf(entry))) found.set(keyOf(entry), [entry, entry.count ?? 1]);
  return [...found]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, [entry, count]]) => counting(entry, count));
}
