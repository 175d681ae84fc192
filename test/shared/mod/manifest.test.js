import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readManifest } from '../../../shared/mod/manifest.ts';

const read = (text) => readManifest({ files: { 'mod.json': { text, encoding: 'utf-8' } }, unreadable: [] });

test('gives every key, and where each is', () => {
  const text = '{\r\n "name": "🐀",\r\n "id": "a",\r\n "webui": { "id": 1 },\r\n "id": "b"\r\n}';
  const manifest = read(text);
  expect(manifest.values).toEqual({ name: '🐀', id: 'b', webui: { id: 1 } });
  const { start, end } = manifest.spanOf('id');
  expect(text.slice(start, end)).toBe('"id": "b"');
  expect(manifest.spanOf('constructor')).toBeUndefined();
});

test.each([
  ['{\n "id": "a",\n}', 2, 'no comma may stand before the closing }'],
  ['{\n "id": "a"\n\n "name": "b"\n}', 2, 'a comma is missing'],
  ['{\n "id": "a"\n\n', 2, 'a closing } is missing'],
  ['{\n // mine\n "id": "a" }', 2, 'JSON has no comments'],
  ["{\n 'id': 'a' }", 2, 'straight double quotes'],
  ['{\n "id": “a” }', 2, 'straight double quotes'],
  ['{\n id: "a" }', 2, 'id is not a JSON value'],
  ['{\r\n\u00a0"id": "a" }', 2, 'U+00A0'],
  ['{ "id": "a",\n "description": "one\ntwo" }', 2, 'not closed'],
  ['{ "id": "a",\n "description": "C:\\Mods" }', 2, 'backslash'],
  ['{ "id": "a" }\n{}', 2, 'more text after the end'],
  ['\n["a"]', 2, 'must be an object'],
  [' \n', 1, 'empty'],
  ['['.repeat(100_000), 1, 'nested too deeply'],
])('bad JSON %# names its line and cause', (text, line, cause) => {
  expect(read(text)).toEqual({ ok: false, line, message: expect.stringContaining(cause) });
});

test('says whether the file is missing or unreadable', () => {
  expect(readManifest({ files: {}, unreadable: [] }).message).toContain('There is no mod.json');
  expect(
    readManifest({ files: {}, unreadable: [{ path: 'mod.json', reason: 'It is locked.' }] }).message,
  ).toContain('It is locked.');
});

test('accepts exactly the objects that JSON.parse does', () => {
  const whole = '{ "id": "a\\u00e9", "n": -1.5e3, "list": [true, null] }';
  const scrap = fc.constantFrom('', ...',:"\\/{}[]0.e-+ \t\n\v\f\u00a0\ufeff\u2028\0'.split(''));
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(2), scrap, (at, cut, text) => {
      const spoilt = whole.slice(0, at) + text + whole.slice(at + cut);
      let parsed;
      try {
        parsed = JSON.parse(spoilt);
      } catch {
        parsed = undefined;
      }
      expect(read(spoilt).values).toEqual(parsed);
    }),
    { seed: 3, numRuns: 3000 },
  );
});
