import { watchMod } from './watch.ts';

export interface Watches {
  readonly roots: () => readonly string[];
  readonly add: (root: string) => Promise<void>;
  readonly remove: (root: string) => Promise<void>;
  readonly close: () => Promise<void>;
}

/** One watcher for each mod, for as long as any tab has it open. */
export function createWatches(changed: (root: string) => void): Watches {
  const watches = new Map<string, { users: number; readonly started: ReturnType<typeof watchMod> }>();

  async function stop(root: string): Promise<void> {
    const started = watches.get(root)?.started;
    watches.delete(root);
    const end = await started;
    await end?.();
  }

  return {
    roots: () => [...watches.keys()],
    async add(root) {
      const watch = watches.get(root) ?? { users: 0, started: watchMod(root, () => changed(root)) };
      watch.users += 1;
      watches.set(root, watch);
      await watch.started;
    },
    async remove(root) {
      const watch = watches.get(root);
      if (watch && --watch.users === 0) await stop(root);
    },
    async close() {
      await Promise.all([...watches.keys()].map(stop));
    },
  };
}
