import { expect, test } from 'vitest';
import { columnsOf } from '../../../renderer/screens/world/columns.ts';
import { castPath } from '../../../shared/cast/cast-schema.ts';
import { castWarnings } from '../../../shared/cast/cast-warnings.ts';
import { readCast } from '../../../shared/cast/read-cast.ts';
import { rosters } from '../../../shared/cast/rosters.ts';
import { castEdits } from '../../../shared/cast/write-cast.ts';
import { lexiconOf } from '../../../shared/rules/lexicon.ts';
import { asked, castOf, linesOf } from '../cast/reasons/kit.js';
import { edited, set } from '../mods.js';
import { ruled, setRule } from '../rules/kit.js';
import { run } from '../simulation/kit.js';
import { faithMod, undeclare } from './faith.js';

const gaining = (rule, files) => ruled(faithMod('UTrait', files), 'CanBeGained', rule);
const withCast = (facts) => ({ [castPath]: JSON.stringify(castOf({}, facts)) });

test.each([
  ['piety > 60', { piety: 55 }, '*false: Piety 55, needs above 60', 'Piety 55 → 61'],
  ['zeal < 7', {}, '*false: Zeal 7, needs below 7', 'Zeal 7 → 6'],
  ['vows > 5', {}, '*false: Vows 0, needs above 5', undefined],
  ['creed is Devout', { creed: 'Tax' }, '*false: Creed Tax, needs Devout', 'Creed Tax → Devout'],
  ['patron is Saint', {}, '*false: Patron none, needs Saint', 'Patron none → Saint'],
  ['is_blessed', {}, '*false: Blessed: no, needs yes', 'Blessed: no → yes'],
])('%s has its reason and its what-if', (rule, facts, line, flip) => {
  const reasons = asked(gaining(rule), castOf({}, facts));
  expect([linesOf(reasons), reasons.flip?.text]).toEqual([[line], flip]);
});

test('each roster has a column for its own words', () => {
  const lexicon = lexiconOf(faithMod().profile);
  const declared = (roster) =>
    columnsOf(lexicon, roster).flatMap(({ key }) => (lexicon.find(key)?.isDeclared ? key : []));
  expect(rosters.map(declared)).toEqual([
    ['piety', 'vows', 'zeal', 'creed', 'patron', 'holy_name'],
    ['is_blessed'],
    ['tithe', 'heresy'],
    ['has_relic'],
  ]);
});

test('a value that its word cannot have is warned of, and the rest of the world works', () => {
  const mod = gaining('piety > 60', withCast({ piety: 'high', vow: 1, zeal: 3 }));
  const source = readCast(mod);
  expect(castWarnings(mod, source).map(({ message }) => message.replace(/^.*?: /, ''))).toEqual([
    '"vow" is ignored. Did you mean "vows"?',
    '"piety" must be a number, not "high", so the word’s sample is used.',
  ]);
  expect(asked(mod, source.cast).flip.text).toBe('Piety 40 → 61');
});

test('the world keeps the values of a word that is removed, through edits too', () => {
  const mod = edited(faithMod('UTrait', withCast({ piety: 90 })), undeclare);
  const later = edited(mod, ...castEdits(mod, (cast) => ({ ...cast, day: 5 })));
  expect(readCast(later).cast).toMatchObject({ day: 5, characters: [{ piety: 90 }] });
});

test('at court, one trait’s modifier earns another, whether or not every rule is asked each time', () => {
  const mod = edited(
    gaining('piety >= 50'),
    setRule('CanBeGained', 'zeal > 8 and day > 100', { class: 'USaint' }),
    setRule('Apply', 'piety +10', { class: 'USaint' }),
    set('UA', 'bCanBeGained', true),
    set('USaint', 'bCanBeGained', true),
  );
  const [zealot] = castOf({}, { zeal: 9, age: 20 }).characters;
  const world = { characters: [zealot, { ...zealot, name: 'Other', zeal: 1 }] };
  const [quick, plain] = [false, true].map((isPlain) =>
    run(mod, { world, size: 2, years: 1, plain: isPlain }),
  );
  expect([quick.trait('UA').holders[1], quick.trait('UA').holders.at(-1)]).toEqual([0, 1]);
  expect(quick.result.stats.find(({ name }) => name === 'Piety').spreads.at(-1)).toEqual([
    40, 40, 40, 50, 50,
  ]);
  expect(quick.result).toEqual(plain.result);
});
