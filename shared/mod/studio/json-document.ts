import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import { parseStrictJson } from '../manifest-syntax.ts';
import { positionsIn } from '../../script/lines.ts';

/** A fault or a warning, about one line of a file. */
export interface Remark {
  readonly line: number;
  readonly message: string;
}

export type Reading<T> = ({ readonly ok: true } & T) | { readonly ok: false; readonly fault: Remark };

export interface JsonDocument {
  readonly value: unknown;
  /** The node at this path, or the nearest above it that exists. */
  readonly nodeAt: (path: JSONPath) => Node;
  readonly remark: (path: JSONPath, message: string) => Remark;
}

/** JSON would keep the last of two equal keys and drop the other without a word. */
function repeatedKey(root: Node): Node | undefined {
  const nodes = [root];
  for (const node of nodes) {
    const seen = new Set<unknown>();
    for (const child of node.children ?? []) {
      const key = child.type === 'property' ? child.children?.[0] : undefined;
      if (key && seen.has(key.value)) return key;
      seen.add(key?.value);
      nodes.push(child);
    }
  }
  return undefined;
}

export function readJson(text: string): Reading<JsonDocument> {
  const position = positionsIn(text);
  const at = (offset: number, message: string): Remark => ({ line: position(offset).line, message });
  const parsed = parseStrictJson(text);
  if (!parsed.ok) {
    const { cause, offset } = parsed;
    return { ok: false, fault: at(offset, `Not valid JSON: ${cause} (column ${position(offset).column}).`) };
  }
  const repeated = repeatedKey(parsed.root);
  if (repeated) {
    return {
      ok: false,
      fault: at(repeated.offset, `${JSON.stringify(repeated.value)} is given twice. Keep one.`),
    };
  }
  const nodeAt = (path: JSONPath): Node => findNodeAtLocation(parsed.root, path) ?? nodeAt(path.slice(0, -1));
  return {
    ok: true,
    value: JSON.parse(text),
    nodeAt,
    remark: (path, message) => at(nodeAt(path).offset, message),
  };
}
