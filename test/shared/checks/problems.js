import { runChecks } from '../../../shared/checks/run-checks.ts';
import { modOf } from '../mods.js';

/** Most scripts in these tests are too short to have a name, a price, a use and the like. */
const ofSketches = [
  'name-missing',
  'description-missing',
  'trait-unobtainable',
  'free-content',
  'unit-incomplete',
  'unit-not-recruitable',
  'action-unused',
  'culture-needs-pak',
  'disease-inert',
];

export function problemsIn(mod) {
  return runChecks(mod).filter(({ code }) => !ofSketches.includes(code));
}

export const problemsOf = (example) => problemsIn(modOf(example));

export const brief = (problems) => problems.map(({ code, line }) => `${code}:${line}`);
