import { builtInLexicon } from '../../rules/lexicon.ts';
import { keywords } from '../../rules/text/names.ts';
import { storyWords } from './story-words.ts';

const reserved = [
  ...keywords,
  'ruler',
  'realm',
  'stage',
  'exists',
  'alive',
  'faction',
  'to',
  'days',
  'week',
  'weeks',
  'month',
  'months',
  'year',
  'years',
];

/** Their names are the same in every mod. */
const ofStories = storyWords({
  prefix: '',
  factionType: '',
  story: { version: 1 },
  lexicon: builtInLexicon,
  events: [],
  chains: [],
  classesOf: () => [],
  mods: [],
}).map(({ name }) => name);

/** Whether rule text in an event gives this name, in lower case, a meaning of its own. */
export function isReservedName(name: string): boolean {
  return reserved.includes(name) || ofStories.includes(name);
}
