import type { Edit } from '../mod/edit.ts';
import type { Mod, Place } from '../mod/model.ts';
import { lineEnd, lineStart, nextLineStart, startsLine } from '../script/lines.ts';
import type { Span } from '../script/span.ts';
import { textOf } from './places.ts';

export function replaceSpan(file: string, { start, end }: Span, text: string): Edit {
  return { kind: 'splice', file, span: { start, end }, text };
}

export function insertAt(file: string, offset: number, text: string): Edit {
  return replaceSpan(file, { start: offset, end: offset }, text);
}

/** Takes the line too, if nothing else is on it. A comment stays. */
export function removeStatement(mod: Mod, { file, span }: Place): Edit {
  const text = textOf(mod, file);
  const rest = text.slice(span.end, lineEnd(text, span.end));
  if (startsLine(text, span.start) && rest.trim() === '') {
    return replaceSpan(file, { start: lineStart(text, span.start), end: nextLineStart(text, span.end) }, '');
  }
  return replaceSpan(file, { start: span.start, end: span.end + rest.length - rest.trimStart().length }, '');
}
