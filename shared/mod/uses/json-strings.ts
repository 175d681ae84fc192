import type { JSONPath, Node } from 'jsonc-parser';
import type { Span } from '../../script/span.ts';
import type { SourceFile } from '../files.ts';
import { readJson } from '../studio/json-document.ts';

/** A string of a JSON file: a value, or the key that ends its path. */
export interface JsonString {
  readonly path: JSONPath;
  readonly text: string;
  readonly isKey: boolean;
  /** With its quotes. */
  readonly span: Span;
}

function stringsUnder(node: Node, path: JSONPath, isKey = false): JsonString[] {
  const { type, offset, length, children = [] } = node;
  if (type === 'string')
    return [{ path, isKey, text: String(node.value), span: { start: offset, end: offset + length } }];
  if (type === 'array') return children.flatMap((item, i) => stringsUnder(item, [...path, i]));
  return children.flatMap(({ children: pair = [] }) =>
    pair.flatMap((part, i) => stringsUnder(part, [...path, String(pair[0]?.value)], i === 0)),
  );
}

const known = new WeakMap<SourceFile, readonly JsonString[]>();

/** In the file's order. None where it is not valid JSON. */
export function stringsIn(file: SourceFile): readonly JsonString[] {
  let strings = known.get(file);
  if (!strings) {
    const json = readJson(file.text);
    known.set(file, (strings = json.ok ? stringsUnder(json.nodeAt([]), []) : []));
  }
  return strings;
}

/** Where a stretch of the string stands in its file, in which an escape takes more room. */
export function spanInFile(fileText: string, { span }: JsonString, within: Span): Span {
  const units = fileText.slice(span.start + 1, span.end - 1).match(/\\u....|\\.|[^]/g) ?? [];
  const offsetOf = (count: number): number => span.start + 1 + units.slice(0, count).join('').length;
  return { start: offsetOf(within.start), end: offsetOf(within.end) };
}
