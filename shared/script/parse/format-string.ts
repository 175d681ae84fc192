import type { Expression, FormatHole } from '../ast.ts';
import { unescape } from '../literals.ts';
import { type Token, tokenise } from '../tokens.ts';
import { Cursor } from './cursor.ts';

/** What stands between a hole's braces. `source` is its script, with which it starts. */
export function splitHole(hole: string): Omit<FormatHole, 'value'> & { readonly source: string } {
  const [, code = '', equals, specifier = ''] = /^(.*?)(=\s*)?(?:(?<!:):(?!:)([^:?()]*))?$/s.exec(hole) ?? [];
  // The last colon of `A ? B : C` starts no specifier.
  const source = code.includes('?') && !/(?<!:):(?!:)/.test(code) ? hole : code;
  return {
    source,
    label: equals ? `${code.trim()} = ` : '',
    specifier: source === code ? specifier.trim() : '',
  };
}

/** Splits `f"a {B :.2} c"` into its text and its holes. */
export function parseFormatString(
  cursor: Cursor,
  token: Token,
  parseExpression: (cursor: Cursor) => Expression,
): (string | FormatHole)[] {
  const body = token.text.slice(2, -1);
  return Array.from(body.matchAll(/\{\{|\}\}|\{([^{}]*)\}|[^{}]+|[{}]/g), (piece) => {
    const hole = piece[1];
    if (hole === undefined) {
      if (piece[0] === '{')
        cursor.stop(token, 'A { in this format string is never closed. Write {{ for a plain one.');
      return /^[{}]/.test(piece[0]) ? piece[0].charAt(0) : unescape(piece[0]);
    }
    const { source, label, specifier } = splitHole(hole);
    const start = token.start + 2 + piece.index + 1;
    const { tokens } = tokenise(cursor.text, { within: { start, end: start + source.length } });
    const inner = new Cursor(cursor.text, tokens, cursor.faults);
    const value = parseExpression(inner);
    if (!inner.done) inner.expected('}');
    return { value, label, specifier };
  });
}
