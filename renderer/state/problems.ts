import { withoutAccepted } from '../../shared/checks/baseline/accepted.ts';
import type { Problem, Severity } from '../../shared/checks/problem.ts';
import { runChecks } from '../../shared/checks/run-checks.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { pluginProblems, usePlugins } from './plugins.ts';

export const severities: readonly Severity[] = ['error', 'warning', 'note'];

interface Checked {
  readonly own: readonly Problem[];
  readonly added: readonly Problem[];
  readonly all: readonly Problem[];
}

const checked = new WeakMap<Mod, Checked>();

/** Every pane shows problems, so a check that throws must not reach them: it becomes a problem itself. */
function check(mod: Mod): readonly Problem[] {
  try {
    return runChecks(mod);
  } catch (error) {
    const message = `The studio could not check this mod: ${String(error)}`;
    return [{ code: 'checks-failed', severity: 'error', message, file: manifestPath, line: 1 }];
  }
}

/** The studio's own, and then those that plugins have `added`. The list keeps its identity while both do. */
export function problemsWith(mod: Mod, added: readonly Problem[]): readonly Problem[] {
  const known = checked.get(mod);
  if (known?.added === added) return known.all;
  const own = known?.own ?? check(mod);
  const all = added.length === 0 ? own : [...own, ...withoutAccepted(mod, added)];
  checked.set(mod, { own, added, all });
  return all;
}

export function problemsOf(mod: Mod): readonly Problem[] {
  const { listing, run, isAwake } = usePlugins.getState();
  return problemsWith(mod, pluginProblems(listing, run, isAwake, mod));
}

export function ofSeverity(problems: readonly Problem[], severity: Severity): readonly Problem[] {
  return problems.filter((problem) => problem.severity === severity);
}
