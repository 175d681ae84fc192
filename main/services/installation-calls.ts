import type { InstallationCalls, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { diskFailure } from './disk-failure.ts';
import { listFolder, realFolder } from './folders.ts';
import { changeGameSettings, changeGiven, gameSettingsFile, readGameSettings } from './game-settings.ts';
import { hashOf } from './hash.ts';
import { readGame } from './read-game.ts';
import { readInstallation } from './read-installation.ts';
import { findGame } from './steam.ts';

/** The checks that keep a window to the folders that its user opened or chose. */
export interface Permits {
  readonly inOpened: <T>(root: string, work: () => Promise<Result<T>>) => Promise<Result<T>>;
  readonly inChosen: <T>(path: string, work: (folder: string) => Promise<Result<T>>) => Promise<Result<T>>;
}

function saving(change: Promise<void>): Promise<Result<null>> {
  return change.then(
    () => success(null),
    (error: unknown) => diskFailure(`write ${gameSettingsFile()}`, error),
  );
}

/** Refuses a folder that is not the game's, and keeps the one that was set before. Null forgets it. */
export async function setGame(path: string | null): Promise<Result<null>> {
  const read = path === null ? undefined : await readGame(path);
  if (read?.ok === false) return read;
  return saving(changeGameSettings((settings) => ({ ...settings, game: read?.value.folder ?? null })));
}

/** Remembers another mod's folder, or a folder of mods, for the mod at `root`. */
export async function giveMod(root: string, path: string): Promise<Result<null>> {
  const listing = await listFolder(path);
  if (!listing.ok) return listing;
  const { path: listed, isMod, folders } = listing.value;
  if (!isMod && !folders.some((one) => one.isMod))
    return failure('not-a-mod', `${path} is neither a mod nor a folder of mods.`);
  const real = await realFolder(listed);
  if (!real.ok) return real;
  if (real.value === root) return failure('bad-request', `${path} is the open mod itself.`);
  return saving(changeGiven(root, (given) => [...given, real.value]));
}

export async function forgetMod(root: string, path: string): Promise<Result<null>> {
  const given = await givenFor(root);
  if (!given.includes(path))
    return failure(
      'not-found',
      `${path} has not been given for this mod. These have: ${given.join(', ') || 'none'}.`,
    );
  return saving(changeGiven(root, (before) => before.filter((one) => one !== path)));
}

/** Settings that cannot be read are a fault of the installation, and are reported there. */
async function givenFor(root: string): Promise<readonly string[]> {
  return (await readGameSettings().catch(() => undefined))?.given[root] ?? [];
}

export function installationCalls({ inOpened, inChosen }: Permits): InstallationCalls {
  return {
    readInstallation: ({ root, known }) =>
      inOpened(root, async () => {
        const installation = await readInstallation(root);
        const given = await givenFor(root);
        const hash = hashOf(JSON.stringify([installation, given]));
        return success(hash === known ? null : { installation, given, hash });
      }),

    findGame: async () => success(await findGame()),

    setGame: async ({ path }) =>
      path === null || (await findGame()).includes(path) ? setGame(path) : inChosen(path, setGame),

    giveMod: ({ root, path }) => inOpened(root, () => inChosen(path, (folder) => giveMod(root, folder))),

    forgetMod: ({ root, path }) => inOpened(root, () => forgetMod(root, path)),
  };
}
