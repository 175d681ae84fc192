import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { parse } from 'jsonc-parser';
import type { DiskState, HostCalls, Result, Welcome } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { type Installation, nothingInstalled } from '../../shared/mod/installed/installation.ts';
import { safeFileName } from '../../shared/mod/names.ts';
import { pluginCalls } from '../plugins/plugin-calls.ts';
import { dataFolder } from './app-data.ts';
import { appVersion } from './app-files.ts';
import { deleteBindingSet, listBindingSets, saveBindingSet } from './binding-sets.ts';
import { commitFiles } from './commit.ts';
import { createMod } from './create-mod.ts';
import { diskFailure } from './disk-failure.ts';
import { readDrafts, writeDrafts } from './drafts.ts';
import { findMod, listFolder, realFolder } from './folders.ts';
import { readInputs, writeInputs } from './inputs.ts';
import { installationCalls } from './installation-calls.ts';
import { packageMod } from './package-mod.ts';
import { readFolder } from './read-folder.ts';
import { addRecent, readRecent } from './recent.ts';
import type { Watches } from './watches.ts';

export interface HostOptions {
  readonly kind: Welcome['kind'];
  readonly launchFolder: string | null;
  /** Gives the folder that the user chose, or null. */
  readonly askForFolder: (request: {
    readonly title: string;
    readonly path: string;
  }) => Promise<string | null>;
}

function nameOf(root: string, { files }: DiskState): string {
  const manifest = parse(files[manifestPath]?.text ?? '') as { readonly name?: unknown } | null | undefined;
  return typeof manifest?.name === 'string' && manifest.name.trim() !== '' ? manifest.name : basename(root);
}

/** The contract, for one window. It reaches only folders that the user opened or chose. */
export function createHostCalls(
  { kind, launchFolder, askForFolder }: HostOptions,
  watches: Watches,
): HostCalls {
  const chosen = new Set<string>();
  const made = new Set<string>();
  // A mod stays here once closed, since its last save may still be on the way.
  const opened = new Set<string>();

  async function inOpened<T>(root: string, work: () => Promise<Result<T>>): Promise<Result<T>> {
    return opened.has(root) ? work() : failure('not-allowed', `${root} has not been opened.`);
  }

  async function inChosen<T>(path: string, work: (folder: string) => Promise<Result<T>>): Promise<Result<T>> {
    const real = await realFolder(path);
    if (!real.ok) return real;
    return chosen.has(real.value) ? work(real.value) : failure('not-allowed', `${path} has not been chosen.`);
  }

  async function mayOpen(path: string, root: string): Promise<boolean> {
    if (path === launchFolder || chosen.has(root) || made.has(root) || opened.has(root)) return true;
    return (await readRecent()).some((recent) => recent.root === path);
  }

  const installed = installationCalls({ inOpened, inChosen });
  // Plugins see what the window does, and no run of theirs has to read the game again.
  const lastInstalled = new Map<string, Installation>();

  return {
    welcome: async () =>
      success({ kind, version: appVersion, launchFolder, home: homedir(), recent: await readRecent() }),

    listFolder: async ({ path }) =>
      kind === 'browser' ? listFolder(path) : failure('not-allowed', "Use the system's folder dialog."),

    async chooseFolder(request) {
      const answer = await askForFolder(request);
      if (answer === null) return success(null);
      const real = await realFolder(answer);
      if (real.ok) chosen.add(real.value);
      return real;
    },

    async openMod({ path }) {
      const found = await findMod(path);
      if (!found.ok) return found;
      const root = found.value;
      if (!(await mayOpen(path, root))) return failure('not-allowed', `${path} has not been chosen.`);
      const [drafts, inputs] = await Promise.all([readDrafts(root), readInputs(root)]);
      // Before the reading, so that no change falls between the two.
      await watches.add(root);
      const disk = await readFolder(root);
      if (!disk.ok) {
        await watches.remove(root);
        return disk;
      }
      opened.add(root);
      await addRecent({ root, name: nameOf(root, disk.value) });
      return success({ ...disk.value, drafts, inputs });
    },

    closeMod: ({ root }) => inOpened(root, () => watches.remove(root).then(() => success(null))),

    readMod: ({ root }) => inOpened(root, () => readFolder(root)),

    createMod: ({ parent, name, template }) =>
      inChosen(parent, async (folder) => {
        const result = await createMod(join(folder, safeFileName(name)), { name, template });
        if (result.ok) made.add(result.value);
        return result;
      }),

    commit: ({ root, changes }) => inOpened(root, () => commitFiles(root, changes)),

    saveDrafts: ({ root, drafts, replaces }) =>
      inOpened(root, () =>
        writeDrafts(root, drafts, replaces).then(
          () => success(null),
          (error: unknown) => diskFailure(`keep unsaved edits in ${dataFolder()}`, error),
        ),
      ),

    saveInputs: ({ root, keep, forget }) =>
      inOpened(root, () =>
        writeInputs(root, keep, forget).then(
          () => success(null),
          (error: unknown) => diskFailure(`keep unwritten input in ${dataFolder()}`, error),
        ),
      ),

    packageMod: ({ root, folder, fileName, ...options }) =>
      inOpened(root, () =>
        inChosen(folder, async (target) =>
          /[/\\<>:"|?*]/.test(fileName)
            ? failure(
                'bad-request',
                `A file's name cannot hold any of / \\ < > : " | ? *, as ${fileName} does.`,
              )
            : packageMod(root, join(target, fileName), options),
        ),
      ),

    listBindingSets,
    saveBindingSet,
    deleteBindingSet,
    ...installed,

    async readInstallation(request) {
      const result = await installed.readInstallation(request);
      if (result.ok && result.value) lastInstalled.set(request.root, result.value.installation);
      return result;
    },

    ...pluginCalls({ inOpened }, (root) => lastInstalled.get(root) ?? nothingInstalled),
  };
}
