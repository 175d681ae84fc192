import * as Type from 'typebox';
import { record, text } from '../../events/schema/parts.ts';
import type { Edit } from '../../mod/edit.ts';
import type { Mod } from '../../mod/model.ts';
import type { Reading } from '../../mod/studio/json-document.ts';
import { studioReader, studioText } from '../../mod/studio/studio-file.ts';
import type { NumberAssumption } from '../../simulation/assumptions.ts';
import { defaultPlayAssumptions, type PlayAssumptions, playNumbers } from '../setup.ts';

export function numberSchemas(numbers: Readonly<Record<string, NumberAssumption>>): Type.TProperties {
  return Object.fromEntries(
    Object.entries(numbers).map(([name, { least, most, help, default: usual }]) => [
      name,
      Type.Optional(Type.Integer({ minimum: least, maximum: most, default: usual, description: help })),
    ]),
  );
}

export const playAssumptionsSchema = Type.Unsafe<Partial<PlayAssumptions>>(
  record({
    ...numberSchemas(playNumbers),
    living: Type.Optional(
      Type.Boolean({
        default: defaultPlayAssumptions.living,
        description: 'Characters age and die, and traits come and go by their own rules.',
      }),
    ),
  }),
);

export const loadedModsSchema = Type.Optional(
  Type.Unsafe<readonly string[]>(
    Type.Array(Type.String(), {
      description: 'The ids of loaded mods, besides this one and its dependencies.',
    }),
  ),
);

export const playFile = {
  path: 'Studio/play.json',
  version: 1,
  schema: Type.Object(
    {
      $schema: text('For editors.'),
      version: Type.Literal(1),
      assumptions: Type.Optional(playAssumptionsSchema),
      mods: loadedModsSchema,
    },
    {
      additionalProperties: false,
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 'Scriptorium play assumptions',
    },
  ),
};

const readFile = studioReader(playFile);

/** What the mod's file says, and the default for whatever it leaves out. */
export function readPlayAssumptions(
  mod: Mod,
): Reading<{ readonly assumptions: PlayAssumptions; readonly mods: readonly string[] | undefined }> {
  const reading = readFile(mod);
  if (reading && !reading.ok) return reading;
  const { assumptions, mods } = reading?.content ?? {};
  return { ok: true, assumptions: { ...defaultPlayAssumptions, ...assumptions }, mods };
}

/** None where nothing changes, or where the mod's file is broken or newer: that must not be overwritten. */
export function playAssumptionEdits(mod: Mod, changes: Partial<PlayAssumptions>): readonly Edit[] {
  const reading = readFile(mod);
  if (reading && !reading.ok) return [];
  const { path, version } = playFile;
  const before: Readonly<Record<string, unknown>> = {
    ...defaultPlayAssumptions,
    ...reading?.content.assumptions,
  };
  const changed = Object.entries(changes).filter(([name, value]) => before[name] !== value);
  if (changed.length === 0) return [];
  const stated: Record<string, unknown> = { ...reading?.content.assumptions, ...Object.fromEntries(changed) };
  const assumptions = Object.fromEntries(Object.keys(before).map((name) => [name, stated[name]]));
  const content = { ...(reading?.content ?? { version }), assumptions };
  return [{ kind: 'write-file', file: path, text: studioText(content, mod.files[path]?.text) }];
}
