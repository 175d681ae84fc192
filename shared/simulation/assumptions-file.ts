import * as Type from 'typebox';
import { nearMiss } from '../game/nearest.ts';
import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import type { Reading, Remark } from '../mod/studio/json-document.ts';
import { studioReader, studioText } from '../mod/studio/studio-file.ts';
import {
  conflictOutcomes,
  type CourtAssumptions,
  defaultAssumptions,
  numberAssumptions,
} from './assumptions.ts';

const numbers = Object.entries(numberAssumptions).map(([name, assumption]) => {
  const { least: minimum, most: maximum, help: description } = assumption;
  return [name, Type.Optional(Type.Integer({ minimum, maximum, default: assumption.default, description }))];
});

export const simulationFile = {
  path: 'Studio/simulation.json',
  version: 1,
  schema: Type.Object(
    {
      version: Type.Literal(1),
      court: Type.Optional(
        Type.Unsafe<Partial<CourtAssumptions>>(
          Type.Object({
            ...(Object.fromEntries(numbers) as Type.TProperties),
            conflict: Type.Optional(
              Type.Enum(conflictOutcomes, {
                default: defaultAssumptions.conflict,
                description: 'What happens when a character qualifies for a rival of a trait that they hold.',
              }),
            ),
          }),
        ),
      ),
    },
    { $schema: 'http://json-schema.org/draft-07/schema#', title: 'Scriptorium simulation' },
  ),
};

const readFile = studioReader(simulationFile);

/** What the mod's file says, and the default for whatever it leaves out. */
export function readAssumptions(mod: Mod): Reading<{ readonly assumptions: CourtAssumptions }> {
  const reading = readFile(mod);
  if (reading && !reading.ok) return reading;
  const known = Object.entries(reading?.content.court ?? {}).filter(([name]) =>
    Object.hasOwn(defaultAssumptions, name),
  );
  return { ok: true, assumptions: { ...defaultAssumptions, ...Object.fromEntries(known) } };
}

/** Keys that are ignored, though they look like an assumption. Any other is the modder's own. */
export function assumptionWarnings(mod: Mod): readonly Remark[] {
  const reading = readFile(mod);
  if (!reading?.ok) return [];
  const { content, document } = reading;
  const names = Object.keys(defaultAssumptions);
  const ignored = (path: string[], advice: string): Remark =>
    document.remark(path, `"${path.at(-1)}" is ignored. ${advice}`);
  const outer = Object.keys(content).flatMap((key) => {
    if (nearMiss(key, names)) return ignored([key], 'It belongs within "court".');
    return key !== 'court' && nearMiss(key, ['court']) ? ignored([key], 'Did you mean "court"?') : [];
  });
  const inner = Object.keys(content.court ?? {}).flatMap((key) => {
    const near = names.includes(key) ? undefined : nearMiss(key, names);
    return near ? ignored(['court', key], `Did you mean "${near}"?`) : [];
  });
  return [...outer, ...inner];
}

/** None where nothing changes, or where the mod's file is broken or newer: that must not be overwritten. */
export function assumptionEdits(mod: Mod, changes: Partial<CourtAssumptions>): readonly Edit[] {
  const reading = readFile(mod);
  if (reading && !reading.ok) return [];
  const { path, version } = simulationFile;
  const saved = reading?.content.court;
  const before: Readonly<Record<string, unknown>> = { ...defaultAssumptions, ...saved };
  const changed = Object.entries(changes).filter(([name, value]) => before[name] !== value);
  if (changed.length === 0) return [];
  const content = { version, ...reading?.content, court: { ...saved, ...Object.fromEntries(changed) } };
  return [{ kind: 'write-file', file: path, text: studioText(content, mod.files[path]?.text) }];
}
