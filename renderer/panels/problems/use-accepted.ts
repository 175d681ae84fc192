import { useDeferredValue, useMemo } from 'react';
import { entriesOf } from '../../../shared/checks/baseline/accepted.ts';
import type { Problem } from '../../../shared/checks/problem.ts';
import { allProblems, runChecks } from '../../../shared/checks/run-checks.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';

export function acceptedIn(mod: Mod): readonly Problem[] {
  if (entriesOf(mod).length === 0) return [];
  try {
    const reported = new Set(runChecks(mod));
    return allProblems(mod).filter((problem) => !reported.has(problem));
  } catch {
    // `problemsOf` reports a check that throws.
    return [];
  }
}

/** The problems that the baseline keeps out of sight. */
export function useAccepted(): readonly Problem[] {
  const mod = useDeferredValue(useMod());
  return useMemo(() => acceptedIn(mod), [mod]);
}
