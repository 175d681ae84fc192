import type { Refusal } from '../../shared/mod/edit.ts';
import type { Place } from '../../shared/mod/model.ts';
import { lineEnd, lineStart } from '../../shared/script/lines.ts';
import { CommandFailure, type FailureDetails } from './failure.ts';

/** The line of rule text, with the fault underlined. */
function pointedAt({ text, start, end }: NonNullable<Refusal['within']>): string[] {
  const [from, to] = [lineStart(text, start), lineEnd(text, start)];
  const width = (a: number, b: number): number => Array.from(text.slice(a, b)).length;
  return [
    text.slice(from, to).replaceAll('\t', ' '),
    ' '.repeat(width(from, start)) + '^'.repeat(Math.max(1, width(start, Math.min(end, to)))),
  ];
}

function placeIn({ text, start }: NonNullable<Refusal['within']>): FailureDetails {
  const lines = text.slice(0, start).split(/\r\n|\n|\r/);
  return { ruleLine: lines.length, column: Array.from(lines.at(-1) ?? '').length + 1 };
}

/** `fallback` places a refusal that names no file of its own. */
export function refused(
  { code, message, file, line, lines = [], offer, within }: Refusal,
  fallback?: Pick<Place, 'file' | 'line'>,
): CommandFailure {
  return new CommandFailure(code, message, {
    ...(file === undefined ? { file: fallback?.file, line: fallback?.line } : { file, line }),
    ...(within && placeIn(within)),
    notes: [
      ...lines.map((at) => `${at.file}:${at.line}: ${at.code.replace(/\s+/g, ' ')}`),
      ...(within ? pointedAt(within) : []),
      ...(offer
        ? [
            offer.kind === 'set-rule'
              ? 'Add --replace to replace it.'
              : 'Add --final to overrule that with one last statement.',
          ]
        : []),
      'Nothing was written.',
    ],
  });
}
