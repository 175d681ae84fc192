import { expect, test } from 'vitest';
import { castWarnings } from '../../../shared/cast/cast-warnings.ts';
import { addMembers, removeMember, replaceMember, replaceWorld } from '../../../shared/cast/change-world.ts';
import { parseCast } from '../../../shared/cast/read-cast.ts';
import { rosters } from '../../../shared/cast/rosters.ts';
import { flawsOf } from '../../../shared/cast/world-flaws.ts';
import { builtInLexicon } from '../../../shared/rules/lexicon.ts';
import { character, modOf } from './sample-mod.js';

const [characters, factions, settlements] = rosters;
const world = {
  version: 1,
  characters: [character({}, { faction: 'Red' }), character({}, { name: 'Red', faction: 'Blue' })],
  factions: [{ name: 'Red' }, { name: 'Blue' }],
  settlements: [{ name: 'Ford', faction: 'Red' }],
  armies: [{ name: 'Host', commander: 'Red' }],
};
const renamed = (cast, roster, index, name) =>
  replaceMember(cast, roster, index, { ...roster.members(cast)[index], name });
const linksIn = (cast) =>
  [...cast.characters, ...cast.settlements, ...cast.armies].map((one) => one.faction ?? one.commander);

test('a new name takes its own links with it, and no others', () => {
  expect(linksIn(renamed(world, factions, 0, 'Rose'))).toEqual(['Rose', 'Blue', 'Rose', 'Red']);
  expect(linksIn(renamed(world, characters, 1, 'Rufus'))).toEqual(['Red', 'Blue', 'Red', 'Rufus']);
});

test('links never pass to a namesake', () => {
  const twins = renamed(world, factions, 0, 'Blue');
  expect(linksIn(twins)).toEqual(linksIn(world));
  expect(linksIn(renamed(twins, factions, 1, 'Navy'))).toEqual(linksIn(world));
  expect(linksIn(removeMember(twins, factions, 0))).toEqual(linksIn(world));
});

test('links go with what they led to', () => {
  const rest = removeMember(world, factions, 0);
  expect([linksIn(rest), flawsOf(rest, builtInLexicon)]).toEqual([[undefined, 'Blue', undefined, 'Red'], []]);
});

test('a change to a default settlement keeps the others, and writes no other list', () => {
  const bare = { version: 1, characters: world.characters };
  expect(renamed(bare, settlements, 0, 'Ash').settlements.map(({ name }) => name)).toEqual([
    'Ash',
    'Saltgate',
    'Aurelia Magna',
  ]);
  expect(Object.keys(renamed(bare, characters, 0, 'Eve'))).toEqual(['version', 'characters']);
});

test('those who are added get free names', () => {
  const added = addMembers(world, factions, [{ name: 'Red' }, { name: 'Red 2' }, { name: 'Green' }]);
  expect(added.factions.map(({ name }) => name)).toEqual(['Red', 'Blue', 'Red 2', 'Red 3', 'Green']);
});

test('another world leaves nothing of the old but assumptions and the modder’s own keys', () => {
  const kept = { assumptions: { gettersIncludeBonuses: false }, notes: 'mine' };
  const empty = { version: 1, characters: [] };
  expect(replaceWorld({ ...world, day: 9, ...kept }, empty)).toEqual({ ...empty, ...kept });
});

const file = (rest) => `{"version": 1, "characters": [],\n${rest}}`;

test.each([
  ['"factions": [{"name": "Red"},\n{"name": "Red"}]', 3, 'Another faction is already called Red.'],
  ['"factions": [{"name": " "}]', 2, 'The faction in row 1 has no name.'],
  [
    '"factions": [{"name": "Red"}], "settlements": [{"name": "Ford",\n"faction": "red"}]',
    3,
    'Did you mean Red?',
  ],
  ['"armies": [{"name": "Host", "commander": "Bo"}]', 2, 'Host: there is no character called Bo'],
  [
    '"settlements": [{"name": "Ford", "Population": 1}]',
    2,
    'Ford: "Population" is ignored. Did you mean "population"?',
  ],
  ['"Armies": []', 2, '"Armies" is ignored. Did you mean "armies"?'],
])('%s draws a warning', (rest, line, message) => {
  expect(castWarnings(modOf({}), parseCast(file(rest)))).toEqual([
    { line, message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['"day": 1.5', '"day" must be a whole number, not 1.5.'],
  ['"armies": [{"name": "A", "army_morale": 101}]', '"army_morale" of army 1 must lie between 0 and 100.'],
  ['"factions": [{"name": "A", "at_war": "yes"}]', '"at_war" of faction 1 must be true or false'],
  ['"settlements": [{"population": 5}]', 'Settlement 1 has no "name".'],
])('%s is refused', (rest, message) => {
  expect(parseCast(file(rest)).fault).toEqual({ line: 2, message: expect.stringContaining(message) });
});
