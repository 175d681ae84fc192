import type { Problem } from '../../../shared/checks/problem.ts';
import type { Span } from '../../../shared/script/span.ts';
import { splitLines } from '../../../shared/workspace/text-changes.ts';

/** A problem that names only a line of `text` covers what is written there. */
export function spanOf({ span, line }: Problem, text: string): Span {
  if (span) return span;
  const lines = splitLines(text);
  const [before, own = ''] = [lines.slice(0, line - 1).join('').length, lines[line - 1]];
  const end = before + own.trimEnd().length;
  return { start: end - own.trim().length, end };
}
