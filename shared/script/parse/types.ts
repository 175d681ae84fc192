import type { Identifier, TypeNode } from '../ast.ts';
import { type Cursor, maxNesting } from './cursor.ts';

function referenceDirection(word: string): 'in' | 'out' | 'inout' | undefined {
  return word === 'in' || word === 'out' || word === 'inout' ? word : undefined;
}

/** How far ahead the type that starts at `ahead` ends, or -1 where none starts. Reads nothing. */
export function scanType(cursor: Cursor, ahead = 0, depth = 0): number {
  let at = cursor.at('const', ahead) ? ahead + 1 : ahead;
  if (cursor.at('::', at)) at++;
  if (!cursor.atName(at++) || depth > maxNesting) return -1;
  while (cursor.at('::', at) && cursor.atName(at + 1)) at += 2;
  if (cursor.at('<', at)) {
    do {
      at = scanType(cursor, at + 1, depth + 1);
      if (at < 0) return -1;
    } while (cursor.at(',', at));
    if (!cursor.at('>', at++)) return -1;
  }
  if (cursor.at('[', at) && cursor.at(']', at + 1)) at += 2;
  if (cursor.at('&', at)) at += referenceDirection(cursor.peek(at + 1).text) ? 2 : 1;
  return at;
}

export function parseQualifiedName(cursor: Cursor, what: string): Identifier {
  const first = cursor.name(what);
  let text = first.text;
  while (cursor.accept('::')) text += `::${cursor.name().text}`;
  return { text, ...cursor.spanFrom(first) };
}

export function parseType(cursor: Cursor): TypeNode {
  const first = cursor.peek();
  const isConst = cursor.accept('const');
  // A type is looked up from its namespace outwards, so `::UFoo` finds the outermost unless a nearer one hides it.
  cursor.accept('::');
  let name = parseQualifiedName(cursor, 'a type').text;
  let args: TypeNode[] = [];
  if (cursor.accept('<')) {
    do args.push(cursor.nested(() => parseType(cursor)));
    while (cursor.accept(','));
    cursor.expect('>');
  }
  if (cursor.accept('[')) {
    args = [{ name, args, isConst: false, reference: 'none', ...cursor.spanFrom(first) }];
    name = 'TArray';
    cursor.expect(']');
  }
  let reference: TypeNode['reference'] = 'none';
  if (cursor.accept('&')) {
    const direction = referenceDirection(cursor.peek().text);
    if (direction) cursor.next();
    reference = direction ?? 'inout';
  }
  return { name, args, isConst, reference, ...cursor.spanFrom(first) };
}
