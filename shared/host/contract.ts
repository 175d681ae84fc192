import type { SourceFile, UnreadableFile } from '../mod/files.ts';
import type { InactiveBinding } from '../mod/bridge/word-uses.ts';
import type { PreviewOnlyUse } from '../mod/events/preview-only.ts';
import type { Installation } from '../mod/installed/installation.ts';
import type { PluginRun, PluginSet } from '../plugins/plugin.ts';

export type FailureCode =
  | 'not-found'
  | 'not-a-mod'
  | 'exists'
  | 'not-allowed'
  | 'bad-request'
  /** A file is not what the caller expected to replace. Nothing was written. */
  | 'conflict'
  | 'has-errors'
  | 'disk'
  /** The host did not answer. */
  | 'offline';

export interface Failure {
  readonly code: FailureCode;
  readonly message: string;
}

export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: Failure };

export interface DiskFile extends SourceFile {
  /** Of the bytes on disk. */
  readonly hash: string;
}

/** A mod's source files as they are on disk now. */
export interface DiskState {
  readonly files: Readonly<Record<string, DiskFile>>;
  readonly unreadable: readonly UnreadableFile[];
  /** The paths of what the Unreal editor made for the mod. They are never read. */
  readonly assets?: readonly string[] | undefined;
}

/** An edit that is not on disk yet, kept in the user's application data so that it survives a crash. */
export interface Draft {
  readonly path: string;
  /** The text on disk when the edit began; null for a new file. */
  readonly base: string | null;
  /** Null for a deleted file. */
  readonly content: SourceFile | null;
}

/** A file, or a class and the file that it was in. */
export interface InputOwner {
  readonly file: string;
  readonly class?: string;
}

/** What was typed or built but cannot go into any file yet, such as half a rule. */
export interface UnwrittenInput {
  readonly key: string;
  /** The input is dropped when this is deleted. Null for the mod as a whole. */
  readonly owner: InputOwner | null;
  /** Any JSON. Only the editor that stored it knows its shape. */
  readonly value: unknown;
}

export interface OpenedMod extends DiskState {
  /** The folder's real path. It names the mod in later calls. */
  readonly root: string;
  readonly drafts: readonly Draft[];
  readonly inputs: readonly UnwrittenInput[];
}

export interface FileChange {
  readonly path: string;
  /** The hash of what this replaces; null where no file may be there yet. */
  readonly expected: string | null;
  /** Null deletes the file. */
  readonly content: SourceFile | null;
}

export interface RecentMod {
  readonly root: string;
  readonly name: string;
}

export interface Welcome {
  /** Electron has native dialogs; in the browser the window draws its own picker from `listFolder`. */
  readonly kind: 'electron' | 'browser';
  readonly version: string;
  /** The folder given on the command line. */
  readonly launchFolder: string | null;
  /** Where pickers start. */
  readonly home: string;
  readonly recent: readonly RecentMod[];
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly isMod: boolean;
  readonly folders: readonly { readonly name: string; readonly path: string; readonly isMod: boolean }[];
}

/** A call that the mod uses and nobody has bound. */
export interface PackageReport {
  readonly path: string;
  readonly bytes: number;
  /** Paths in the zip. */
  readonly entries: readonly string[];
  readonly leftOut: readonly { readonly path: string; readonly reason: string }[];
  readonly inactive: readonly InactiveBinding[];
  readonly previewOnly: readonly PreviewOnlyUse[];
}

/** Bindings kept under a name in the user's application data, for use in other mods. */
export interface BindingSet {
  readonly name: string;
  readonly bindings: Readonly<Record<string, string>>;
}

export type Template = 'blank' | 'example';

export interface InstallationReading {
  readonly installation: Installation;
  /** The folders of other mods that the user gave for this one. */
  readonly given: readonly string[];
  readonly hash: string;
}

/** The game and other mods. The folders are kept in the user's application data, and nothing in them is written. */
export interface InstallationCalls {
  /** Gives null where its hash would be `known`. */
  readonly readInstallation: (request: {
    readonly root: string;
    readonly known: string | null;
  }) => Promise<Result<InstallationReading | null>>;
  /** The game's folders in Steam's usual places. */
  readonly findGame: (request: Record<string, never>) => Promise<Result<readonly string[]>>;
  /** `path` is a chosen folder or one that `findGame` gave. Null forgets it. */
  readonly setGame: (request: { readonly path: string | null }) => Promise<Result<null>>;
  /** `path` is a chosen folder: a mod, or a folder of mods. */
  readonly giveMod: (request: { readonly root: string; readonly path: string }) => Promise<Result<null>>;
  readonly forgetMod: (request: { readonly root: string; readonly path: string }) => Promise<Result<null>>;
}

export interface PluginListing {
  readonly sets: readonly PluginSet[];
  /** Changes with any plugin file, and with any trust. */
  readonly stamp: string;
}

/** JavaScript comes only from the disk, and only `runPlugins` runs any. Trust is kept in the user's application data. */
export interface PluginCalls {
  /** `manifest` is the text of `mod.json`, which names the dependencies. Gives null where the stamp would be `known`. */
  readonly listPlugins: (request: {
    readonly root: string;
    readonly manifest: string;
    readonly known: string | null;
  }) => Promise<Result<PluginListing | null>>;
  /** `folder` and `hash` are those that the user was shown. Fails with `conflict` if the files have changed since. */
  readonly trustPlugins: (request: {
    readonly root: string;
    readonly folder: string;
    readonly hash: string;
    readonly whileEditing: boolean;
  }) => Promise<Result<null>>;
  readonly distrustPlugins: (request: {
    readonly root: string;
    readonly folder: string;
  }) => Promise<Result<null>>;
  /**
   * Runs the trusted plugins' checks on the window's files. `changes` are those since the `state` of an earlier call,
   * named by `base`, or else all files. Fails with `conflict` where the host no longer has that state. Only with `retry`
   * does a plugin that met a limit run again unchanged.
   */
  readonly runPlugins: (request: {
    readonly root: string;
    readonly base: string | null;
    readonly state: string;
    readonly changes: Readonly<Record<string, SourceFile | null>>;
    readonly retry: boolean;
  }) => Promise<Result<PluginRun & Pick<PluginListing, 'stamp'>>>;
}

/** What the window may ask of its host. No call throws: each gives a `Result`. */
export interface HostCalls extends InstallationCalls, PluginCalls {
  readonly welcome: (request: Record<string, never>) => Promise<Result<Welcome>>;
  /** Browser only. */
  readonly listFolder: (request: { readonly path: string }) => Promise<Result<FolderListing>>;
  /**
   * The user's choice of a folder to make a mod or a zip in. Electron shows its dialog, starting at `path`,
   * and gives null on Cancel. In the browser `path` is what the user chose in the window's picker.
   */
  readonly chooseFolder: (request: {
    readonly title: string;
    readonly path: string;
  }) => Promise<Result<string | null>>;
  /** `path` is the launch folder, a recent mod, a new mod or a chosen folder. Starts watching; writes nothing there. */
  readonly openMod: (request: { readonly path: string }) => Promise<Result<OpenedMod>>;
  readonly closeMod: (request: { readonly root: string }) => Promise<Result<null>>;
  readonly readMod: (request: { readonly root: string }) => Promise<Result<DiskState>>;
  /** Makes a folder named after `name` in `parent`, a chosen folder, and gives its path. */
  readonly createMod: (request: {
    readonly parent: string;
    readonly name: string;
    readonly template: Template;
  }) => Promise<Result<string>>;
  /** Lands whole or not at all. Gives each written file's new hash, by path. */
  readonly commit: (request: {
    readonly root: string;
    readonly changes: readonly FileChange[];
  }) => Promise<Result<Readonly<Record<string, string>>>>;
  /** Swaps the drafts that this window stored before for new ones. Those of other windows stay. */
  readonly saveDrafts: (request: {
    readonly root: string;
    readonly drafts: readonly Draft[];
    readonly replaces: readonly Draft[];
  }) => Promise<Result<null>>;
  /** Changes the mod's unwritten input in the user's application data. Keys that it does not name stay. */
  readonly saveInputs: (request: {
    readonly root: string;
    readonly keep: readonly UnwrittenInput[];
    readonly forget: readonly string[];
  }) => Promise<Result<null>>;
  /** Zips what is on disk into `folder`, a chosen one. Fails with `exists` unless `overwrite`. */
  readonly packageMod: (request: {
    readonly root: string;
    readonly folder: string;
    readonly fileName: string;
    readonly includeStudio: boolean;
    readonly overwrite: boolean;
  }) => Promise<Result<PackageReport>>;
  /** By name. The two calls that change the list give it too. */
  readonly listBindingSets: (request: Record<string, never>) => Promise<Result<readonly BindingSet[]>>;
  /** Fails with `exists` where a set has this name, unless `overwrite`. */
  readonly saveBindingSet: (request: {
    readonly set: BindingSet;
    readonly overwrite: boolean;
  }) => Promise<Result<readonly BindingSet[]>>;
  readonly deleteBindingSet: (request: { readonly name: string }) => Promise<Result<readonly BindingSet[]>>;
}

export type MenuCommand = 'new' | 'open' | 'close' | 'save' | 'package' | 'undo' | 'redo' | 'palette';

export type HostEvent =
  /** Source files of the mod may have changed on disk: call `readMod`. It also follows a reconnection. */
  | { readonly kind: 'disk-changed'; readonly root: string }
  | { readonly kind: 'menu'; readonly command: MenuCommand };

export interface Host extends HostCalls {
  /** Gives a function that ends the subscription. */
  readonly subscribe: (listener: (event: HostEvent) => void) => () => void;
}
