import type { Span } from '../../script/span.ts';

export interface TextToken extends Span {
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  /** For a string, what it says. For a word or symbol, the usual spelling in lower case: `and` for `&&`. */
  readonly text: string;
  readonly typed: string;
}

/** What is wrong with some rule text, and at which characters. */
export interface TextFault extends Span {
  readonly message: string;
}

export type TextReading<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly fault: TextFault };

/** Ends the reading from any depth. `readText` turns it into a value. */
class TextStop extends Error {
  constructor(readonly fault: TextFault) {
    super(fault.message);
  }
}

export function stop({ start, end }: Span, message: string): never {
  throw new TextStop({ start, end, message });
}

const spellings = new Map(
  Object.entries({
    '&&': 'and',
    '||': 'or',
    '!': 'not',
    '=': '==',
    '<>': '!=',
    '≠': '!=',
    '≥': '>=',
    '=>': '>=',
    '≤': '<=',
    '=<': '<=',
    '−': '-',
    '–': '-',
    '×': '*',
    '÷': '/',
  }),
);

const token =
  /(?<word>[\p{L}_][\p{L}\p{N}_]*(?:::\w+|\.[a-z_]\w*)*)|(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:f\b|\s?%)?)|(?<string>"(?:[^"\\]|\\.)*"|[“”][^”]*”|„[^“”]*[“”]|‘[^’]*’|«[^»]*»)|&&|\|\||[<>=!]=|=[<>]|<>|\S/gisu;

function unquoted(typed: string): string {
  const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };
  const body = typed.slice(1, -1);
  // Any other backslash is the writer's own, as in a name's `\[`.
  return typed.startsWith('"')
    ? body.replace(/\\(.)/gsu, (all, letter: string) => escapes[letter] ?? all)
    : body;
}

/** Full-width signs and unseen spaces as plain ones, each in its place. `＂` and `＼` would change where a text ends. */
function narrowed(text: string): string {
  return text.replace(/(?![＂＼])[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/[\u200b\u2060]/g, ' ');
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')}"`;
}

export function tokensOf(text: string): TextToken[] {
  return Array.from(narrowed(text).matchAll(token), ({ 0: plain, index: start, groups = {} }): TextToken => {
    const typed = text.slice(start, start + plain.length);
    const kind =
      (['word', 'number', 'string'] as const).find((name) => groups[name] !== undefined) ?? 'symbol';
    const usual = kind === 'string' ? unquoted(typed) : (spellings.get(plain) ?? plain.toLowerCase());
    return { kind, text: usual, typed, start, end: start + typed.length };
  });
}

/** Far beyond what rows can show, and well within the stack. */
const mostTokens = 2000;
const maxDepth = 40;

export class TextCursor {
  private index = 0;
  private depth = 0;
  private readonly tokens: readonly TextToken[];
  private readonly last: TextToken;

  constructor(text: string) {
    this.tokens = tokensOf(text);
    this.last = { kind: 'end', text: '', typed: '', start: text.length, end: text.length };
    const excess = this.tokens[mostTokens];
    if (excess) stop(excess, `A rule holds at most ${mostTokens} words and signs.`);
  }

  peek(ahead = 0): TextToken {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  next(): TextToken {
    return this.tokens[this.index++] ?? this.last;
  }

  at(...texts: string[]): boolean {
    return this.peek().kind !== 'string' && texts.includes(this.peek().text);
  }

  accept(...texts: string[]): TextToken | undefined {
    return this.at(...texts) ? this.next() : undefined;
  }

  expect(text: string): TextToken {
    return this.accept(text) ?? this.expected(`“${text}”`);
  }

  expected(what: string): never {
    const found = this.peek();
    if (/^["“„‘«]$/.test(found.typed)) stop(found, 'This quote is never closed.');
    return stop(
      found,
      `Expected ${what}${found.kind === 'end' ? ' at the end' : `, but found “${found.typed}”`}.`,
    );
  }

  /** From `first` to the last token read. */
  spanFrom({ start }: Span): Span {
    return { start, end: Math.max(start, this.peek(-1).end) };
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > maxDepth) stop(this.peek(), `A rule nests at most ${maxDepth} deep.`);
    const parsed = parse();
    this.depth--;
    return parsed;
  }
}

/** Reads the whole of `text` with `parse`. */
export function readText<T>(text: string, parse: (cursor: TextCursor) => T): TextReading<T> {
  try {
    const cursor = new TextCursor(text);
    const value = parse(cursor);
    if (cursor.at(')')) stop(cursor.peek(), 'This bracket closes nothing.');
    if (cursor.peek().kind !== 'end') cursor.expected('“and”, “or” or the end');
    return { ok: true, value };
  } catch (error) {
    if (error instanceof TextStop) return { ok: false, fault: error.fault };
    throw error;
  }
}
