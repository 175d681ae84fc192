import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Lane, runBatch } from '../../shared/campaign/batch.ts';
import { tallyCampaigns } from '../../shared/campaign/campaign.ts';
import type { Order } from '../../shared/campaign/settings.ts';
import type { Tally } from '../../shared/campaign/tally.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { appFolder } from '../services/app-files.ts';

export interface Briefing extends Pick<Mod, 'files' | 'unreadable'> {
  readonly order: Order;
}

function threadLane(worker: Worker): Lane {
  return async (from, to) => {
    worker.postMessage([from, to]);
    const [tally] = await once(worker, 'message');
    return tally as Tally;
  };
}

/** A single worker is this thread. Of several it is none, since they would wait for it to hand out work. */
export async function tallyOnThreads(
  mod: Mod,
  order: Order,
  workers: number,
  onProgress: (done: number) => void,
): Promise<Tally> {
  const { runs } = order.settings;
  const length = Math.min(workers, runs);
  if (length === 1)
    return runBatch(runs, [(from, to) => Promise.resolve(tallyCampaigns(mod, order, from, to))], onProgress);
  const workerData: Briefing = { files: mod.files, unreadable: mod.unreadable, order };
  const threads = Array.from(
    { length },
    () => new Worker(join(appFolder, 'cli/campaign-worker.js'), { workerData }),
  );
  try {
    return await runBatch(runs, threads.map(threadLane), onProgress);
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
