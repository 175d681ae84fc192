import * as Type from 'typebox';
import { choice, text } from '../events/schema/parts.ts';
import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import type { Reading } from '../mod/studio/json-document.ts';
import { studioReader, studioText } from '../mod/studio/studio-file.ts';
import { type Outcome, presetIds, setupFor } from '../play/saved/make-setup.ts';
import { numberSchemas } from '../play/saved/play-file.ts';
import { builtInMeasureIds, measuresOf, wordMeasure } from './measures.ts';
import { batchNumbers, type BatchSettings, defaultSettings, type Order, policyIds } from './settings.ts';

const properties = {
  ...numberSchemas(batchNumbers),
  policy: choice([...policyIds], 'How the player chooses. random if left out.'),
  measure: Type.Optional(
    Type.Union([Type.Enum(builtInMeasureIds), Type.String({ pattern: `^${wordMeasure}` })], {
      description: `What the greedy policy wants: a built-in measure, or ${wordMeasure} and a declared word. gold if left out.`,
    }),
  ),
  preset: choice(presetIds, 'The world to play in. The mod’s sample world if left out.'),
  ruler: text('Who is played, by name. The world’s own ruler if left out.'),
};

export const campaignsFile = {
  path: 'Studio/campaigns.json',
  version: 1,
  schema: Type.Unsafe<Partial<BatchSettings> & { readonly $schema?: string; readonly version: 1 }>(
    Type.Object(
      { $schema: text('For editors.'), version: Type.Literal(1), ...properties },
      {
        additionalProperties: false,
        $schema: 'http://json-schema.org/draft-07/schema#',
        title: 'Scriptorium campaigns',
      },
    ),
  ),
};

const readFile = studioReader(campaignsFile);

/** What the mod's file says, and the default for whatever it leaves out. */
export function readSettings(mod: Mod): Reading<{ readonly settings: BatchSettings }> {
  const reading = readFile(mod);
  if (reading && !reading.ok) return reading;
  const { $schema: _schema, version: _version, ...saved } = reading?.content ?? { version: 1 };
  return { ok: true, settings: { ...defaultSettings, ...saved } };
}

/** None where nothing changes, or where the mod's file is broken or newer: that must not be overwritten. */
export function settingsEdits(mod: Mod, changes: Partial<BatchSettings>): readonly Edit[] {
  const reading = readFile(mod);
  if (reading && !reading.ok) return [];
  const { path, version } = campaignsFile;
  const before: Readonly<Record<string, unknown>> = { ...defaultSettings, ...reading?.content };
  if (Object.entries(changes).every(([name, value]) => before[name] === value)) return [];
  const stated: Readonly<Record<string, unknown>> = { version, ...reading?.content, ...changes };
  const content = Object.fromEntries(
    ['$schema', 'version', ...Object.keys(properties)].map((key) => [key, stated[key]]),
  );
  return [{ kind: 'write-file', file: path, text: studioText(content, mod.files[path]?.text) }];
}

/** From the mod's files. `overruling` holds no undefined value but for what it means to leave out. */
export function orderFor(
  mod: Mod,
  overruling: Partial<BatchSettings> = {},
): Outcome<{ readonly order: Order }> {
  const saved = readSettings(mod);
  if (!saved.ok) return { ok: false, fault: { file: campaignsFile.path, ...saved.fault } };
  // The saved ruler belongs to the saved world.
  const isElsewhere = 'preset' in overruling && overruling.preset !== saved.settings.preset;
  const settings = { ...saved.settings, ...(isElsewhere && { ruler: undefined }), ...overruling };
  if (!measuresOf(mod).some(({ id }) => id === settings.measure)) {
    // A saved measure whose word has gone must not keep the form from opening. Results name the one that was used.
    if (overruling.measure === undefined)
      return orderFor(mod, { ...overruling, measure: defaultSettings.measure });
    const known = measuresOf(mod).map(({ id }) => id);
    return {
      ok: false,
      fault: { message: `There is no measure ${settings.measure}. They are ${known.join(', ')}.` },
    };
  }
  const made = setupFor(mod, settings);
  return made.ok ? { ok: true, order: { settings, setup: made.setup } } : made;
}
