import { runChecks } from '../../../shared/checks/run-checks.ts';
import { modOf } from '../mods.js';

/** Most scripts in these tests are too short to have a name, a description and a way to be gained. */
export function problemsOf(example) {
  return runChecks(modOf(example)).filter(
    ({ code }) => !['name-missing', 'description-missing', 'trait-unobtainable'].includes(code),
  );
}

export const brief = (problems) => problems.map(({ code, line }) => `${code}:${line}`);
