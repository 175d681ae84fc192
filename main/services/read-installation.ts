import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { DiskState } from '../../shared/host/contract.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import type { Installation, InstallationFault, Neighbour } from '../../shared/mod/installed/installation.ts';
import { causeOf } from './disk-failure.ts';
import { findMod, listFolder, realFolder } from './folders.ts';
import { gameSettingsFile, readGameSettings } from './game-settings.ts';
import { diskKey } from './mod-paths.ts';
import { readSources } from './read-folder.ts';
import { readGame } from './read-game.ts';

/** What a command line may say instead of the user's settings. */
export interface Whereabouts {
  readonly game?: string | undefined;
  /** Mods, or folders of mods, besides those that are saved. */
  readonly given?: readonly string[] | undefined;
}

/** Collects neighbours, each folder once and each under a name of its own. */
class Survey {
  readonly neighbours: Neighbour[] = [];
  readonly faults: InstallationFault[] = [];
  readonly modsFolders: string[] = [];

  constructor(private readonly root: string) {}

  fault(kind: Neighbour['kind'], folder: string, message: string): void {
    this.faults.push({ kind, folder, message });
  }

  add(kind: Neighbour['kind'], folder: string, { files, unreadable }: DiskState): void {
    const stem = kind === 'game' ? 'Game' : `Mods/${basename(folder)}`;
    let home = stem;
    for (let count = 2; this.neighbours.some((one) => one.home === home); count++)
      home = `${stem} (${count})`;
    this.neighbours.push({ kind, folder, home, files, unreadable });
  }

  async addMod(kind: Neighbour['kind'], path: string): Promise<void> {
    const found = await findMod(path);
    if (!found.ok) return this.fault(kind, path, found.failure.message);
    const folder = found.value;
    if (folder === this.root || this.neighbours.some((one) => one.folder === folder)) return undefined;
    return readSources(folder).then(
      (disk) => this.add(kind, folder, disk),
      (error: unknown) => this.fault(kind, path, `Could not read ${path}: ${causeOf(error)}.`),
    );
  }

  async addModsIn(kind: Neighbour['kind'], path: string): Promise<void> {
    const listing = await listFolder(path);
    if (!listing.ok) return this.fault(kind, path, listing.failure.message);
    // The game takes a folder for a mod only if it has a manifest.
    const mods = listing.value.folders.filter((one) => existsSync(join(one.path, manifestPath)));
    if (kind === 'given' && (listing.value.isMod || mods.length === 0)) return this.addMod(kind, path);
    for (const mod of mods) await this.addMod(kind, mod.path);
    return undefined;
  }

  async addModsFolder(path: string): Promise<void> {
    const real = await realFolder(path);
    if (!real.ok) return this.fault('installed', path, real.failure.message);
    if (this.modsFolders.includes(real.value)) return undefined;
    this.modsFolders.push(real.value);
    return this.addModsIn('installed', real.value);
  }
}

/**
 * Reads the game and the mods around the mod at `root`, and writes nothing there. It never fails: a folder that
 * cannot be used is a fault in the result.
 */
export async function readInstallation(root: string, said: Whereabouts = {}): Promise<Installation> {
  const survey = new Survey(root);
  const saved = await readGameSettings().catch((error: unknown) => {
    survey.fault('game', gameSettingsFile(), `Could not read ${gameSettingsFile()}: ${causeOf(error)}.`);
    return undefined;
  });
  const game = said.game ?? saved?.game ?? null;
  const onDisk = game === null ? undefined : await readGame(game);
  if (onDisk?.ok) survey.add('game', onDisk.value.folder, onDisk.value);
  else if (onDisk && game !== null) survey.fault('game', game, onDisk.failure.message);

  for (const path of [...(said.given ?? []), ...(saved?.given[root] ?? [])])
    await survey.addModsIn('given', path);
  const beside = diskKey(basename(dirname(root))) === 'mods' ? [dirname(root)] : [];
  for (const path of [...(onDisk?.ok ? onDisk.value.modsFolders : []), ...beside])
    await survey.addModsFolder(path);
  const { neighbours, faults, modsFolders } = survey;
  return { game, modsFolders, neighbours, faults };
}
