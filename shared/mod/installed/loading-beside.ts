import type { ModFiles } from '../files.ts';
import { dependedOn } from './depended-on.ts';
import type { Installation, Neighbour } from './installation.ts';
import { idKey, idOf } from './neighbours.ts';

const keyOf = (one: Pick<Neighbour, 'files'>): string => idKey(idOf(one) ?? '');

/** By the homes in each. */
const lists = new WeakMap<Installation, Map<string, readonly Neighbour[]>>();

/**
 * Those that load beside a mod, which leaves out its own installed copy, and an installed mod for which another
 * was given. Of two that declare one name the first is meant, so the game and the mod's dependencies come first.
 * The list keeps its identity, so that all that is read from it is read once.
 */
export function neighboursOf(installation: Installation, files: ModFiles): readonly Neighbour[] {
  const { neighbours } = installation;
  if (neighbours.length === 0) return neighbours;
  const own = keyOf({ files });
  const given = new Set(neighbours.filter(({ kind }) => kind === 'given').map(keyOf));
  const loading = neighbours.filter((one) => {
    const key = keyOf(one);
    return key === '' || (key !== own && (one.kind === 'given' || !given.has(key)));
  });
  const needed = new Set(dependedOn(files, loading));
  const rank = (one: Neighbour): number => (one.kind === 'game' ? 0 : needed.has(one) ? 1 : 2);
  const ordered = loading.toSorted((a, b) => rank(a) - rank(b));
  const key = JSON.stringify(ordered.map(({ home }) => home));
  const known = lists.get(installation) ?? new Map<string, readonly Neighbour[]>();
  const list = known.get(key) ?? ordered;
  lists.set(installation, known.set(key, list));
  return list;
}
