import type { Span } from '../../script/span.ts';

/** One stretch of an event's text. */
export type Piece = Span &
  (
    | { readonly kind: 'plain'; readonly text: string }
    /** `{governor}`, `{governor.age}` or `{Deaths}`. */
    | { readonly kind: 'token'; readonly name: string }
    /** `{governor:he|she}`. */
    | { readonly kind: 'gendered'; readonly name: string; readonly male: string; readonly female: string }
    /** `{@greeting}`. */
    | { readonly kind: 'pool'; readonly name: string }
  );

const pieces = /\{\{|\}\}|\{ *(@?)([A-Za-z][\w.]*) *(?::([^{}|]*)\|([^{}|]*))?\}/g;

/** A doubled brace is a plain one, and so is any that makes no token. */
export function piecesOf(text: string): Piece[] {
  const found: Piece[] = [];
  const plain = (words: string, start: number, end: number): void => {
    const last = found.at(-1);
    if (last?.kind === 'plain') found[found.length - 1] = { ...last, text: last.text + words, end };
    else if (words !== '') found.push({ kind: 'plain', text: words, start, end });
  };
  let at = 0;
  for (const { 0: whole, 1: pool, 2: name, 3: male, 4: female = '', index: start } of text.matchAll(pieces)) {
    plain(text.slice(at, start), at, start);
    const end = (at = start + whole.length);
    if (name === undefined) plain(whole.slice(1), start, end);
    else if (male !== undefined) found.push({ kind: 'gendered', name, male, female, start, end });
    else found.push({ kind: pool ? 'pool' : 'token', name, start, end });
  }
  plain(text.slice(at), at, text.length);
  return found;
}
