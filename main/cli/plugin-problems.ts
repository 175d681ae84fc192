import type { Problem } from '../../shared/checks/problem.ts';
import type { Mod } from '../../shared/mod/model.ts';

/** What the checks of trusted plugins find in the mod at `root`. */
export function pluginProblems(_root: string, _mod: Mod): Promise<readonly Problem[]> {
  return Promise.resolve([]);
}
