import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readNumber,
  readString,
  writeFloat,
  writeName,
  writeString,
} from '../../../shared/script/literals.ts';

test.each([
  ['10', 10, 'int'],
  ['0x10', 16, 'uint'],
  ['3000000000', 3e9, 'int64'],
  ['.5', 0.5, 'float'],
  ['1e-3', 0.001, 'float'],
  ['1.f', 1, 'float32'],
  ['0.1f', 0.10000000149011612, 'float32'],
])('%s is %d, an %s', (token, value, type) => {
  expect(readNumber(token)).toEqual({ value, type });
});

test.each([
  [5, { point: false, suffix: true }, '5'],
  [5, { point: true, suffix: false }, '5.0'],
  [0.15, { point: true, suffix: true }, '0.15f'],
  [0.0004, { point: true, suffix: true }, '0.0004f'],
  [1e-7, { point: true, suffix: false }, '1.0e-7'],
  [1234567.891, { point: true, suffix: true }, '1234567.891'],
  [3e9, { point: false, suffix: true }, '3000000000.0'],
])('%d in the style %j is %s', (value, style, literal) => {
  expect(writeFloat(value, style)).toBe(literal);
});

test('escapes and heredocs are read as the compiler reads them', () => {
  expect(readString(String.raw`"\"\'\n\r\t\0\\\x41 \u00e9\U0001F400"`)).toBe('"\'\n\r\t\0\\A é🐀');
  expect(readString('"""\n  one \\n\n  """')).toBe('  one \\n\n');
});

test('any text is written on one line, and reads back', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.boolean(), (text, asciiOnly) => {
      const literal = writeString(text, asciiOnly);
      expect(literal).toMatch(asciiOnly ? /^[ -~]+$/ : /^.+$/);
      expect(readString(literal)).toBe(text);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test('a name that n"…" cannot hold goes through the constructor', () => {
  expect(['Wood', '', 'a"b'].map((name) => writeName(name))).toEqual([
    'n"Wood"',
    'NAME_None',
    'FName("a\\"b")',
  ]);
});
