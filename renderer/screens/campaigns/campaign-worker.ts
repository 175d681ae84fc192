import { expose } from 'comlink';
import { tallyCampaigns } from '../../../shared/campaign/campaign.ts';
import { type Results, resultsOf } from '../../../shared/campaign/results.ts';
import type { Order } from '../../../shared/campaign/settings.ts';
import type { Tally } from '../../../shared/campaign/tally.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import type { Mod, ModSource } from '../../../shared/mod/model.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';

let opened: Mod | undefined;

function mod(): Mod {
  if (!opened) throw new Error('No mod is open.');
  return opened;
}

const campaignWorker = {
  open(source: ModSource): void {
    opened = readMod(source.files, profile, source);
  },
  tally: (order: Order, from: number, to: number): Tally => tallyCampaigns(mod(), order, from, to),
  results: (order: Order, tally: Tally): Results => resultsOf(mod(), order, tally),
};

export type CampaignWorker = typeof campaignWorker;

expose(campaignWorker);
