import type { Link } from '../rules/vocabulary.ts';
import type { Subject } from '../rules/word.ts';
import { statNames, type Cast, worldLinks } from './cast-schema.ts';
import type { Member } from './facts.ts';
import { armiesOf, settlementsOf } from './scenes.ts';

/** One of the sample world's lists. */
export interface Roster {
  readonly key: 'characters' | 'factions' | 'settlements' | 'armies';
  readonly subject: Subject;
  readonly label: string;
  /** What previews use: the world's own, or the defaults that stand in for none. */
  readonly members: (cast: Cast) => readonly Member[];
  readonly newcomer: Member;
}

export const characterRoster: Roster = {
  key: 'characters',
  subject: 'character',
  label: 'Characters',
  members: (cast) => cast.characters,
  newcomer: { name: 'Newcomer', stats: Object.fromEntries(statNames.map((name) => [name, 50])) },
};

export const rosters: readonly Roster[] = [
  characterRoster,
  {
    key: 'factions',
    subject: 'faction',
    label: 'Factions',
    members: (cast) => cast.factions ?? [],
    newcomer: { name: 'New faction' },
  },
  {
    key: 'settlements',
    subject: 'settlement',
    label: 'Settlements',
    members: settlementsOf,
    newcomer: { name: 'New settlement' },
  },
  { key: 'armies', subject: 'army', label: 'Armies', members: armiesOf, newcomer: { name: 'New army' } },
];

export function linksFrom({ subject }: Roster): readonly Link[] {
  return worldLinks.filter(({ from }) => from === subject);
}

export function namesOf(cast: Cast, subject: Subject): readonly string[] {
  const roster = rosters.find((candidate) => candidate.subject === subject);
  return roster?.members(cast).map(({ name }) => name) ?? [];
}
