import type { Unparsed } from '../ast.ts';
import { type Cursor, ParseStop } from './cursor.ts';

const typeMacros = new Set(['UCLASS', 'USTRUCT', 'UENUM']);
const typeKeywords = new Set(['class', 'struct', 'enum', 'namespace']);

/** Types do not nest, so one that starts inside another shows that a brace was lost. */
export function atTypeStart(cursor: Cursor): boolean {
  const { text } = cursor.peek();
  if (typeMacros.has(text)) return cursor.at('(', 1);
  return typeKeywords.has(text) && cursor.atName(1);
}

/** What can only stand at class level, or further out. */
export function atMemberStart(cursor: Cursor): boolean {
  if (cursor.at('default')) return !cursor.at(':', 1);
  return cursor.at('UFUNCTION') || cursor.at('UPROPERTY') || atTypeStart(cursor);
}

/** Passes to the end of a statement or braced body, or to something that surely starts anew. */
export function skipConstruct(
  cursor: Cursor,
  stopsAt: (cursor: Cursor) => boolean,
  from = cursor.index,
): string[] {
  const words: string[] = [];
  const first = cursor.index;
  let depth = 0;
  while (!cursor.done) {
    if (
      cursor.index > first &&
      ((cursor.index >= from && stopsAt(cursor)) || (depth === 0 && cursor.at('}')))
    )
      break;
    const token = cursor.next();
    if (token.kind === 'word') words.push(token.text);
    if (token.text === '{') depth++;
    if (token.text === '}') depth--;
    if (depth <= 0 && (token.text === ';' || token.text === '}') && !cursor.at('else')) break;
  }
  return words;
}

/** Parses one construct, or passes over it. Either way at least one token is read. */
export function tolerantly<T>(
  cursor: Cursor,
  stopsAt: (cursor: Cursor) => boolean,
  parse: (cursor: Cursor) => T,
): T | Unparsed {
  const first = cursor.peek();
  const index = cursor.index;
  try {
    return parse(cursor);
  } catch (error) {
    if (!(error instanceof ParseStop)) throw error;
    const failedAt = cursor.index;
    cursor.index = index;
    const words = skipConstruct(cursor, stopsAt, failedAt);
    return { kind: 'unparsed', words, ...cursor.spanFrom(first) };
  }
}
