import { createReadStream } from 'node:fs';
import { lstat, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { runChecks } from '../../shared/checks/run-checks.ts';
import type { DiskState, PackageReport, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { inactiveBindings } from '../../shared/mod/bridge/word-uses.ts';
import { previewOnlyUses } from '../../shared/mod/events/preview-only.ts';
import type { Installation } from '../../shared/mod/installed/installation.ts';
import { readManifest } from '../../shared/mod/manifest.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { safeFileName } from '../../shared/mod/names.ts';
import { checkWithPlugins, type PluginUse } from '../plugins/run-checks.ts';
import { writeAtomically } from './atomic-write.ts';
import { diskFailure, unlessMissing } from './disk-failure.ts';
import { encode } from './encoding.ts';
import { diskKey } from './mod-paths.ts';
import { isCarriedWhole, reasonToLeaveOut } from './package-contents.ts';
import { modOnDisk, readFolder } from './read-folder.ts';
import { readInstallation } from './read-installation.ts';
import { walk, type Entry } from './walk.ts';
import { zipOf, type ZipEntry } from './zip.ts';

export interface PackageOptions {
  readonly includeStudio: boolean;
  readonly overwrite: boolean;
  /** By default, as the user's settings say. */
  readonly installationAround?: (root: string) => Promise<Installation>;
  readonly plugins?: PluginUse;
}

const errorsNamed = 20;

function refuse(errors: readonly string[]): Result<never> {
  const count = errors.length === 1 ? 'an error' : `${errors.length} errors`;
  const rest = errors.length > errorsNamed ? [`and ${errors.length - errorsNamed} more.`] : [];
  return failure(
    'has-errors',
    [`Not packaged: the mod has ${count}.`, ...errors.slice(0, errorsNamed), ...rest].join('\n'),
  );
}

/** What would make the zip incomplete, or unpack differently on a player's machine. */
function fileErrors(found: readonly Entry[]): readonly string[] {
  const seen = new Map<string, string>();
  return found.flatMap((entry) => {
    const { kind, path } = entry;
    if (entry.kind === 'unreadable') return [`${path}: ${entry.reason}`];
    if (kind !== 'file') return [];
    if (/[\\<>:"|?*]/.test(path)) return [`${path}: Windows allows none of \\ < > : " | ? * in a name.`];
    const twin = seen.get(diskKey(path));
    seen.set(diskKey(path), path);
    return twin === undefined ? [] : [`${path}: On Windows and macOS this is the same file as ${twin}.`];
  });
}

/** The id, not the folder's name, so that any copy of the mod gives the same zip. */
function topFolder(mod: Mod): string {
  const manifest = readManifest(mod);
  const id = manifest.ok ? manifest.values['id'] : undefined;
  return safeFileName(typeof id === 'string' ? id : 'mod');
}

/** A source file goes in as it was checked, even if it has changed on disk since. */
function reader(root: string, disk: DiskState, path: string): ZipEntry['read'] {
  const source = Object.hasOwn(disk.files, path) ? disk.files[path] : undefined;
  const bytes = source && encode(source);
  return () => (bytes ? [bytes] : createReadStream(join(root, path), { highWaterMark: 2 ** 20 }));
}

async function targetFault(
  root: string,
  target: string,
  overwrite: boolean,
): Promise<Result<never> | undefined> {
  const folder = (await unlessMissing(realpath(dirname(target)))) ?? dirname(target);
  if (isCarriedWhole(relative(root, join(folder, basename(target))).replaceAll(sep, '/'))) {
    return failure(
      'not-allowed',
      `All of Content/ and WebUI/ goes into the package, so ${target} cannot lie there.`,
    );
  }
  if (!overwrite && (await unlessMissing(lstat(target))))
    return failure('exists', `${target} already exists.`);
  return undefined;
}

export async function packageMod(
  folder: string,
  outFile: string,
  { includeStudio, overwrite, installationAround = readInstallation, plugins = 'as-trusted' }: PackageOptions,
): Promise<Result<PackageReport>> {
  const target = resolve(outFile);
  if (!/\.zip$/i.test(target)) return failure('bad-request', `A package's name must end in .zip: ${outFile}`);
  const disk = await readFolder(folder);
  if (!disk.ok) return disk;
  const { root } = disk.value;
  const mod = modOnDisk(disk.value, await installationAround(root));
  const problems = [...runChecks(mod), ...(await checkWithPlugins(root, mod, plugins))];
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    return refuse(errors.map(({ file, line, message, code }) => `${file}:${line}: ${message} (${code})`));
  }
  try {
    const found = await walk(root, (path) => reasonToLeaveOut(path, includeStudio));
    const faults = fileErrors(found);
    if (faults.length > 0) return refuse(faults);
    const fault = await targetFault(root, target, overwrite);
    if (fault) return fault;
    const top = topFolder(mod);
    const entries = found
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => ({ name: `${top}/${path}`, read: reader(root, disk.value, path) }));
    await writeAtomically(target, zipOf(entries));
    return success({
      path: target,
      bytes: (await stat(target)).size,
      entries: entries.map(({ name }) => name),
      leftOut: found.flatMap((entry) =>
        entry.kind === 'file' ? [] : [{ path: entry.path, reason: entry.reason }],
      ),
      inactive: inactiveBindings(mod),
      previewOnly: previewOnlyUses(mod),
    });
  } catch (error) {
    return diskFailure(`package the mod as ${target}`, error);
  }
}
