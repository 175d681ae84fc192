import type { JSONPath } from 'jsonc-parser';
import { eventNameOf } from '../../shared/events/schema/event.ts';
import { isList, isRecord, type Value } from '../../shared/game/value.ts';
import { isScriptPath, manifestPath, type SourceFile } from '../../shared/mod/files.ts';
import type { Mod, ModClass } from '../../shared/mod/model.ts';
import { perMod } from '../../shared/mod/per-mod.ts';
import { kindOfFile, type UseKind } from '../../shared/mod/uses/find-uses.ts';
import { type JsonString, stringsIn } from '../../shared/mod/uses/json-strings.ts';
import { isGeneratedPath } from '../../shared/rules/generated.ts';
import { fileName } from '../../shared/workspace/file-versions.ts';
import { splitLines } from '../../shared/workspace/text-changes.ts';
import { folded, wordsOf } from '../panels/tree/search.ts';
import type { Target } from '../state/selection.ts';

/** Something within the mod that a search has found. */
export interface Finding {
  readonly text: string;
  /** Whose it is, and which part. */
  readonly where: string;
  readonly target: Target;
}

/** Each word of a query must be in `own` or in `around`, and one at least in `own`. Both are folded. */
interface Entry extends Finding {
  readonly own: string;
  readonly around: string;
}

export const findingGroups = [
  'Values',
  'Events',
  'Variables and named rules',
  'Sample world',
  'Bindings',
  'Script',
  'Scenarios and settings',
] as const;

type Group = (typeof findingGroups)[number];

function entryOf(text: string, where: string, target: Target, around = where): Entry {
  return { text, where, target, own: folded(text), around: folded(around) };
}

function valueText(value: Value): string {
  if (isList(value)) return value.map(valueText).join(', ');
  if (!isRecord(value)) return value === null ? '' : String(value);
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${valueText(item)}`)
    .join(', ');
}

function valueEntries({ name, label, file, properties }: ModClass): Entry[] {
  return Object.values(properties).flatMap(({ path, field, value = null, origin, expression }) => {
    if (origin === 'default' || field.kind === 'struct') return [];
    const text = [expression, valueText(value)].filter(Boolean).join(' = ');
    return entryOf(`${path}: ${text}`, label, { class: name, file, field: path }, `${label} ${name}`);
  });
}

function lineEntries(file: string, { text }: SourceFile): Entry[] {
  let offset = 0;
  return splitLines(text).flatMap((line, i) => {
    const start = offset + line.search(/\S|$/);
    offset += line.length;
    const where = `${fileName(file)}:${i + 1}`;
    return /[^\s{}]/.test(line) ? entryOf(line.trim(), where, { file, span: { start, end: start } }, '') : [];
  });
}

/** The names and ids of the items that hold a string, and then its key: `wreck › boats › text`. */
function trailOf(path: JSONPath, names: ReadonlyMap<string, string>): string[] {
  const holders = path.slice(0, -1).flatMap((_step, i) => names.get(path.slice(0, i + 1).join('.')) ?? []);
  const key = String(path.findLast((step) => typeof step === 'string'));
  return key === 'name' || key === 'id'
    ? [...holders.slice(0, -1), String(path.at(-3) ?? key)]
    : [...holders, key];
}

function jsonEntries(file: string, source: SourceFile): Entry[] {
  const isBinding = ({ path }: JsonString): boolean => path[0] === 'bindings' && path.length === 2;
  const strings = stringsIn(source).filter((string) => !string.isKey && string.text.trim() !== '');
  const names = new Map(
    strings.flatMap(({ path, text }) =>
      ['name', 'id'].includes(String(path.at(-1))) ? [[path.slice(0, -1).join('.'), text]] : [],
    ),
  );
  const kind = kindOfFile(file);
  const title = strings.find(({ path }) => path.join() === 'title')?.text ?? eventNameOf(file);
  const owner = groupOfKind[kind] === 'Scenarios and settings' ? fileName(file) : title;
  return strings.map((string) => {
    const { path, text, span } = string;
    const where = [owner ?? [], trailOf(path, names)].flat().join(' › ');
    const field = file === manifestPath ? String(path[0]) : path.join('.');
    const shown = `${isBinding(string) ? `${path[1]}: ` : ''}${text.replace(/\s+/g, ' ')}`;
    return entryOf(shown, where, { file, span, field });
  });
}

const known = new WeakMap<object, { readonly file: string; readonly entries: readonly Entry[] }>();

/** A class and a file keep their identity while they are unchanged, so only the first search reads them all. */
function remembered(source: object, file: string, read: () => Entry[]): readonly Entry[] {
  const before = known.get(source);
  const entries = before?.file === file ? before.entries : read();
  if (entries !== before?.entries) known.set(source, { file, entries });
  return entries;
}

/** A snapshot is the studio's own record, and would drown the rest. */
const groupOfKind: Readonly<Partial<Record<UseKind, Group>>> = {
  event: 'Events',
  story: 'Variables and named rules',
  world: 'Sample world',
  binding: 'Bindings',
  scenario: 'Scenarios and settings',
  extension: 'Scenarios and settings',
  settings: 'Scenarios and settings',
};

const jsonFilesOf = perMod((mod) => Object.entries(mod.files).filter(([file]) => !isScriptPath(file)));

const foldedTexts = new WeakMap<SourceFile, string>();

/** Most scripts hold no match, and are never split into lines. */
function holdsAll(source: SourceFile, words: readonly string[]): boolean {
  const text = foldedTexts.get(source) ?? folded(source.text);
  foldedTexts.set(source, text);
  return words.every((word) => text.includes(word));
}

function* entriesIn(mod: Mod, group: Group, words: readonly string[]): Generator<readonly Entry[]> {
  if (group === 'Values') {
    for (const one of mod.classes)
      if (!isGeneratedPath(one.file)) yield remembered(one, one.file, () => valueEntries(one));
  } else if (group === 'Script') {
    for (const file of mod.scripts.keys()) {
      const source = mod.files[file];
      if (source && holdsAll(source, words) && !isGeneratedPath(file))
        yield remembered(source, file, () => lineEntries(file, source));
    }
  } else {
    for (const [file, source] of jsonFilesOf(mod))
      if (groupOfKind[kindOfFile(file)] === group)
        yield remembered(source, file, () => jsonEntries(file, source));
  }
}

/** The first `most` of a group that hold every word of the query, whatever its case and accents. */
export function findingsIn(mod: Mod, group: Group, query: string, most: number): Finding[] {
  const words = wordsOf(query);
  const found: Finding[] = [];
  if (words.length === 0) return found;
  for (const entries of entriesIn(mod, group, words))
    for (const entry of entries) {
      const { own, around } = entry;
      const fits =
        words.some((word) => own.includes(word)) &&
        words.every((word) => own.includes(word) || around.includes(word));
      if (fits && found.push(entry) === most) return found;
    }
  return found;
}

/** A long text from a little before the query's first word in it. */
export function shortened(text: string, query: string): string {
  const places = wordsOf(query).map((word) => folded(text).indexOf(word));
  const first = Math.min(...places.filter((at) => at >= 0), text.length);
  const start = first > 55 && first < text.length ? text.lastIndexOf(' ', first - 25) + 1 : 0;
  return (start > 0 ? '…' : '') + text.slice(start, start + 200);
}
