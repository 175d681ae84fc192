import type { SyntaxFault } from './ast.ts';
import { Conditions, shippedFlags } from './conditions.ts';
import { lineEnd, startsLine } from './lines.ts';
import type { Span } from './span.ts';

/** `name` is `n"…"` and `format` is `f"…"`. What is not a token at all comes as a `symbol`, with a fault. */
export type TokenKind = 'word' | 'number' | 'string' | 'name' | 'format' | 'symbol' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

export interface Tokens {
  /** The last is always of kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly uncertain: readonly Span[];
  readonly faults: readonly SyntaxFault[];
}

export interface TokenOptions {
  readonly within?: Span;
  readonly flags?: ReadonlyMap<string, boolean>;
}

/** Words that cannot name anything. */
export const keywords: ReadonlySet<string> = new Set(
  `break case class const continue default do else enum false for if namespace nullptr private protected return
   struct switch this true while`.split(/\s+/),
);

const space = /[ \t\r\n\f\v\uFEFF]+/y;
const word = /[A-Za-z_\p{L}][\w\p{L}\p{M}]*/uy;
const number =
  /0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?[fF]?|\d+[eE][+-]?\d+[fF]?|\d+/y;
// `>>` is left as two tokens, since it also closes two templates.
const symbol = /\*\*=?|<<=?|::|\+\+|--|&&|\|\||\^\^|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.(){}[\]@]/y;

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The offset past the closing quote, or -1. */
function quotedEnd(text: string, open: number, escapes: boolean): number {
  if (text.startsWith('"""', open)) {
    const close = text.indexOf('"""', open + 3);
    return close < 0 ? -1 : close + 3;
  }
  let escaped = false;
  for (let at = open + 1; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (!escaped && text[at] === text[open]) return at + 1;
    escaped = escapes && !escaped && text[at] === '\\';
  }
  return -1;
}

function strayMessage(character: string): string {
  if ('“”„‘’'.includes(character)) return `${character} is a curly quote; script needs straight ones.`;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `The invisible character U+${code}` : character;
  return `${shown} cannot stand outside a string or comment.`;
}

/** Reads the token at `start`, with what is wrong with it. */
function scan(text: string, start: number): readonly [TokenKind, number, string?] {
  const first = text[start];
  const prefixed = (first === 'n' || first === 'f') && text[start + 1] === '"';
  if (prefixed || first === '"' || first === "'") {
    const end = quotedEnd(text, prefixed ? start + 1 : start, first !== 'n');
    if (end < 0) return ['symbol', lineEnd(text, start), 'This string has no closing quote.'];
    return [prefixed ? (first === 'n' ? 'name' : 'format') : 'string', end];
  }
  let end = matchEnd(word, text, start);
  if (end > start) {
    const name = text.slice(start, end);
    return /^\w+$/.test(name)
      ? ['word', end]
      : ['word', end, `${name} is not a valid name: use A-Z, digits and _.`];
  }
  end = matchEnd(number, text, start);
  if (end > start) {
    const tail = matchEnd(word, text, end);
    if (tail === end) return ['number', end];
    const advice = /^\d+f$/i.test(text.slice(start, tail)) ? `: write ${text.slice(start, end)}.0f` : '';
    return ['symbol', tail, `${text.slice(start, tail)} is not a number${advice}.`];
  }
  end = matchEnd(symbol, text, start);
  if (end > start) return ['symbol', end];
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  return ['symbol', start + character.length, strayMessage(character)];
}

export function tokenise(text: string, options: TokenOptions = {}): Tokens {
  const tokens: Token[] = [];
  const comments: Span[] = [];
  const faults: SyntaxFault[] = [];
  const conditions = new Conditions(options.flags ?? shippedFlags, faults);
  const limit = options.within?.end ?? text.length;
  let skipping = false;
  let end = options.within?.start ?? 0;
  for (let start = matchEnd(space, text, end); start < limit; start = matchEnd(space, text, end)) {
    if (text.startsWith('//', start)) {
      end = lineEnd(text, start);
      comments.push({ start, end });
    } else if (text.startsWith('/*', start)) {
      const close = text.indexOf('*/', start + 2);
      end = close < 0 ? text.length : close + 2;
      comments.push({ start, end });
      if (close < 0) faults.push({ start, end: start + 2, message: 'This comment has no closing */.' });
    } else if (text[start] === '#' && startsLine(text, start)) {
      end = lineEnd(text, start);
      conditions.read(text.slice(start, end), { start, end });
      skipping = conditions.skipping;
    } else {
      const [kind, tokenEnd, message] = scan(text, start);
      end = tokenEnd;
      if (skipping) continue;
      tokens.push({ kind, text: text.slice(start, end), start, end });
      if (message !== undefined) faults.push({ start, end, message });
    }
  }
  conditions.finish();
  tokens.push({ kind: 'end', text: '', start: limit, end: limit });
  return { tokens, comments, uncertain: conditions.uncertain, faults };
}
