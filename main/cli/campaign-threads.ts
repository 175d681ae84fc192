import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Lane, runBatch } from '../../shared/campaign/batch.ts';
import { tallyCampaigns } from '../../shared/campaign/campaign.ts';
import { type Results, resultsOf } from '../../shared/campaign/results.ts';
import type { Order } from '../../shared/campaign/settings.ts';
import type { Tally } from '../../shared/campaign/tally.ts';
import type { Mod, ModSource } from '../../shared/mod/model.ts';
import { sourceOf } from '../../shared/mod/read-mod.ts';
import { appFolder } from '../services/app-files.ts';

export interface Briefing extends ModSource {
  readonly order: Order;
}

/** A range of campaigns to play, which is answered with their tally, or a tally to make the results of. */
export type Errand = { readonly from: number; readonly to: number } | { readonly total: Tally };

async function ask<Answer>(worker: Worker, errand: Errand): Promise<Answer> {
  worker.postMessage(errand);
  const [answer] = await once(worker, 'message');
  return answer as Answer;
}

/** A single worker is this thread. Of several it is none, since they would wait for it to hand out work. */
export async function playOnThreads(
  mod: Mod,
  order: Order,
  workers: number,
  onProgress: (done: number) => void,
): Promise<Results> {
  const { runs } = order.settings;
  const length = Math.min(workers, runs);
  if (length === 1) {
    const here: Lane = (from, to) => Promise.resolve(tallyCampaigns(mod, order, from, to));
    return resultsOf(mod, order, await runBatch(runs, [here], onProgress));
  }
  const workerData: Briefing = { ...sourceOf(mod), order };
  const start = (): Worker => new Worker(join(appFolder, 'cli/campaign-worker.js'), { workerData });
  const first = start();
  const threads = [first, ...Array.from({ length: length - 1 }, start)];
  try {
    const lanes = threads.map(
      (thread): Lane =>
        (from, to) =>
          ask(thread, { from, to }),
    );
    // A worker has the events' script written already, which this thread would have to do with every other core idle.
    return await ask(first, { total: await runBatch(runs, lanes, onProgress) });
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
