import { statSync, unwatchFile, watchFile, type Stats } from 'node:fs';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { causeOf } from './disk-failure.ts';
import { isInAssetTree, isInSourceTree } from './mod-paths.ts';

/** Gathers a burst, such as a git checkout, into few reports. */
const gatherTime = 80;

const lookInterval = 1000;

type Stop = () => Promise<void>;

async function watchSources(root: string, changed: () => void): Promise<Stop> {
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored: (file) => {
      const path = relative(root, file).replaceAll(sep, '/');
      return !/^(\.\.(\/|$)|$)/.test(path) && !isInSourceTree(path) && !isInAssetTree(path);
    },
  });
  const report = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      changed();
    }, gatherTime);
  };
  watcher.on('all', report);
  await new Promise<void>((resolve) => {
    watcher.once('ready', resolve);
    watcher.on('error', (error) => {
      // Nothing can be overwritten for that: a commit checks the disk itself.
      console.error(`Changes made outside to ${root} may go unnoticed: ${causeOf(error)}.`);
      resolve();
    });
  });
  return async () => {
    await watcher.close();
    clearTimeout(timer);
  };
}

/** Reports changes to a mod's source files and assets, from the moment that it resolves. Gives the function that stops it. */
export async function watchMod(root: string, changed: () => void): Promise<Stop> {
  let inode = statSync(root, { throwIfNoEntry: false })?.ino ?? 0;
  let watching = watchSources(root, changed);
  // A watcher moves with its folder and says nothing, so only looking at the path shows a rename or a swap.
  const look = ({ ino }: Stats): void => {
    if (ino === inode) return;
    inode = ino;
    watching = watching.then(async (stop) => {
      await stop();
      const next = ino === 0 ? () => Promise.resolve() : await watchSources(root, changed);
      changed();
      return next;
    });
  };
  watchFile(root, { interval: lookInterval, persistent: false }, look);
  await watching;
  return async () => {
    unwatchFile(root, look);
    const stop = await watching;
    await stop();
  };
}
