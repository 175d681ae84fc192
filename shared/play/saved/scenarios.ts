import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import type { JsonDocument } from '../../mod/studio/json-document.ts';
import { studioReader } from '../../mod/studio/studio-file.ts';
import type { Outcome } from './make-setup.ts';
import { type BrokenFile, type NamedFile, pathsIn, type Saving, savingOf, stemOf } from './named-files.ts';
import { type Scenario, scenarioFile, scenarioFolder, stepKeys, stepsFault } from './scenario-schema.ts';

const readFile = studioReader(scenarioFile);

export interface SoundScenario extends NamedFile {
  readonly scenario: Scenario;
  readonly remark: JsonDocument['remark'];
}

export type ScenarioSource = SoundScenario | BrokenFile;

/** Every file under `Studio/scenarios`, by path. */
export const scenariosIn: (mod: Mod) => readonly ScenarioSource[] = perMod((mod) =>
  pathsIn(mod, scenarioFolder).flatMap((path): ScenarioSource | [] => {
    const reading = readFile(mod, path);
    if (!reading?.ok) return reading ? { name: stemOf(path), path, fault: reading.fault } : [];
    const [{ content: scenario }, { remark }] = [reading, reading.document];
    const [name, fault] = [scenario.name?.trim() || stemOf(path), stepsFault(scenario.steps)];
    return fault ? { name, path, fault: remark(...fault) } : { name, path, scenario, remark };
  }),
);

export function expectationCount({ steps }: Scenario): number {
  return steps.reduce((count, { expect = [] }) => count + expect.length, 0);
}

export const expectsNothing = 'It expects nothing, so it would prove nothing.';

/** It replaces a sound scenario of the same name, and never a broken or newer one. */
export function saveScenario(mod: Mod, name: string, scenario: Scenario): Outcome<Saving> {
  if (expectationCount(scenario) === 0) return { ok: false, fault: { message: expectsNothing } };
  const { note, start, state } = scenario;
  const steps = scenario.steps.map((step) => {
    const keys: Record<string, unknown> = { ...step, expect: step.expect?.length ? step.expect : undefined };
    return Object.fromEntries(stepKeys.map((key) => [key, keys[key]]));
  });
  const content = { version: scenarioFile.version, name: name.trim(), note, steps, start, state };
  return savingOf(mod, scenarioFile, scenariosIn(mod), content);
}
