import type { Result } from '../../shared/host/contract.ts';
import { manifestPath, type ModFiles, type SourceFile } from '../../shared/mod/files.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { host } from './host.ts';
import { currentOpenMod, useModStore } from './mod-store.ts';
import { pluginsOf, usePlugins } from './plugins.ts';

/** After the last keystroke. */
const pause = 400;

function changesSince(before: ModFiles, now: ModFiles): Record<string, SourceFile | null> {
  const paths = Object.keys({ ...before, ...now }).filter((path) => before[path] !== now[path]);
  return Object.fromEntries(
    paths.map((path) => {
      const file = now[path];
      return [path, file ? { text: file.text, encoding: file.encoding } : null];
    }),
  );
}

/** Keeps `usePlugins` in step with one open mod, with one call to the host at a time. */
class PluginSync {
  private sent: { readonly state: string; readonly files: ModFiles } | undefined;
  private timer: number | undefined;
  private listings: Promise<void> = Promise.resolve();
  private isWanted = false;
  private retry = false;

  constructor(private readonly root: string) {}

  private get isActive(): boolean {
    return active?.sync === this;
  }

  soon(): void {
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.refresh(), pause);
  }

  /** It resolves once the list is current. The checks follow in their own time. */
  async refresh(retry = false): Promise<void> {
    this.retry ||= retry;
    await (this.listings = this.listings.then(() => this.list()));
    this.isWanted = true;
    if (this.isActive && !usePlugins.getState().isRunning) void this.runWhileWanted();
  }

  private async list(): Promise<void> {
    if (!this.isActive) return;
    const manifest = currentOpenMod().mod.files[manifestPath]?.text ?? '';
    const known = usePlugins.getState().listing?.stamp ?? null;
    const listing = this.valueOf(await host.listPlugins({ root: this.root, manifest, known }));
    if (listing) usePlugins.setState({ listing });
  }

  private valueOf<T>(result: Result<T>): T | undefined {
    if (!this.isActive) return undefined;
    const failure = result.ok ? undefined : result.failure.message;
    if (failure !== usePlugins.getState().failure) usePlugins.setState({ failure });
    return result.ok ? result.value : undefined;
  }

  private async runWhileWanted(): Promise<void> {
    while (this.isWanted && this.isActive) {
      const { listing, run, isAwake } = usePlugins.getState();
      const [{ mod }, retry] = [currentOpenMod(), this.retry];
      this.isWanted = this.retry = false;
      const isCurrent = run?.mod === mod && run.stamp === listing?.stamp;
      const canRun = pluginsOf(listing, run).some(({ state }) => state === 'ready' || state === 'failed');
      if (!isAwake || !canRun || (isCurrent && !retry)) return;
      usePlugins.setState({ isRunning: true });
      await this.run(mod, retry);
      if (this.isActive) usePlugins.setState({ isRunning: false });
    }
  }

  private async run(mod: Mod, retry: boolean): Promise<void> {
    const { root, sent } = this;
    const state = crypto.randomUUID();
    const changes = changesSince(sent?.files ?? {}, mod.files);
    const result = await host.runPlugins({ root, base: sent?.state ?? null, state, changes, retry });
    this.sent = result.ok ? { state, files: mod.files } : undefined;
    // Another tab has had its turn since.
    if (sent && !result.ok && result.failure.code === 'conflict') return this.run(mod, retry);
    const run = this.valueOf(result);
    if (run) usePlugins.setState({ run: { ...run, mod } });
    if (run && run.stamp !== usePlugins.getState().listing?.stamp) this.soon();
    return undefined;
  }
}

let active: { readonly sync: PluginSync; readonly stop: () => void } | undefined;

export function startPlugins(root: string): void {
  const sync = new PluginSync(root);
  const soon = (): void => sync.soon();
  const stopFollowingEdits = useModStore.subscribe(({ open }, { open: before }) => {
    if (open?.mod === before?.mod) return;
    if (open?.mod.files !== before?.mod.files && !usePlugins.getState().isAwake)
      usePlugins.setState({ isAwake: true });
    soon();
  });
  const stopFollowingDisk = host.subscribe(
    (event) => event.kind === 'disk-changed' && event.root === root && soon(),
  );
  // Trust may have changed in a terminal, and a dependency's files are not watched.
  window.addEventListener('focus', soon);
  const stop = (): void => {
    stopFollowingEdits();
    stopFollowingDisk();
    window.removeEventListener('focus', soon);
  };
  active = { sync, stop };
  void sync.refresh();
}

export function stopPlugins(): void {
  active?.stop();
  active = undefined;
  usePlugins.setState(usePlugins.getInitialState());
}

export function runPluginsNow(): void {
  usePlugins.setState({ isAwake: true });
  void active?.sync.refresh(true);
}

/** Gives why the change was refused, if it was. */
export async function changeTrust(change: Promise<Result<null>>): Promise<string | undefined> {
  const result = await change;
  await active?.sync.refresh();
  return result.ok ? undefined : result.failure.message;
}
