import { seasons } from '../../game/calendar.ts';
import { count, share, truth, type Word, word } from '../word.ts';

const of = 'moment';

export const momentWords: readonly Word[] = [
  word({
    name: 'season',
    help: 'The time of year.',
    of,
    gives: { kind: 'choice', options: seasons, enum: 'ESeason' },
    sample: 'Winter',
  }),
  word({ name: 'day', help: 'Days since the game began.', of, gives: count(3360), sample: 0 }),
  word({
    name: 'chance',
    help: 'Holds this often, rolled afresh each time that the rule is asked.',
    takes: [{ ...share, limits: [0, 1], usual: [0, 1] }],
    gives: truth,
    script: 'Math::FRand() < {0}',
    evidence: 'documented',
    rolls: true,
  }),
];

/** Only `FormatPersonName` can ask this, since it reads that method's second parameter. */
export const shortForm: Word = word({
  name: 'short_form',
  help: 'Whether the game wants the name kept short.',
  of,
  gives: truth,
  sample: false,
});
