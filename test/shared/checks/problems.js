import { runChecks } from '../../../shared/checks/run-checks.ts';
import { modOf } from '../mods.js';

/** Most scripts in these tests are too short to have a name and a description. */
export function problemsOf(example) {
  return runChecks(modOf(example)).filter(
    ({ code }) => code !== 'name-missing' && code !== 'description-missing',
  );
}

export const brief = (problems) => problems.map(({ code, line }) => `${code}:${line}`);
