import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { DiskState, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { diskFailure } from './disk-failure.ts';
import { realFolder } from './folders.ts';
import { diskKey, isLitter } from './mod-paths.ts';
import { readEntries } from './read-folder.ts';
import { type Entry, walk } from './walk.ts';

/** Far more than a packaged game has, and few enough to give up quickly on a whole drive. */
const mostInGame = 100_000;

/** An Unreal game keeps its own folders either at the top or one below, in its project's. */
const modsDepth = 2;

export interface GameOnDisk extends DiskState {
  readonly folder: string;
  readonly modsFolders: readonly string[];
}

/** What is not read, such as a link, counts if it may hold script, so that it is reported. */
function isScript({ kind, path }: Entry): boolean {
  return (
    kind === 'unreadable' || /\.as$/i.test(path) || (kind === 'special' && /(^|\/)script(\/|$)/i.test(path))
  );
}

/** What a folder is instead, as the end of a sentence. */
function mistakeIn(folder: string): string | undefined {
  const name = diskKey(basename(folder));
  if (existsSync(join(folder, manifestPath))) return 'is a mod, not the game’s folder.';
  if (name === 'script' && existsSync(join(dirname(folder), manifestPath)))
    return 'holds a mod’s script, not the game’s.';
  return name === 'mods' ? 'is a folder of mods. The game’s is the one around it.' : undefined;
}

/** Every script in the game's folder, wherever it lies, but for those of mods. */
export async function readGame(given: string): Promise<Result<GameOnDisk>> {
  const real = await realFolder(given);
  if (!real.ok) return real;
  const folder = real.value;
  const mistake = mistakeIn(folder);
  if (mistake !== undefined) return failure('bad-request', `${given} ${mistake}`);
  const modsFolders: string[] = [];
  let seen = 0;
  try {
    const entries = await walk(folder, (path) => {
      const names = path.split('/');
      const name = names.at(-1) ?? '';
      if (++seen > mostInGame || isLitter(name)) return 'Not the game’s.';
      if (names.length > modsDepth || diskKey(name) !== 'mods' || /^script\//i.test(path)) return undefined;
      modsFolders.push(join(folder, path));
      return 'Mods are read apart.';
    });
    if (seen > mostInGame)
      return failure(
        'bad-request',
        `${given} holds more than ${mostInGame.toLocaleString('en')} files, too many for the game’s folder.`,
      );
    // A mod that is kept elsewhere in the game's folder is not the game's script.
    const strays = entries.flatMap(({ path }) => /^(.+\/)mod\.json$/.exec(path)?.[1] ?? []);
    const [deeper] = strays.flatMap((stray) => /^(.+)\/mods\/[^/]+\/$/i.exec(stray)?.[1] ?? []);
    if (modsFolders.length === 0 && deeper !== undefined && !/^script(\/|$)/i.test(deeper))
      return failure(
        'bad-request',
        `${given} lies too far above a Mods folder. Did you mean ${join(given, deeper)}?`,
      );
    const { files, unreadable } = readEntries(
      folder,
      entries.filter((entry) => isScript(entry) && !strays.some((stray) => entry.path.startsWith(stray))),
    );
    if (modsFolders.length + Object.keys(files).length === 0)
      return failure(
        'not-found',
        `${given} holds no Mods folder and no script, so it is not the game’s folder.`,
      );
    return success({ folder, modsFolders: modsFolders.sort(), files, unreadable });
  } catch (error) {
    return diskFailure(`read ${given}`, error);
  }
}
