import { isList } from '../game/value.ts';
import type { ModFiles } from '../mod/files.ts';
import type { Installation, Neighbour } from '../mod/installed/installation.ts';
import { idKey, idOf, neighboursOf } from '../mod/installed/neighbours.ts';
import { readManifest } from '../mod/manifest.ts';

function dependencyIds(files: ModFiles): readonly string[] {
  const manifest = readManifest({ files, unreadable: [] });
  const ids = manifest.ok ? manifest.values['dependencies'] : undefined;
  return isList(ids) ? ids.filter((id) => typeof id === 'string').map(idKey) : [];
}

/** The mods whose plugins count for this one: those that it depends on, directly or not, each after its own. */
export function lendersOf(files: ModFiles, installation: Installation): readonly Neighbour[] {
  const mods = neighboursOf(installation, files).filter(({ kind }) => kind !== 'game');
  const seen = new Set(['']);
  const from = (own: ModFiles): Neighbour[] =>
    dependencyIds(own).flatMap((id) => {
      const found = seen.has(id) ? undefined : mods.find((one) => idKey(idOf(one) ?? '') === id);
      seen.add(id);
      return found ? [...from(found.files), found] : [];
    });
  return from(files);
}
