import { parentPort, workerData } from 'node:worker_threads';
import { tallyCampaigns } from '../../shared/campaign/campaign.ts';
import { resultsOf } from '../../shared/campaign/results.ts';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import type { Briefing, Errand } from './campaign-threads.ts';

const { order, ...source } = workerData as Briefing;
const mod = readMod(source.files, profile, source);

parentPort?.on('message', (errand: Errand) => {
  parentPort?.postMessage(
    'total' in errand
      ? resultsOf(mod, order, errand.total)
      : tallyCampaigns(mod, order, errand.from, errand.to),
  );
});
