import { benchCampaigns } from './campaigns.js';
import { benchCourt } from './court.js';
import { benchRules } from './rules.js';

const [name, ...flags] = process.argv.slice(2);
await { rules: benchRules, court: benchCourt, campaigns: benchCampaigns }[name]({
  whole: flags.includes('--whole'),
  small: flags.includes('--small'),
});
