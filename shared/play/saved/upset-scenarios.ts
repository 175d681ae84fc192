import type { Mod } from '../../mod/model.ts';
import { runScenario } from './run-scenario.ts';
import { scenariosIn } from './scenarios.ts';

/** A warning for each scenario that passed before a rename and no longer does. Dice and draws go by names. */
export function upsetScenarios(before: Mod, after: Mod): string[] {
  return scenariosIn(after).flatMap((source) => {
    const earlier = scenariosIn(before).find(({ path }) => path === source.path);
    if (!earlier || runScenario(after, source).status === 'passed') return [];
    return runScenario(before, earlier).status === 'passed'
      ? `The scenario “${source.name}” will no longer pass, since seeded rolls and draws go by names. Record it again.`
      : [];
  });
}
