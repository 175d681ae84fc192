import { runChecks } from '../../../shared/checks/run-checks.ts';
import { modOf } from '../mods.js';

/** Most scripts in these tests are too short to have a name, a description and a way to be gained. */
export function problemsIn(mod) {
  return runChecks(mod).filter(
    ({ code }) => !['name-missing', 'description-missing', 'trait-unobtainable'].includes(code),
  );
}

export const problemsOf = (example) => problemsIn(modOf(example));

export const brief = (problems) => problems.map(({ code, line }) => `${code}:${line}`);
