import { manifestFields } from '../../shared/game/manifest-fields.ts';
import { entry, type Profile } from '../../shared/game/profile.ts';
import type { ValueRecord } from '../../shared/game/value.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { readManifest } from '../../shared/mod/manifest.ts';
import type { PropertyState } from '../../shared/mod/model.ts';
import { valueFault } from '../../shared/mod/value-fault.ts';
import type { FieldSource } from '../fields/field-source.ts';
import { startingValue } from '../fields/text/value-text.ts';
import { currentMod } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';

/** The manifest's keys in the shape of a class's properties, so that the same rows show them. */
export function manifestStates(
  profile: Profile,
  values: ValueRecord,
): Readonly<Record<string, PropertyState>> {
  const states = Object.entries(manifestFields).map(([path, field]): PropertyState => {
    const value = entry(values, path);
    const base = { path, field, writes: [] };
    if (value === undefined) return { ...base, origin: 'default', value: startingValue(profile, field) };
    if (valueFault(profile, field, value) === undefined) return { ...base, origin: 'own', value };
    return {
      ...base,
      origin: 'own',
      value: undefined,
      unknown: `The file holds ${JSON.stringify(value)}, which does not fit here.`,
    };
  });
  return Object.fromEntries(states.map((state) => [state.path, state]));
}

export const manifestSource: FieldSource = {
  read: (key) => {
    const manifest = readManifest(currentMod());
    return manifest.ok ? manifestStates(currentMod().profile, manifest.values)[key]?.value : undefined;
  },
  set: (key, value) => ({ kind: 'set-json', file: manifestPath, key, value }),
  unset: (key) => ({ kind: 'set-json', file: manifestPath, key }),
  show: (key) => {
    const manifest = readManifest(currentMod());
    reveal({ file: manifestPath, span: manifest.ok ? manifest.spanOf(key) : undefined, tab: 'script' });
  },
};
