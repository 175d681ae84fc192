import type { Problem } from '../../../shared/checks/problem.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import { isPluginPath } from '../../../shared/plugins/plugin.ts';
import { showPluginFile } from '../../screens/plugins/show-plugin-file.ts';
import { currentMod } from '../../state/open-mod.ts';
import { reveal, type Tab } from '../../state/selection.ts';
import { spanOf } from './problem-span.ts';

/** Goes to the problem's field where it has one, and otherwise to its line, or to the form of a sound event. */
export function goToProblem(problem: Problem, tab?: Tab): void {
  if (isPluginPath(problem.file)) return showPluginFile(problem);
  const { class: owner, field, file } = problem;
  const hasForm = eventSources(currentMod()).some((source) => source.path === file && 'document' in source);
  reveal({
    class: owner,
    field,
    file,
    span: spanOf(problem, currentMod().files[file]?.text ?? ''),
    tab: tab ?? (hasForm ? 'form' : undefined),
  });
}
