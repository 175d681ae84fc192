import type { Problem } from '../../../shared/checks/problem.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import { isPluginPath } from '../../../shared/plugins/plugin.ts';
import type { Span } from '../../../shared/script/span.ts';
import { splitLines } from '../../../shared/workspace/text-changes.ts';
import { showPluginFile } from '../../screens/plugins/show-plugin-file.ts';
import { currentMod } from '../../state/open-mod.ts';
import { reveal, type Tab } from '../../state/selection.ts';

function spanOf({ span, file, line }: Problem): Span {
  if (span) return span;
  const start = splitLines(currentMod().files[file]?.text ?? '')
    .slice(0, line - 1)
    .join('').length;
  return { start, end: start };
}

/** Goes to the problem's field where it has one, and otherwise to its line, or to the form of a sound event. */
export function goToProblem(problem: Problem, tab?: Tab): void {
  if (isPluginPath(problem.file)) return showPluginFile(problem);
  const { class: owner, field, file } = problem;
  const hasForm = eventSources(currentMod()).some((source) => source.path === file && 'document' in source);
  reveal({ class: owner, field, file, span: spanOf(problem), tab: tab ?? (hasForm ? 'form' : undefined) });
}
