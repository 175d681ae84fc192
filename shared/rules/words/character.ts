import { profile } from '../../game/fall-of-an-empire.ts';
import { count, text, truth, type Word, word } from '../word.ts';

const of = 'character';

export const statWords: readonly Word[] = profile.stats.map(({ name, getter, evidence }) =>
  word({
    name: name.toLowerCase(),
    help: `The character’s ${name}.`,
    of,
    gives: { kind: 'number', usual: [0, 100], step: 1 },
    fact: `Stats.${name}`,
    sample: 0,
    script: `{it}.Stats.${getter}()`,
    evidence,
    adjusted: 'by-binding',
  }),
);

function namePart(name: string, help: string, sample: string): Word {
  return word({ name, help, of, gives: text, sample });
}

export const characterWords: readonly Word[] = [
  ...statWords,
  word({
    name: 'honour',
    help: 'From -1, dreaded, to 1, honoured.',
    of,
    gives: { kind: 'number', usual: [-1, 1], step: 0.01 },
    sample: 0,
    adjusted: 'by-binding',
  }),
  word({ name: 'age', help: 'In whole years.', of, gives: count(90), sample: 35 }),
  word({
    name: 'sex',
    help: 'Male or Female.',
    of,
    gives: { kind: 'choice', options: ['Male', 'Female'] },
    sample: 'Male',
  }),
  word({
    name: 'fame',
    help: 'How widely the character is known.',
    of,
    gives: { kind: 'number', usual: [0, 1000], step: 1 },
    sample: 0,
    adjusted: 'by-binding',
  }),
  word({
    name: 'opinion',
    help: 'What the character thinks of the player’s ruler, from -100 to 100.',
    of,
    gives: { kind: 'number', limits: [-100, 100], usual: [-100, 100], step: 1 },
    sample: 0,
    changed: true,
  }),
  // After the activities in the game's interface code.
  word({
    name: 'role',
    help: 'What the character does in the realm.',
    of,
    gives: {
      kind: 'choice',
      options: ['Courtier', 'Ruler', 'Heir', 'Governor', 'Commander', 'Diplomat', 'Spy'],
    },
    sample: 'Courtier',
  }),
  word({
    name: 'has_trait',
    help: 'Whether the character has this trait.',
    of,
    takes: [{ kind: 'class', base: 'UTrait' }],
    gives: truth,
    fact: 'traits',
    sample: [],
  }),
  word({
    name: 'culture',
    help: 'The character’s culture.',
    of,
    gives: { kind: 'class', base: 'UCulture' },
    sample: null,
  }),
  word({
    name: 'religion',
    help: 'The character’s religion.',
    of,
    gives: { kind: 'class', base: 'UReligion' },
    sample: null,
  }),
  namePart('first_name', 'The character’s own name.', 'Gaius'),
  namePart('last_name', 'The name of their family.', 'Varro'),
  namePart('epithet', 'Such as “the Wise”. It may be empty.', ''),
  namePart('title', 'Such as “Emperor”. It may be empty.', ''),
];
