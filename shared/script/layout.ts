import { indentAt, lineEnd, lineStart, nextLineStart, onOneLine, startsLine } from './lines.ts';
import { applySplices, type Span, spanText, type Splice } from './span.ts';
import { lineBreakAt, type Style } from './style.ts';
import { tokenise } from './tokens.ts';

/**
 * A change whose exact splice depends on the text around it. Changes are made from the end of the file
 * backwards, so each sees its neighbours' results while its own offsets stay true.
 */
export interface Change {
  readonly at: number;
  readonly splice: (text: string) => Splice;
}

export function applyChanges(text: string, changes: readonly Change[]): string {
  const backwards = changes.toSorted((a, b) => a.at - b.at).reverse();
  return backwards.reduce((current, change) => applySplices(current, [change.splice(current)]), text);
}

export function replace({ start, end }: Span, text: string): Change {
  return { at: start, splice: () => ({ start, end, text }) };
}

/** Replaces an expression or statement. Comments that stood within it follow the new code. */
export function replaceCode({ start, end }: Span, code: string): Change {
  const splice = (text: string): Splice => {
    const kept = tokenise(text, { within: { start, end } }).comments.map((span) => {
      const comment = spanText(text, span);
      const newLine = lineBreakAt(text, span.end) + indentAt(text, nextLineStart(text, span.end));
      return ` ${comment}${comment.startsWith('//') ? newLine : ''}`;
    });
    return { start, end, text: code + kept.join('') };
  };
  return { at: start, splice };
}

function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

function indented(indent: string, line: string): string {
  return line === '' ? '' : indent + line;
}

function inline(lines: readonly string[]): string {
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

/** A block reads badly on a shared line, and a comment would swallow the rest of it. */
function needLines(lines: readonly string[]): boolean {
  return lines.some((line) => /[{}]$/.test(line) || tokenise(line).comments.length > 0);
}

/** The statement with the comment that ends its line, if it has one to itself. */
export function withComment(text: string, span: Span): Span {
  const rest = text.slice(span.end, lineEnd(text, span.end));
  const isOwn = startsLine(text, span.start) && endsLine(text, span.end);
  return { start: span.start, end: span.end + (isOwn ? rest.trimEnd().length : 0) };
}

/** Whether nothing but comments that end on this line follows `offset`. */
function endsLine(text: string, offset: number): boolean {
  return /^[\s;]*(?:\/\*(?:(?!\*\/).)*\*\/\s*)*(?:\/\/.*)?$/.test(text.slice(offset, lineEnd(text, offset)));
}

/** Adds lines after a statement or member: below it and its comment, or beside it where others follow. */
export function insertAfter(anchor: Span, lines: readonly string[]): Change {
  const splice = (text: string): Splice => {
    const lineBreak = lineBreakAt(text, anchor.end);
    const below = lines.map((line) => lineBreak + indented(indentAt(text, anchor.start), line)).join('');
    if (endsLine(text, anchor.end)) return insertion(lineEnd(text, anchor.end), below);
    return insertion(anchor.end, needLines(lines) ? below + lineBreak : ` ${inline(lines)}`);
  };
  return { at: anchor.end, splice };
}

export function insertBefore(anchor: Span, lines: readonly string[]): Change {
  const splice = (text: string): Splice => {
    const [indent, lineBreak] = [indentAt(text, anchor.start), lineBreakAt(text, anchor.start)];
    if (!startsLine(text, anchor.start)) {
      const stacked = lines.map((line) => line + lineBreak + indent).join('');
      return insertion(anchor.start, needLines(lines) ? stacked : `${inline(lines)} `);
    }
    return insertion(
      lineStart(text, anchor.start),
      lines.map((line) => indented(indent, line) + lineBreak).join(''),
    );
  };
  return { at: anchor.start - 0.5, splice };
}

/** Adds lines between braces that hold no statement or member yet. */
export function insertInto(braces: Span, lines: readonly string[], style: Style): Change {
  const close = braces.end - 1;
  const splice = (text: string): Splice => {
    const [outer, lineBreak] = [indentAt(text, braces.start), lineBreakAt(text, braces.start)];
    const body = lines.map((line) => indented(outer + style.indent, line) + lineBreak).join('');
    if (!onOneLine(text, braces.start, close) && startsLine(text, close))
      return insertion(lineStart(text, close), body);
    return {
      start: braces.start + text.slice(braces.start, close).trimEnd().length,
      end: close,
      text: lineBreak + body + outer,
    };
  };
  return { at: close, splice };
}

/** The lines of a braced block under `heading`. */
export function block(heading: string, lines: readonly string[], style: Style): string[] {
  const opening = style.braceOnOwnLine ? [heading, '{'] : [`${heading} {`];
  return [...opening, ...lines.map((line) => indented(style.indent, line)), '}'];
}

function isBlankLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), lineEnd(text, offset)).trim() === '';
}

/** Removes a statement or member, with its line if it is alone there. A comment beside it stays. */
export function remove(span: Span): Change {
  const splice = (text: string): Splice => {
    const rest = text.slice(span.end, lineEnd(text, span.end));
    if (rest.trim() !== '')
      return { start: span.start, end: span.end + rest.length - rest.trimStart().length, text: '' };
    const start = lineStart(text, span.start);
    if (!startsLine(text, span.start))
      return { start: start + text.slice(start, span.start).trimEnd().length, end: span.end, text: '' };
    const end = nextLineStart(text, span.end);
    // A gap that only set this apart goes with it.
    const above = start === 0 ? 0 : lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1));
    const nothingBelow = isBlankLine(text, end) || text[end + indentAt(text, end).length] === '}';
    return {
      start: above < start && isBlankLine(text, above) && nothingBelow ? above : start,
      end,
      text: '',
    };
  };
  return { at: span.start, splice };
}
