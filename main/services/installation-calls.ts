import type { InstallationCalls, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { diskFailure } from './disk-failure.ts';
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
  const read = path === null ? undefined : await readGame(path, undefined);
  if (read?.ok === false) return read;
  return saving(changeGameSettings((settings) => ({ ...settings, game: read?.value.folder ?? null })));
}

export function installationCalls({ inOpened, inChosen }: Permits): InstallationCalls {
  return {
    readInstallation: ({ root, known }) =>
      inOpened(root, async () => {
        const installation = await readInstallation(root);
        const given = (await readGameSettings().catch(() => undefined))?.given[root] ?? [];
        const hash = hashOf(JSON.stringify([installation, given]));
        return success(hash === known ? null : { installation, given, hash });
      }),

    findGame: async () => success(await findGame()),

    setGame: async ({ path }) =>
      path === null || (await findGame()).includes(path) ? setGame(path) : inChosen(path, setGame),

    giveMod: ({ root, path }) =>
      inOpened(root, () =>
        inChosen(path, async (folder) =>
          folder === root
            ? failure('bad-request', `${path} is the open mod itself.`)
            : saving(changeGiven(root, (given) => [...given, folder])),
        ),
      ),

    forgetMod: ({ root, path }) =>
      inOpened(root, () => saving(changeGiven(root, (given) => given.filter((one) => one !== path)))),
  };
}
