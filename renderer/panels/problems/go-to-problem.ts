import type { Problem } from '../../../shared/checks/problem.ts';
import type { Span } from '../../../shared/script/span.ts';
import { splitLines } from '../../../shared/workspace/text-changes.ts';
import { currentMod } from '../../state/open-mod.ts';
import { reveal, type Tab } from '../../state/selection.ts';

function spanOf({ span, file, line }: Problem): Span {
  if (span) return span;
  const start = splitLines(currentMod().files[file]?.text ?? '')
    .slice(0, line - 1)
    .join('').length;
  return { start, end: start };
}

/** Goes to the problem's field where it has one, and otherwise to its line. */
export function goToProblem(problem: Problem, tab?: Tab): void {
  reveal({ class: problem.class, field: problem.field, file: problem.file, span: spanOf(problem), tab });
}
