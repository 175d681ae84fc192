import type { Edit } from '../edit.ts';
import { manifestPath } from '../files.ts';
import { idKey, manifestValues } from '../installed/neighbours.ts';
import type { Mod } from '../model.ts';

export type IdList = 'dependencies' | 'incompatible';

/** Takes an id out of one of the manifest's lists, puts one in, or puts one in another's place. All else in it stays. */
export function changeIds(
  { files }: Mod,
  key: IdList,
  change: { readonly out?: string; readonly in?: string | readonly string[] },
): Edit {
  const list = [manifestValues(files)[key] ?? []].flat();
  const { out, in: added = [] } = change;
  const value =
    out === undefined
      ? list.concat(added)
      : list.flatMap((one) => (typeof one === 'string' && idKey(one) === idKey(out) ? added : [one]));
  return { kind: 'set-json', file: manifestPath, key, value };
}
