import type { Problem, Severity } from '../../shared/checks/problem.ts';
import { runChecks } from '../../shared/checks/run-checks.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import type { Mod } from '../../shared/mod/model.ts';

export const severities: readonly Severity[] = ['error', 'warning', 'note'];

const checked = new WeakMap<Mod, readonly Problem[]>();

/** Every pane shows problems, so a check that throws must not reach them: it becomes a problem itself. */
function check(mod: Mod): readonly Problem[] {
  try {
    return runChecks(mod);
  } catch (error) {
    const message = `The studio could not check this mod: ${String(error)}`;
    return [{ code: 'checks-failed', severity: 'error', message, file: manifestPath, line: 1 }];
  }
}

export function problemsOf(mod: Mod): readonly Problem[] {
  const problems = checked.get(mod) ?? check(mod);
  checked.set(mod, problems);
  return problems;
}

export function ofSeverity(problems: readonly Problem[], severity: Severity): readonly Problem[] {
  return problems.filter((problem) => problem.severity === severity);
}
