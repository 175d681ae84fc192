import { expect, test } from 'vitest';
import {
  addCharacter,
  duplicateCharacter,
  removeCharacter,
  withReligion,
  withTrait,
} from '../../../shared/cast/change-cast.ts';
import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { parseCast } from '../../../shared/cast/read-cast.ts';
import { castEdits, castText } from '../../../shared/cast/write-cast.ts';
import { character, modOf } from './sample-mod.js';

const withCast = (text) => modOf({ 'Studio/cast.json': text });
const names = (cast) => cast.characters.map(({ name }) => name);

test('nothing is written until something changes', () => {
  expect(castEdits(modOf({}), (cast) => ({ ...cast }))).toEqual([]);
  expect(castEdits(withCast('{"characters":[],"version":1}'), (cast) => ({ ...cast }))).toEqual([]);
});

test('the first change writes the default cast with it', () => {
  const [edit] = castEdits(modOf({}), (cast) => removeCharacter(cast, 0));
  expect(edit).toMatchObject({ kind: 'write-file', file: 'Studio/cast.json' });
  expect(parseCast(edit.text).cast.characters).toEqual(defaultCast.characters.slice(1));
});

test.each(['{"version": 1, "characters": [', '{"version": 2, "characters": []}', ''])(
  '%j is never overwritten',
  (text) => {
    expect(castEdits(withCast(text), addCharacter)).toEqual([]);
  },
);

test('keys have one order, and unknown ones are kept at every level', () => {
  const text = `{"worlds": [1], "__proto__": {"a": 1}, "assumptions": {"tick": 7}, "version": 1, "$schema": "s",
    "characters": [{"mood": 40, "religion": "UFaith", "stats": {"Loyalty": 2, "Tactics": 1}, "name": "Župan \\"🐀\\""}]}`;
  const [edit] = castEdits(withCast(text), (cast) => ({
    ...cast,
    characters: [withTrait(cast.characters[0], 'UWise', true)],
  }));
  expect(JSON.stringify(JSON.parse(edit.text))).toBe(
    '{"$schema":"s","version":1,"assumptions":{"tick":7},"characters":[{"name":"Župan \\"🐀\\"","stats":{"Tactics":1,"Loyalty":2},' +
      '"traits":["UWise"],"religion":"UFaith","mood":40}],"worlds":[1],"__proto__":{"a":1}}',
  );
});

test('the file’s indent and line ends are kept', () => {
  const text = '{\r\n\t"version": 1,\r\n\t"characters": []\r\n}\r\n';
  expect(castText(parseCast(text).cast, text)).toBe(text);
});

test('giving and taking back leaves no trace', () => {
  const ada = character();
  const back = withReligion(
    withReligion(withTrait(withTrait(ada, 'UWise', true), 'UWise', false), 'UFaith'),
    null,
  );
  expect(castText({ version: 1, characters: [back] })).toBe(castText({ version: 1, characters: [ada] }));
});

test('copies and newcomers get names of their own', () => {
  const cast = { version: 1, characters: [character({ Tactics: 3 }), character({}, { name: 'Newcomer' })] };
  const copied = duplicateCharacter(duplicateCharacter(cast, 0), 1);
  expect(names(addCharacter(copied))).toEqual(['Ada', 'Ada 2', 'Ada 3', 'Newcomer', 'Newcomer 2']);
  expect(copied.characters[2].stats.Tactics).toBe(3);
});
