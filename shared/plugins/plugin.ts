import type { Problem } from '../checks/problem.ts';
import type { UnreadableFile } from '../mod/files.ts';
import type { PluginManifest } from './manifest.ts';

export const pluginsFolder = 'Studio/plugins';

/** `changed` was trusted with other files. `editing` holds whatever the files become, and `once` for one run. */
export type Trust = 'none' | 'changed' | 'trusted' | 'editing' | 'once';

/** All that lies under one mod's `Studio/plugins`, read at one time. Only these texts are ever run. */
export interface PluginSet {
  /** The mod's real folder. */
  readonly folder: string;
  /** Of the mod, for a sentence. */
  readonly name: string;
  /** What its paths start with in the studio: nothing for the open mod, and `Mods/Folder/` for a dependency. */
  readonly home: string;
  /** Of every file's path and bytes. */
  readonly hash: string;
  readonly trust: Trust;
  /** Texts, by their paths in the studio. */
  readonly files: Readonly<Record<string, string>>;
  readonly unreadable: readonly UnreadableFile[];
}

export interface PluginFault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

interface Located {
  /** The manifest's, or else the folder's name. */
  readonly id: string;
  readonly set: PluginSet;
  /** Its folder's path in the studio. No two plugins share one. */
  readonly path: string;
  readonly manifest: PluginManifest | undefined;
}

export type RunnablePlugin = Located & { readonly state: 'ready'; readonly manifest: PluginManifest };

export type Plugin =
  | RunnablePlugin
  | (Located & { readonly state: 'untrusted' })
  | (Located & { readonly state: 'invalid' | 'cycle' | 'failed'; readonly fault: PluginFault })
  /** `cause` is the plugin that it needs, directly or not, and that does not run. */
  | (Located & { readonly state: 'skipped'; readonly cause: Plugin });

/** What came of running the plugins' checks on one state of a mod. */
export interface PluginRun {
  /** By the plugin's `path`. */
  readonly failures: Readonly<Record<string, PluginFault>>;
  readonly problems: readonly Problem[];
}

export function isTrusted({ trust }: PluginSet): boolean {
  return trust !== 'none' && trust !== 'changed';
}

/** Whether it is, or lies in, the plugins' folder of the open mod or of another, on any kind of disk. */
export function isPluginPath(path: string): boolean {
  return /^(Mods\/[^/]+\/)?Studio\/plugins(\/|$)/i.test(path);
}

export const fullRights =
  'A trusted plugin runs with your full rights: it can read, change and send any file that you can.';
