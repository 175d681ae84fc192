import type { Identifier, SyntaxFault } from '../ast.ts';
import { indentAt, onOneLine, startsLine } from '../lines.ts';
import type { Span } from '../span.ts';
import { keywords, type Token } from '../tokens.ts';

/** Well above anything typed by hand, and well below what overflows the stack. */
export const maxNesting = 200;

/** Unwinds to the nearest place where parsing can carry on. Its fault is already recorded. */
export class ParseStop extends Error {}

export class Cursor {
  index = 0;
  private depth = 0;
  /** Opening braces that were closed by a brace standing further left. */
  private readonly misaligned: Token[] = [];
  private unclosedAt = -1;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
    readonly faults: SyntaxFault[],
  ) {}

  peek(ahead = 0): Token {
    const end = this.text.length;
    return (
      this.tokens[this.index + ahead] ?? this.tokens.at(-1) ?? { kind: 'end', text: '', start: end, end }
    );
  }

  get previous(): Token {
    return this.peek(this.index > 0 ? -1 : 0);
  }

  get done(): boolean {
    return this.peek().kind === 'end';
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  atName(ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === 'word' && !keywords.has(token.text);
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string): Token {
    return this.at(text) ? this.next() : this.expected(text);
  }

  name(what = 'a name'): Identifier {
    return this.atName() ? this.next() : this.expected(what);
  }

  /** From `first` to the last token read. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: Math.max(first.start, this.previous.end) };
  }

  fault(span: Span, message: string): void {
    this.faults.push({ start: span.start, end: span.end, message });
  }

  stop(span: Span, message: string): never {
    this.fault(span, message);
    throw new ParseStop(message);
  }

  expected(what: string): never {
    const found = this.peek();
    const shown = found.kind === 'end' ? 'the end' : found.text.slice(0, 40);
    // What is missing at the end of a line is reported there, not on the next line.
    const place = this.startsNewLine() ? this.previous : found;
    return this.stop(place, `Expected ${what}, but found ${shown}`);
  }

  /** A semicolon forgotten at the end of a line is a fault that loses nothing around it. */
  endStatement(): void {
    if (this.accept(';')) return;
    if (this.at(',') && this.previous.kind === 'number')
      this.stop(this.peek(), 'A number takes a point, not a comma.');
    if (!this.startsNewLine() && !this.at('}') && !this.done) this.expected(';');
    this.fault(this.previous, 'A ; is missing at the end of this statement.');
  }

  nested<T>(parse: () => T): T {
    if (this.depth >= maxNesting)
      this.stop(this.peek(), `This is nested more than ${maxNesting} levels deep.`);
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  /**
   * Reads the `}` for `open`, or reports that it is missing. One lost brace shifts all later pairs, so the
   * blame goes to the first pair whose indents disagree.
   */
  closeBrace(open: Token): void {
    if (this.at('}')) {
      const close = this.next();
      const outdented = indentAt(this.text, close.start).length < indentAt(this.text, open.start).length;
      if (outdented && startsLine(this.text, close.start)) this.misaligned.push(open);
    } else if (this.unclosedAt !== this.index) {
      this.unclosedAt = this.index;
      this.fault(
        this.misaligned.find((brace) => brace.start > open.start) ?? open,
        'This { is never closed: a } is missing.',
      );
    }
  }

  startsNewLine(): boolean {
    return this.index > 0 && !onOneLine(this.text, this.previous.end, this.peek().start);
  }
}
