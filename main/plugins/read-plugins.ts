import { readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { UnreadableFile } from '../../shared/mod/files.ts';
import { dependedOn } from '../../shared/mod/installed/depended-on.ts';
import { neighboursOf } from '../../shared/mod/installed/loading-beside.ts';
import { neighbourName } from '../../shared/mod/installed/neighbours.ts';
import type { ModSource } from '../../shared/mod/model.ts';
import { type PluginSet, pluginsFolder } from '../../shared/plugins/plugin.ts';
import { causeOf } from '../services/disk-failure.ts';
import { decode } from '../services/encoding.ts';
import { hashOf } from '../services/hash.ts';
import { isInSourceTree } from '../services/mod-paths.ts';
import { walk } from '../services/walk.ts';
import { trustOf } from './trust.ts';

const mostFiles = 2000;
const mostMegabytes = 16;

type Contents = Pick<PluginSet, 'hash' | 'files' | 'unreadable'>;

function isWithin(path: string): boolean {
  return `${path}/`.startsWith(`${pluginsFolder}/`) && isInSourceTree(path);
}

function unusable(home: string, reason: string): Contents {
  return { hash: hashOf(reason), files: {}, unreadable: [{ path: home + pluginsFolder, reason }] };
}

/** Each file is read once, and the same bytes are hashed and decoded, so what is trusted is what runs. */
async function readContents(folder: string, home: string): Promise<Contents> {
  const walked = await walk(folder, (path) =>
    path === 'Studio' || isWithin(path) ? undefined : 'No plugin.',
  );
  const entries = walked.filter(({ kind, path }) => kind !== 'skipped' && isWithin(path));
  const tooMuch = `A mod’s plugins may hold ${mostFiles} files and ${mostMegabytes} MB at most.`;
  if (entries.length > mostFiles) return unusable(home, tooMuch);
  const files: Record<string, string> = {};
  const unreadable: UnreadableFile[] = [];
  const digests: (readonly [string, string | null])[] = [];
  let room = mostMegabytes * 2 ** 20;
  for (const entry of entries) {
    const [path, file] = [home + entry.path, join(folder, entry.path)];
    try {
      if (entry.kind === 'file' && (room -= (await stat(file)).size) < 0) return unusable(home, tooMuch);
      const read = entry.kind === 'file' ? await readFile(file) : entry;
      const source = 'reason' in read ? read : decode(read);
      digests.push([entry.path, 'reason' in read ? null : hashOf(read)]);
      if ('text' in source) files[path] = source.text;
      else unreadable.push({ path, reason: source.reason });
    } catch (error) {
      unreadable.push({ path, reason: `Could not read it: ${causeOf(error)}.` });
    }
  }
  return { hash: hashOf(JSON.stringify(digests)), files, unreadable };
}

async function readSet(folder: string, name: string, home: string): Promise<readonly PluginSet[]> {
  // A mod's folder that cannot be listed is reported by whoever reads its scripts.
  const contents = await readContents(folder, home).catch(() => undefined);
  if (!contents || Object.keys(contents.files).length + contents.unreadable.length === 0) return [];
  return [{ folder, name, home, ...contents, trust: await trustOf(folder, contents.hash) }];
}

/** The plugin files of the mods that this one depends on, and then its own. It runs none of them. */
export async function readPlugins(
  root: string,
  { files, installation }: Pick<ModSource, 'files' | 'installation'>,
): Promise<readonly PluginSet[]> {
  const sets = await Promise.all([
    ...dependedOn(files, neighboursOf(installation, files)).map((one) =>
      readSet(one.folder, neighbourName(one), `${one.home}/`),
    ),
    readSet(root, basename(root), ''),
  ]);
  return sets.flat();
}
