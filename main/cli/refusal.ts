import type { Refusal } from '../../shared/mod/edit.ts';
import type { Place } from '../../shared/mod/model.ts';
import { CommandFailure } from './failure.ts';

/** `fallback` places a refusal that names no file of its own. */
export function refused(
  { code, message, file, line, lines = [], offer }: Refusal,
  fallback?: Place,
): CommandFailure {
  return new CommandFailure(code, message, {
    ...(file === undefined ? { file: fallback?.file, line: fallback?.line } : { file, line }),
    notes: [
      ...lines.map((at) => `${at.file}:${at.line}: ${at.code.replace(/\s+/g, ' ')}`),
      ...(offer ? ['Add --final to overrule that with one last statement.'] : []),
      'Nothing was written.',
    ],
  });
}
