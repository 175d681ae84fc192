import type { ModFiles, UnreadableFile } from '../files.ts';

/** The base game's script, or another mod. It is read, and never changed. */
export interface Neighbour {
  /** A `given` mod is one whose folder the user named. It stands in for an installed one of the same id. */
  readonly kind: 'game' | 'installed' | 'given';
  /** Where it is on disk. */
  readonly folder: string;
  /** What its paths start with in the studio: `Game`, or `Mods/` and its folder's name. */
  readonly home: string;
  /** By their paths in `folder`. */
  readonly files: ModFiles;
  readonly unreadable: readonly UnreadableFile[];
}

/** A folder that the studio was pointed at, and could not use. */
export interface InstallationFault {
  readonly kind: Neighbour['kind'];
  readonly folder: string;
  readonly message: string;
}

/** What stands around a mod on this machine. Plain data. */
export interface Installation {
  /** The game's folder as the user set it, readable or not. */
  readonly game: string | null;
  /** The folders in which installed mods were looked for. */
  readonly modsFolders: readonly string[];
  readonly neighbours: readonly Neighbour[];
  readonly faults: readonly InstallationFault[];
}

export const nothingInstalled: Installation = { game: null, modsFolders: [], neighbours: [], faults: [] };
