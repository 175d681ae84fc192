import type { Field } from '../../../shared/game/field.ts';
import type { Value, ValueRecord } from '../../../shared/game/value.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { entryKey, parseEntry } from './entry-text.ts';
import type { Fault, Parsed } from './parsed.ts';

export type ListField = Field & { readonly kind: 'list' | 'set' };
type MapField = Field & { readonly kind: 'map' };

interface Row {
  readonly number: number;
  readonly text: string;
}

function rowsOf(pasted: string): readonly Row[] {
  return pasted
    .split(/\r\n|\n|\r/)
    .map((text, index) => ({ number: index + 1, text }))
    .filter((row) => row.text.trim() !== '');
}

function cellsOf(row: Row): readonly string[] {
  return row.text.split('\t').filter((cell) => cell.trim() !== '');
}

function rowFault(row: Row, cause: string): Fault {
  const text = row.text.trim().replace(/\t+/g, ' ');
  return { fault: `Nothing was added. Row ${row.number} (${text}): ${cause}` };
}

/** Whether pasted text is several entries, and not a piece of the one being typed. */
export function holdsSeveral(pasted: string): boolean {
  return /[\t\r\n]/.test(pasted.trim());
}

/** Lists of classes and members are sets in all but name: a repeat adds nothing. */
export function isUnique(field: ListField): boolean {
  return field.kind === 'set' || field.of.kind === 'class' || field.of.kind === 'enum';
}

/** The list with each pasted line or cell added. A struct takes a row, with a column for each member. */
export function pasteIntoList(
  mod: Mod,
  field: ListField,
  before: readonly Value[],
  pasted: string,
): Parsed<readonly Value[]> {
  const list = [...before];
  const present = new Set(before.map(entryKey));
  for (const row of rowsOf(pasted)) {
    for (const cell of field.of.kind === 'struct' ? [row.text] : cellsOf(row)) {
      const parsed = parseEntry(mod, field.of, cell);
      if ('fault' in parsed) return rowFault(row, parsed.fault);
      if (isUnique(field) && present.has(entryKey(parsed.value))) continue;
      present.add(entryKey(parsed.value));
      list.push(parsed.value);
    }
  }
  return { value: list };
}

/** `Iron⇥12`, `Iron: 12`, `Iron = 12`, `Iron;12` or `Iron 12`. A comma would be taken for a decimal one. */
export function splitPair(text: string): readonly string[] {
  if (text.trim().includes('\t')) return cellsOf({ number: 0, text });
  const pair =
    /^(.+?)(?:(?<!:):(?!:)|[=;])(.*)$/.exec(text.trim()) ?? /^(\S*[^\s,]),?\s+([-+.\d].*)$/.exec(text.trim());
  return pair === null ? [text] : pair.slice(1);
}

/** The map with each pasted pair set. A key that it already has keeps its place and spelling. */
export function pasteIntoMap(
  mod: Mod,
  field: MapField,
  before: ValueRecord,
  pasted: string,
): Parsed<ValueRecord> {
  const map = new Map(Object.entries(before));
  const spellings = new Map(Object.keys(before).map((key) => [entryKey(key), key]));
  const seen = new Map<string, number>();
  for (const row of rowsOf(pasted)) {
    const [keyText, valueText, ...rest] = splitPair(row.text);
    if (keyText === undefined || valueText === undefined || rest.length > 0) {
      return rowFault(row, 'Each row needs one name and one value, with a tab or a colon between them.');
    }
    const key = parseEntry(mod, field.key, keyText);
    if ('fault' in key) return rowFault(row, key.fault);
    const value = parseEntry(mod, field.of, valueText);
    if ('fault' in value) return rowFault(row, value.fault);

    const name = keyName(key.value);
    const earlier = seen.get(entryKey(name));
    if (earlier !== undefined) return rowFault(row, `Row ${earlier} already gives ${name}.`);
    seen.set(entryKey(name), row.number);
    map.set(spellings.get(entryKey(name)) ?? name, value.value);
  }
  return { value: Object.fromEntries(map) };
}

export function keyName(key: Value): string {
  return typeof key === 'string' ? key : JSON.stringify(key);
}
