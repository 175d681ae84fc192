import * as Type from 'typebox';
import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import type { Reading } from '../mod/studio/json-document.ts';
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
