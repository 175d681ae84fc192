import type { Problem } from '../../../shared/checks/problem.ts';
import type { At } from '../../../shared/events/graph.ts';
import { eventsOf } from '../../../shared/mod/events/built.ts';
import { useMod, useProblems } from '../../state/open-mod.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';

/** A fault shows at once, and then as the checks' problem, which may bring a fix. */
export function useProblemsAt(at: At): readonly Problem[] {
  const [{ file }, field] = [at, fieldOf(at)];
  const problems = useProblems().filter((problem) => problem.field === field && problem.file === file);
  const faults = eventsOf(useMod()).faults.filter((fault) => fault.file === file && fieldOf(fault) === field);
  if (problems.some(({ severity }) => severity === 'error')) return problems;
  return [
    ...faults.map(({ code, message }): Problem => ({ code, message, severity: 'error', file, line: 1 })),
    ...problems,
  ];
}
