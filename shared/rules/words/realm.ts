import { count, truth, type Word, word } from '../word.ts';

export const realmWords: readonly Word[] = [
  word({
    name: 'at_war',
    help: 'Whether the faction is at war.',
    of: 'faction',
    gives: truth,
    sample: false,
  }),
  word({
    name: 'treasury',
    help: 'The faction’s gold.',
    of: 'faction',
    gives: { kind: 'number', usual: [0, 10_000], step: 1 },
    sample: 1000,
    changed: true,
  }),
  word({
    name: 'army_strength',
    help: 'How many troops the army has.',
    of: 'army',
    gives: count(20_000),
    sample: 2000,
    changed: true,
  }),
  word({
    name: 'army_morale',
    help: 'From 0 to 100.',
    of: 'army',
    gives: { ...count(100), limits: [0, 100] },
    sample: 75,
    changed: true,
  }),
];
