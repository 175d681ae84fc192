import { isList } from '../../game/value.ts';
import type { ModFiles } from '../files.ts';
import type { Neighbour } from './installation.ts';
import { idKey, idOf, manifestValues } from './neighbours.ts';

/** The mods that one depends on, directly or not, each after those that it needs. A cycle is cut where it closes. */
export function dependedOn(files: ModFiles, neighbours: readonly Neighbour[]): readonly Neighbour[] {
  const seen = new Set(['']);
  const from = (own: ModFiles): Neighbour[] => {
    const { dependencies } = manifestValues(own);
    return (isList(dependencies) ? dependencies : []).flatMap((id) => {
      const key = typeof id === 'string' ? idKey(id) : '';
      const found = seen.has(key) ? undefined : neighbours.find((one) => idKey(idOf(one) ?? '') === key);
      seen.add(key);
      return found ? [...from(found.files), found] : [];
    });
  };
  return from(files);
}
