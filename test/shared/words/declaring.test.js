import { expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { withWords } from '../../../shared/mod/extension/words.ts';
import { lexiconOf } from '../../../shared/rules/lexicon.ts';
import { faithWords } from './faith.js';

const faith = withWords(profile, faithWords);
const grace = { name: 'grace', of: 'character', type: 'number' };
const choice = (...options) => ({ type: 'choice', options });

test('sound words join a profile that is plain data, and leave the stock one alone', () => {
  expect(faith.faults).toEqual([]);
  const names = (one) => lexiconOf(one).declared.map(({ name }) => name);
  expect(names(structuredClone(faith.profile))).toEqual(faithWords.map(({ name }) => name));
  expect(names(profile)).toEqual([]);
});

test.each([
  [{ name: 'Grace' }, ['name'], 'cannot name a word'],
  [{ name: 'a b' }, ['name'], 'cannot name a word'],
  [{ name: '__proto__' }, ['name'], 'cannot name a word'],
  [{ name: 'age' }, ['name'], 'a built-in word'],
  [{ name: 'piety' }, ['name'], 'declared already'],
  ...['not', 'times_seen', 'alive', 'months', 'traits', 'hide', 'constructor'].map((name) => [
    { name },
    ['name'],
    'has a meaning',
  ]),
  [{ name: 'kill' }, ['name'], 'the binding Kill'],
  [{ name: 'add_piety' }, ['name'], 'the binding AddPiety'],
  [{ name: 'resource', addedBy: 'events' }, ['name'], 'the binding AddResource'],
  [{ name: 'f_string' }, ['name'], 'FString in script'],
  [{ min: 5, max: 5 }, ['max'], 'must lie above'],
  [{ whole: true, max: 0.5 }, ['max'], 'not a whole number'],
  [{ whole: true, percent: true }, ['percent'], 'whole number'],
  [{ max: 5, sample: 6 }, ['sample'], 'must be at most 5, not 6'],
  [{ sample: '6' }, ['sample'], 'must be a number, not "6"'],
  [{ of: 'army', addedBy: 'modifiers-and-events' }, ['addedBy'], 'a character or a settlement'],
  [{ type: 'truth', min: 0 }, ['min'], 'is for a number'],
  [choice('One'), ['options'], 'two options'],
  [choice('One', 'ONE'), ['options', 1], 'listed twice'],
  [choice('One', 'None'), ['options', 1], 'an empty name'],
  [choice('One', 'x"); Kill('), ['options', 1], 'cannot be an option'],
  [{ ...choice('One', 'Two'), sample: 'Three' }, ['sample'], 'one of One, Two'],
  [{ type: 'class', base: 'UTriat' }, ['base'], 'Did you mean UTrait?'],
  [{ of: 'faction', script: '{it}.Grace' }, ['script'], 'not published'],
  ...[
    ['GetGrace()', 'exactly once'],
    ['Pick({it}, {it})', 'exactly once'],
    ['{it}.Get({0})', 'no braces'],
    ['{it}.Grace; Kill()', 'not one expression'],
    ['{it}.Grace // so', 'not one expression'],
    ['{it}.Get(', 'not one expression'],
    ['{it}', 'one call or property'],
    ['{it}()', 'one call or property'],
    ['{it}.Grace = 1', 'one call or property'],
    ['{it}.Grace * 2', 'one call or property'],
    ['{it}.Get(Level)', 'one call or property'],
    ['Of("{it}")', 'one call or property'],
    ['My{it}.Grace', 'one call or property'],
    ['TinBridge::Age({it})', 'the game’s own call'],
    ['{it}.Stats.Tactics', 'script of tactics'],
    ['{it}.Stats', 'script of tactics'],
    ['Faith::Count( {it} , n"Vows" )', 'script of vows'],
  ].map(([script, cause]) => [{ script }, ['script'], cause]),
])('%j is refused at its place, and costs no other word', (keys, path, cause) => {
  const merged = withWords(faith.profile, [{ ...grace, name: 'first' }, Object.assign({ ...grace }, keys)]);
  expect(merged.faults).toEqual([{ path: [1].concat(path), message: expect.stringContaining(cause) }]);
  expect(merged.profile.words.at(-1).name).toBe('first');
});

test('one call serves several words, by their arguments or their subjects', () => {
  const words = [
    { ...grace, script: 'Faith::Count({it}, n"Grace")' },
    { ...grace, name: 'relics', of: 'army', script: 'Faith::Count({it}, n"Vows")' },
  ];
  expect(withWords(faith.profile, words).faults).toEqual([]);
});
