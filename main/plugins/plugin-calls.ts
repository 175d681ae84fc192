import { profile } from '../../shared/game/fall-of-an-empire.ts';
import type { PluginCalls, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { manifestPath, type ModFiles, type SourceFile } from '../../shared/mod/files.ts';
import type { Installation } from '../../shared/mod/installed/installation.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import type { PluginFault, PluginSet } from '../../shared/plugins/plugin.ts';
import { hashOf } from '../services/hash.ts';
import { inTurn } from '../services/in-turn.ts';
import type { Permits } from '../services/installation-calls.ts';
import { readPlugins } from './read-plugins.ts';
import { runPluginChecks } from './run-checks.ts';
import { setTrust } from './trust.ts';

/** The last run, from which the next is worked out. */
interface Latest {
  readonly root: string;
  readonly state: string;
  readonly mod: Mod;
  readonly stamp: string;
  readonly runaways: Record<string, PluginFault>;
}

function stampOf(sets: readonly PluginSet[]): string {
  return hashOf(
    JSON.stringify(sets.map(({ folder, home, name, hash, trust }) => [folder, home, name, hash, trust])),
  );
}

function withChanges(files: ModFiles, changes: Readonly<Record<string, SourceFile | null>>): ModFiles {
  const all = Object.entries({ ...files, ...changes });
  return Object.fromEntries(all.flatMap(([path, file]) => (file ? [[path, file] as const] : [])));
}

/** `installationOf` gives what the window was last told is installed. */
export function pluginCalls(
  { inOpened }: Pick<Permits, 'inOpened'>,
  installationOf: (root: string) => Installation,
): PluginCalls {
  const listed = new Map<string, { readonly files: ModFiles; readonly folders: readonly string[] }>();
  let latest: Latest | undefined;

  const read = (root: string, files: ModFiles): Promise<readonly PluginSet[]> =>
    readPlugins(root, { files, installation: installationOf(root) });

  /** Trust is only for a mod whose plugins this window has been shown. */
  function inListed(
    root: string,
    folder: string,
    work: (files: ModFiles) => Promise<Result<null>>,
  ): Promise<Result<null>> {
    return inOpened(root, async () => {
      const shown = listed.get(root);
      return shown?.folders.includes(folder)
        ? work(shown.files)
        : failure('not-allowed', `No plugins of ${folder} have been listed.`);
    });
  }

  return {
    listPlugins: ({ root, manifest, known }) =>
      inOpened(root, async () => {
        const files: ModFiles = { [manifestPath]: { text: manifest, encoding: 'utf-8' } };
        const sets = await read(root, files);
        listed.set(root, { files, folders: sets.map(({ folder }) => folder) });
        const stamp = stampOf(sets);
        return success(stamp === known ? null : { sets, stamp });
      }),

    trustPlugins: ({ root, folder, hash, whileEditing }) =>
      inListed(root, folder, async (files) =>
        (await read(root, files)).some((set) => set.folder === folder && set.hash === hash)
          ? setTrust(folder, { hash, whileEditing })
          : failure('conflict', 'The plugins have changed since they were shown. Read them again first.'),
      ),

    distrustPlugins: ({ root, folder }) => inListed(root, folder, () => setTrust(folder, null)),

    runPlugins: ({ root, base, state, changes, retry }) =>
      inOpened(root, () =>
        inTurn('plugin checks', async () => {
          const before = latest?.root === root ? latest : undefined;
          if (base !== null && base !== before?.state)
            return failure('conflict', 'The host no longer has the files that these changes build on.');
          const files = withChanges(base === null ? {} : (before?.mod.files ?? {}), changes);
          const mod = readMod(files, profile, { previous: before?.mod, installation: installationOf(root) });
          const sets = await read(root, files);
          const stamp = stampOf(sets);
          const runaways = before?.stamp === stamp && !retry ? before.runaways : {};
          latest = { root, state, mod, stamp, runaways };
          return success({ stamp, ...(await runPluginChecks(sets, mod, runaways)) });
        }),
      ),
  };
}
