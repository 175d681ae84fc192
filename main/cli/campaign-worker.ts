import { parentPort, workerData } from 'node:worker_threads';
import { tallyCampaigns } from '../../shared/campaign/campaign.ts';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import type { Briefing } from './campaign-threads.ts';

const { files, unreadable, order } = workerData as Briefing;
const mod = readMod(files, profile, { unreadable });

parentPort?.on('message', ([from, to]: [number, number]) => {
  parentPort?.postMessage(tallyCampaigns(mod, order, from, to));
});
