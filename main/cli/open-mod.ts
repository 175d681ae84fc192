import type { DiskState, FileChange } from '../../shared/host/contract.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { readManifest } from '../../shared/mod/manifest.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { commitFiles } from '../services/commit.ts';
import { modOnDisk, readFolder } from '../services/read-folder.ts';
import { CommandFailure, orFail } from './failure.ts';
import { installationAround } from './surroundings.ts';

export interface OpenMod {
  readonly root: string;
  readonly disk: DiskState;
  readonly mod: Mod;
}

export async function asOpenMod(disk: DiskState & { readonly root: string }): Promise<OpenMod> {
  return { root: disk.root, disk, mod: modOnDisk(disk, await installationAround(disk.root)) };
}

/** Fails without a manifest that parses, since the game would not take the folder for a mod either. */
export async function openMod(dir: string): Promise<OpenMod> {
  const opened = await asOpenMod(orFail(await readFolder(dir)));
  const manifest = readManifest(opened.mod);
  if (manifest.ok) return opened;
  throw new CommandFailure('manifest-invalid', manifest.message, { file: manifestPath, line: manifest.line });
}

/** Writes what differs, all or nothing, unless a file has changed on disk since. Gives the paths written. */
export async function saveMod({ root, disk }: OpenMod, { files }: Mod): Promise<string[]> {
  const changes = [...new Set([...Object.keys(disk.files), ...Object.keys(files)])].flatMap(
    (path): FileChange[] => {
      const [before, after] = [disk.files[path], files[path]];
      if (before?.text === after?.text) return [];
      return [
        {
          path,
          expected: before?.hash ?? null,
          content: after ? { text: after.text, encoding: after.encoding } : null,
        },
      ];
    },
  );
  if (changes.length > 0) orFail(await commitFiles(root, changes));
  return changes.map(({ path }) => path);
}
