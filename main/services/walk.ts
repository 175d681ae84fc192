import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf, errorCode } from './disk-failure.ts';
import { linkReason } from './mod-paths.ts';

export type Entry =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'skipped' | 'special' | 'unreadable'; readonly path: string; readonly reason: string };

/**
 * Every file under `root`, in an order that no disk or locale changes. `skip` gives a reason to pass over a file or
 * a whole folder.
 */
export async function walk(
  root: string,
  skip: (path: string) => string | undefined,
  folder = '',
): Promise<readonly Entry[]> {
  const listing = await readdir(join(root, folder), { withFileTypes: true });
  const entries = listing
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(async (item): Promise<readonly Entry[]> => {
      const path = folder === '' ? item.name : `${folder}/${item.name}`;
      const reason = skip(path);
      if (reason !== undefined) return [{ kind: 'skipped', path, reason }];
      try {
        // A listing on Windows calls OneDrive's ordinary files links too.
        const type = item.isSymbolicLink() ? await lstat(join(root, path)) : item;
        if (type.isSymbolicLink()) return [{ kind: 'special', path, reason: linkReason }];
        if (type.isDirectory()) return await walk(root, skip, path);
        return [
          type.isFile()
            ? { kind: 'file', path }
            : { kind: 'special', path, reason: 'It is not an ordinary file.' },
        ];
      } catch (error) {
        if (errorCode(error) === 'ENOENT') return [];
        return [{ kind: 'unreadable', path, reason: `Could not read it: ${causeOf(error)}.` }];
      }
    });
  return (await Promise.all(entries)).flat();
}
