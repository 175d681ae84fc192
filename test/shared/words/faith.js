import { modOf } from '../mods.js';

export const faithPath = 'Studio/extensions/faith.json';

export const faithWords = [
  {
    name: 'piety',
    of: 'character',
    type: 'number',
    min: 0,
    max: 100,
    sample: 40,
    addedBy: 'modifiers-and-events',
  },
  {
    name: 'vows',
    of: 'character',
    type: 'number',
    whole: true,
    min: 0,
    max: 5,
    addedBy: 'events',
    script: 'Faith::Count({it}, n"Vows")',
  },
  { name: 'zeal', of: 'character', type: 'number', sample: 7, script: '{it}.Stats.GetZeal()' },
  { name: 'creed', of: 'character', type: 'choice', options: ['Devout', 'Never', 'Tax'] },
  { name: 'patron', of: 'character', type: 'class', base: 'UTrait' },
  { name: 'holy_name', of: 'character', type: 'text', sample: 'Bede' },
  { name: 'is_blessed', label: 'Blessed', of: 'faction', type: 'truth' },
  {
    name: 'tithe',
    label: 'Desátek',
    of: 'settlement',
    type: 'number',
    percent: true,
    addedBy: 'modifiers-and-events',
  },
  { name: 'heresy', of: 'settlement', type: 'number', min: 0, max: 100, addedBy: 'events', better: 'lower' },
  { name: 'has_relic', of: 'army', type: 'truth', script: '{it}.bRelic' },
];

export const declaring = (words = faithWords) => ({
  [faithPath]: JSON.stringify({ version: 1, words }, null, 2),
});

/** Its class `UA` is empty. */
export const faithMod = (base = 'UTrait', files = {}) =>
  modOf({ ...declaring(), 'Script/A.as': `class UA : ${base}\n{\n}\nclass USaint : UTrait {}\n`, ...files });

export const redeclare = (words) => ({
  kind: 'write-file',
  file: faithPath,
  text: declaring(words)[faithPath],
});
export const undeclare = { kind: 'delete-file', file: faithPath };
export const bind = (name, code) => ({ kind: 'set-binding', name, code });
