import type { Block } from './ast.ts';
import { type Change, replace } from './layout.ts';
import { indentAt } from './lines.ts';
import { parseScript } from './parse-script.ts';
import { lineBreakAt, type Style } from './style.ts';
import { tokenise } from './tokens.ts';

interface Line {
  readonly text: string;
  /** With its line break. */
  readonly raw: string;
  /** It starts inside a heredoc, where indent is part of the string. */
  readonly quoted: boolean;
}

function linesOf(code: string): Line[] {
  const strings = code.includes('"""') ? tokenise(code).tokens.filter(({ kind }) => kind === 'string') : [];
  let offset = 0;
  return code.split(/(?<=\n|\r(?!\n))/).map((raw) => {
    const start = offset;
    offset += raw.length;
    return {
      raw,
      text: raw.replace(/[\r\n]+$/, ''),
      quoted: strings.some((string) => string.start < start && start < string.end),
    };
  });
}

/** A body laid out over lines: the rest of the `{` line, the lines within, and the start of the `}` line. */
function layOut(
  text: string,
  body: Block,
  style: Style,
): { head: string; lines: Line[]; tail: string; indent: string } | undefined {
  const parts = /^([ \t]*(?:\r\n|\n|\r))(.*[\r\n])?([ \t]*)$/s.exec(text.slice(body.start + 1, body.end - 1));
  if (!parts) return undefined;
  const [, head = '', within, tail = ''] = parts;
  const lines = within === undefined ? [] : linesOf(within);
  let indent = indentAt(text, body.start) + style.indent;
  const filled = lines.filter(
    (line) => !line.quoted && line.text.trim() !== '' && !line.text.startsWith('#'),
  );
  if (filled.some((line) => !line.text.startsWith(indent))) {
    indent = indentAt(filled[0]?.text ?? '', 0);
    while (filled.some((line) => !line.text.startsWith(indent))) indent = indent.slice(0, -1);
  }
  return { head, lines, tail, indent };
}

function outdented({ text, quoted }: Line, indent: string): string {
  return !quoted && text.startsWith(indent) ? text.slice(indent.length) : text;
}

/** What stands between a method's braces, as an editor of just that would show it. */
export function readBody(text: string, body: Block, style: Style): string {
  const laidOut = layOut(text, body, style);
  if (laidOut) return laidOut.lines.map((line) => outdented(line, laidOut.indent)).join('\n');
  const closed = text[body.end - 1] === '}';
  const lines = linesOf(text.slice(body.start + 1, closed ? body.end - 1 : body.end).trim());
  return lines.map((line) => outdented(line, indentAt(text, body.start) + style.indent)).join('\n');
}

/** Lines that are the same at the start and end keep their bytes. */
export function writeBody(text: string, body: Block, code: string, style: Style): Change {
  const [, open, inner, close] = /^(\{[ \t]*)(\S.*?)([ \t]*\})$/.exec(text.slice(body.start, body.end)) ?? [];
  // A body on one line stays so, for as long as the new one can.
  if (
    inner &&
    /^[^\r\n]+$/.test(code) &&
    code === code.trim() &&
    !code.includes('//') &&
    !code.startsWith('#')
  )
    return replace(body, `${open}${code}${close}`);
  const outer = indentAt(text, body.start);
  const lineBreak = lineBreakAt(text, body.start);
  const {
    head,
    lines: old,
    tail,
    indent,
  } = layOut(text, body, style) ?? { head: lineBreak, lines: [], tail: outer, indent: outer + style.indent };
  const fresh = code === '' ? [] : linesOf(`${code}\n`);
  const same = (before: Line | undefined, after: Line | undefined): boolean =>
    !!before && outdented(before, indent) === after?.text;
  let first = 0;
  while (same(old[first], fresh[first])) first++;
  let last = 0;
  while (first + last < Math.min(old.length, fresh.length) && same(old.at(-1 - last), fresh.at(-1 - last)))
    last++;
  const changed = fresh
    .slice(first, fresh.length - last)
    .map((line) => (line.quoted || line.text === '' ? '' : indent) + line.text + lineBreak);
  const raw = (lines: readonly Line[]): string => lines.map((line) => line.raw).join('');
  return replace(
    body,
    `{${head}${raw(old.slice(0, first))}${changed.join('')}${raw(old.slice(old.length - last))}${tail}}`,
  );
}

/** Why `code` cannot be a method's body, with the line within it. */
export function bodyFault(code: string): string | undefined {
  const wrapped = `void Method() {\n${code}\n}`;
  const { faults, declarations } = parseScript(wrapped);
  const [fault] = faults;
  if (!fault)
    return declarations[0]?.end === wrapped.length ? undefined : 'A } closes the method before its end.';
  const line = Math.min(
    Math.max(linesOf(wrapped.slice(0, fault.start + 1)).length - 1, 1),
    linesOf(code).length,
  );
  return `Line ${line}: ${fault.message}`;
}
