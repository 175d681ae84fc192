import type { Command } from 'commander';
import { findNamed } from '../../../shared/play/saved/named-files.ts';
import { runScenario, type ScenarioResult } from '../../../shared/play/saved/run-scenario.ts';
import { scenarioFolder } from '../../../shared/play/saved/scenario-schema.ts';
import { scenariosIn, type ScenarioSource } from '../../../shared/play/saved/scenarios.ts';
import { CommandFailure } from '../failure.ts';
import { openMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { counted } from '../problem-text.ts';

function resultLines({ name, path }: ScenarioSource, result: ScenarioResult): string[] {
  if (result.status === 'passed') return [`passed: ${name} (${counted(result.expectations, 'expectation')})`];
  if (result.status === 'broken') {
    const { file = path, line = 1, message } = result.fault;
    return [`${file}:${line}: error: “${name}” cannot be run. ${message}`];
  }
  const { file, line, step, doing, expected, actual } = result.divergence;
  return [
    `${file}:${line}: error: “${name}” diverged at step ${step} (${doing}).`,
    `  expected: ${expected}`,
    `  actual:   ${actual}`,
  ];
}

function resultJson({ name, path: file }: ScenarioSource, result: ScenarioResult): object {
  const { status } = result;
  if (result.status === 'passed') return { name, file, status, expectations: result.expectations };
  if (result.status === 'broken') return { name, file, status, fault: result.fault };
  return { name, status, ...result.divergence };
}

function chosen(all: readonly ScenarioSource[], names: readonly string[]): readonly ScenarioSource[] {
  if (all.length === 0)
    throw new CommandFailure('scenario-missing', `The mod has no scenarios in ${scenarioFolder}.`, {
      notes: ['To make one, run scriptorium play DIR, play, and type: scenario NAME'],
    });
  const named = names.map((name) => {
    const found = findNamed(all, name);
    if (found) return found;
    const notes = [`The mod has: ${all.map((one) => one.name).join(', ')}.`];
    throw new CommandFailure('scenario-missing', `There is no scenario “${name}”.`, { notes });
  });
  return names.length > 0 ? [...new Set(named)] : all;
}

export function testCommand(program: Command): void {
  program
    .command('test')
    .description('Run the mod’s scenarios. Exits with 1 unless all pass.')
    .argument('<dir>', 'the mod')
    .argument('[name...]', 'only these, by name or file')
    .option('--json', 'print JSON')
    .action(async (dir: string, names: readonly string[], { json }: { readonly json?: true }) => {
      const { mod } = await openMod(dir);
      const runs = chosen(scenariosIn(mod), names).map((one) => [one, runScenario(mod, one)] as const);
      const passed = runs.filter(([, { status }]) => status === 'passed').length;
      const failed = runs.length - passed;
      if (failed > 0) process.exitCode = 1;
      if (json) printJson({ passed, failed, scenarios: runs.map((run) => resultJson(...run)) });
      else
        printLines([
          ...runs.flatMap((run) => resultLines(...run)),
          `Ran ${counted(runs.length, 'scenario')}: ${passed} passed, ${failed} failed.`,
        ]);
    });
}
