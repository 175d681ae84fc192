import { type Remote, wrap } from 'comlink';
import { create } from 'zustand';
import { type Lane, runBatch } from '../../../shared/campaign/batch.ts';
import type { Results } from '../../../shared/campaign/results.ts';
import type { Order } from '../../../shared/campaign/settings.ts';
import type { ModFiles } from '../../../shared/mod/files.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { sourceOf } from '../../../shared/mod/read-mod.ts';
import { useModStore } from '../../state/mod-store.ts';
import type { CampaignWorker } from './campaign-worker.ts';

export interface FinishedBatch {
  readonly results: Results;
  readonly order: Order;
  readonly files: ModFiles;
}

/** It outlives the screen, so that a modder can mend an event and come back to the list. */
interface CampaignsState {
  readonly running: { readonly workers: readonly Worker[]; readonly percent: number } | undefined;
  readonly finished: FinishedBatch | undefined;
  readonly failure: string | undefined;
}

const blank: CampaignsState = { running: undefined, finished: undefined, failure: undefined };

export const useCampaigns = create<CampaignsState>(() => blank);

/** Each holds a copy of the mod and its compiled script. */
const mostWorkers = 16;

export function cancelBatch(): void {
  for (const worker of useCampaigns.getState().running?.workers ?? []) worker.terminate();
  useCampaigns.setState({ running: undefined });
}

export function startBatch(mod: Mod, order: Order): void {
  cancelBatch();
  const { runs } = order.settings;
  const workers = Array.from(
    { length: Math.min(navigator.hardwareConcurrency || 1, mostWorkers, runs) },
    () => new Worker(new URL('./campaign-worker.ts', import.meta.url), { type: 'module' }),
  );
  const isCurrent = (): boolean => useCampaigns.getState().running?.workers === workers;
  const end = (outcome: Partial<CampaignsState>): void => {
    if (!isCurrent()) return;
    cancelBatch();
    useCampaigns.setState(outcome);
  };
  const fail = (cause: unknown): void =>
    end({
      failure: cause instanceof Error || cause instanceof ErrorEvent ? cause.message : 'It could not start.',
    });
  const progress = (done: number): void => {
    if (isCurrent())
      useCampaigns.setState({ running: { workers, percent: Math.floor((100 * done) / runs) } });
  };
  const laneOf = (remote: Remote<CampaignWorker>): Lane => {
    const opening = remote.open(sourceOf(mod));
    return (from, to) => opening.then(() => remote.tally(order, from, to));
  };

  for (const worker of workers) worker.addEventListener('error', fail);
  useCampaigns.setState({ running: { workers, percent: 0 }, failure: undefined });
  const remotes = workers.map((worker) => wrap<CampaignWorker>(worker));
  runBatch(runs, remotes.map(laneOf), progress)
    .then((tally) => remotes[0]?.results(order, tally))
    .then((results) => end({ finished: results && { results, order, files: mod.files } }), fail);
}

useModStore.subscribe(({ open }, before) => {
  if (open?.root === before.open?.root) return;
  cancelBatch();
  useCampaigns.setState(blank);
});
