import type { Draft, Failure, HostCalls } from '../host/contract.ts';
import { draftsOf, sameDraft, sameDrafts } from './drafts.ts';
import { takeDisk } from './outside-changes.ts';
import { markSaved, planSave } from './save-plan.ts';
import type { Workspace } from './workspace.ts';

/** Where the workspace lives. The user edits on while the host is at work, so it is read afresh each time. */
export interface WorkspaceCell {
  readonly get: () => Workspace;
  readonly set: (workspace: Workspace) => void;
}

type SyncHost = Pick<HostCalls, 'readMod' | 'commit' | 'saveDrafts'>;

/** How often a commit may find that the disk has changed again before that counts as a failure. */
const mostAttempts = 3;

/**
 * Keeps one mod's folder and workspace in step. Its calls to the host never overlap, so a read cannot
 * mistake a save in flight for an outside change. It has no clock: its owner says when to run.
 */
export class DiskSync {
  readonly #host: SyncHost;
  readonly #root: string;
  readonly #cell: WorkspaceCell;
  #queue: Promise<unknown> = Promise.resolve();
  #mustRead = false;
  /** Undefined while it is not known what the host holds. */
  #storedDrafts: readonly Draft[] | undefined;
  /** All of this window's drafts that the host may hold. */
  #sentDrafts: readonly Draft[];

  constructor(host: SyncHost, root: string, cell: WorkspaceCell, storedDrafts: readonly Draft[]) {
    this.#host = host;
    this.#root = root;
    this.#cell = cell;
    this.#storedDrafts = storedDrafts;
    this.#sentDrafts = storedDrafts;
  }

  diskChanged(): void {
    this.#mustRead = true;
  }

  /** True when all that the user has done is on disk or among the stored drafts. */
  isSafe(): boolean {
    const drafts = draftsOf(this.#cell.get());
    return drafts.length === 0 || sameDrafts(drafts, this.#storedDrafts ?? []);
  }

  /** Reloads, saves and stores drafts, after any run that is under way. `onPurpose` saves broken files too. */
  run(onPurpose = false): Promise<Failure | undefined> {
    const result = this.#queue.then(async () => {
      const failure = await this.#save(onPurpose, 1);
      const draftFailure = await this.#storeDrafts();
      return failure ?? draftFailure;
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #read(): Promise<Failure | undefined> {
    if (!this.#mustRead && this.#cell.get().conflicts.size === 0) return undefined;
    this.#mustRead = false;
    const read = await this.#host.readMod({ root: this.#root });
    if (!read.ok) {
      this.#mustRead = true;
      return read.failure;
    }
    this.#cell.set(takeDisk(this.#cell.get(), read.value));
    return undefined;
  }

  async #save(onPurpose: boolean, attempt: number): Promise<Failure | undefined> {
    const readFailure = await this.#read();
    if (readFailure) return readFailure;
    // Drafts go first, so that a crash during the commit loses nothing. If they fail, saving matters the more.
    await this.#storeDrafts();
    const { changes } = planSave(this.#cell.get(), onPurpose);
    if (changes.length === 0) return undefined;
    const result = await this.#host.commit({ root: this.#root, changes });
    if (result.ok) {
      this.#cell.set(markSaved(this.#cell.get(), changes, result.value));
      return undefined;
    }
    this.#mustRead = true;
    const { code } = result.failure;
    if (code === 'offline') this.#cell.set({ ...this.#cell.get(), unconfirmed: changes });
    return code === 'conflict' && attempt < mostAttempts
      ? this.#save(onPurpose, attempt + 1)
      : result.failure;
  }

  async #storeDrafts(): Promise<Failure | undefined> {
    const drafts = draftsOf(this.#cell.get());
    if (this.#storedDrafts && sameDrafts(drafts, this.#storedDrafts)) return undefined;
    const result = await this.#host.saveDrafts({ root: this.#root, drafts, replaces: this.#sentDrafts });
    this.#storedDrafts = result.ok ? drafts : undefined;
    const earlier = this.#sentDrafts.filter((sent) => !drafts.some((draft) => sameDraft(draft, sent)));
    this.#sentDrafts = result.ok ? drafts : [...drafts, ...earlier];
    return result.ok ? undefined : result.failure;
  }
}
