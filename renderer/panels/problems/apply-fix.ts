import type { Problem } from '../../../shared/checks/problem.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import { problemsOf } from '../../state/problems.ts';
import { acceptedIn } from './use-accepted.ts';

/** What is shown may lag an edit by a moment, and a fix for the older text would cut the newer in the wrong place. */
export function applyFix(problem: Problem): void {
  const [mod, { fix }] = [currentMod(), problem];
  if (fix && (problemsOf(mod).includes(problem) || acceptedIn(mod).includes(problem)))
    editOrExplain(fix.edits, { label: fix.title });
}
