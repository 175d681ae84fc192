import { benchCourt } from './court.js';
import { benchRules } from './rules.js';

const [name, ...flags] = process.argv.slice(2);
({ rules: benchRules, court: benchCourt })[name]({ whole: flags.includes('--whole') });
