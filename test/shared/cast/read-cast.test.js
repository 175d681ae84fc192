import { describe, expect, test } from 'vitest';
import { castWarnings } from '../../../shared/cast/cast-warnings.ts';
import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { parseCast, parseCharacters, readCast } from '../../../shared/cast/read-cast.ts';
import { character, modOf } from './sample-mod.js';

const second = (json) => `[\n{"name": "A", "stats": {}},\n${json}\n]`;

test('a mod without a file has the default cast', () => {
  expect(readCast(modOf({}))).toEqual({ ok: true, cast: defaultCast });
});

test('a file that is not text is a fault, not a missing file', () => {
  const mod = modOf({}, { unreadable: [{ path: 'Studio/cast.json', reason: 'It is in UTF-32.' }] });
  expect(readCast(mod)).toEqual({ ok: false, fault: { line: 1, message: 'It is in UTF-32.' } });
});

test.each([
  ['', 1, 'empty'],
  ['{}', 1, 'The file must be a list in [ ], not an object.'],
  [second('{"name": "B", "stats": {}},'), 3, 'comma'],
  [second('{"name": "B"}'), 3, 'Character 2 has no "stats".'],
  [second('"B"'), 3, 'Character 2 must be an object in { }, not the text "B".'],
  [second('{"name": 7, "stats": {}}'), 3, '"name" of character 2 must be text in quotes, not 7.'],
  [
    second('{"name": "B", "stats": {\n"Tactics": "50"}}'),
    4,
    '"Tactics" of character 2 must be a number, not the text "50".',
  ],
  [second('{"name": "B", "stats": {\n"Tactics": null}}'), 4, 'must be a number, not null.'],
  [second('{"name": "B", "stats": {"Tactics": 1e999}}'), 3, 'must lie between -1000000 and 1000000.'],
  [second('{"name": "B", "stats": {"Tactics": -2e6}}'), 3, 'must lie between'],
  [second('{"name": "B", "stats": {\n"Tatics": 1}}'), 4, '"Tatics" is not a stat. Did you mean "Tactics"?'],
  [second('{"name": "B", "stats": {"cunning": 1}}'), 3, 'Did you mean "Cunning"?'],
  [second('{"name": "B", "stats": {"a/b": 1}}'), 3, '"a/b" is not a stat. The stats are Tactics, Authority'],
  [second('{"name": "B", "stats": {"__proto__": 1}}'), 3, '"__proto__" is not a stat.'],
  [second('{"name": "B", "stats": {"Tactics": 1,\n"Tactics": 2}}'), 4, '"Tactics" is given twice.'],
  [second('{"name": "B", "stats": {}, "traits": "UWise"}'), 3, '"traits" of character 2 must be a list'],
  [
    second('{"name": "B", "stats": {}, "traits": ["UWise",\n3]}'),
    4,
    'Entry 2 in "traits" of character 2 must be text',
  ],
  [
    second('{"name": "B", "stats": {}, "religion": ["UFaith"]}'),
    3,
    '"religion" of character 2 must be text in quotes, not a list.',
  ],
  ['['.repeat(200_000), 1, 'nested too deeply'],
])('a bad list of characters is refused at its line (%#)', (text, line, message) => {
  expect(parseCharacters(text)).toEqual({
    ok: false,
    fault: { line, message: expect.stringContaining(message) },
  });
});

test.each([
  ['{\n"version": 2, "worlds": []}', 2, 'format 2, and this Scriptorium reads up to 1'],
  ['{"characters": []}', 1, 'The file has no "version".'],
  ['{"version": 0, "characters": []}', 1, '"version" must be 1, not 0.'],
  [
    '{"version": 1, "characters": [],\n"assumptions": {"gettersIncludeBonuses": "no"}}',
    2,
    'must be true or false',
  ],
])('a bad cast file is refused at its line: %s', (text, line, message) => {
  expect(parseCast(text)).toEqual({ ok: false, fault: { line, message: expect.stringContaining(message) } });
});

test('a whole cast file serves as a list of characters', () => {
  const cast = {
    version: 1,
    assumptions: { gettersIncludeBonuses: false },
    characters: [character({}, { religion: null })],
  };
  expect(parseCharacters(JSON.stringify(cast)).cast).toEqual(cast);
});

describe('warnings', () => {
  const mod = modOf({ 'Script/A.as': 'class UWise : UTrait {} class UFaith : UReligion {}' });
  const warn = (one) => castWarnings(mod, parseCharacters(`[\n${JSON.stringify(one)}]`));

  test('a sound character has none, even with keys of the modder’s own', () => {
    expect(warn(character({}, { traits: ['UWise'], religion: 'UFaith', age: 40, notes: '' }))).toEqual([]);
  });

  test.each([
    [
      { stats: { Tactics: 1, Authority: 1, Cunning: 1, Loyalty: 1 } },
      'no Governance, Constitution given, so 0 is used.',
    ],
    [{ Trait: ['UWise'] }, '"Trait" is ignored. Did you mean "traits"?'],
    [{ traits: ['UWise', 'UWise'] }, 'UWise is listed twice, and counts once.'],
    [
      { traits: ['Wise'] },
      'Wise is not counted: this mod has no such class, though the base game may. Did you mean UWise?',
    ],
    [{ traits: ['UTimid'] }, 'UTimid is not counted: it is the base game’s, whose values are not published.'],
    [{ religion: 'UWise' }, 'UWise is not counted: it is not a religion.'],
  ])('%j', (rest, message) => {
    expect(warn(character({}, rest))).toEqual([{ line: 2, message: `Ada: ${message}` }]);
  });
});
