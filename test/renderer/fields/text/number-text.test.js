import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { multiplierMeaning } from '../../../../renderer/fields/text/number-notes.ts';
import { stepped } from '../../../../renderer/fields/text/number-steps.ts';
import { parseNumber, parsePlainNumber, showNumber } from '../../../../renderer/fields/text/number-text.ts';
import { field } from '../../../../shared/game/field.ts';

const fields = {
  int: field.int(),
  float: field.float(),
  chance: field.float({ scale: 'chance' }),
  rare: field.float({ scale: 'chance', usual: [0, 0.01] }),
  multiplier: field.float({ scale: 'multiplier' }),
};

describe('typed numbers', () => {
  test.each([
    ['float', '0,35', 0.35],
    ['float', '0,350', 0.35],
    ['float', '-12,5', -12.5],
    ['float', '1234,567', 1234.567],
    ['float', '0.0004', 0.0004],
    ['float', '1.000', 1],
    ['float', '1,000.5', 1000.5],
    ['float', '1.000,5', 1000.5],
    ['float', ' +.5 ', 0.5],
    ['float', '−3', -3],
    ['float', '-0', 0],
    ['float', '2.5f', 2.5],
    ['float', '1e-3', 0.001],
    ['int', '1,000,000', 1_000_000],
    ['int', '12 000', 12_000],
    ['int', '2.', 2],
    ['int', '-2147483648', -2147483648],
    ['chance', '7', 0.07],
    ['chance', '0,04 %', 0.0004],
    ['chance', '1.1', 0.011],
  ])('%s %j is %d', (kind, text, value) => {
    expect(parseNumber(fields[kind], text)).toEqual({ value });
  });

  test.each([
    ['float', '1e999', /too large/],
    ['chance', '-1e999', /too large/],
    ['float', '1e-999', /too small/],
    ['int', '2.5', /whole number/],
    ['int', '2,5', /whole number/],
    ['int', '2147483648', /does not fit/],
    ['float', '1.2.3', /not a number/],
    ['float', '1,2,3', /not a number/],
    ['float', '1 2', /not a number/],
    ['multiplier', '150%', /not a percentage/],
  ])('%s %j is refused', (kind, text, cause) => {
    expect(parseNumber(fields[kind], text).fault).toMatch(cause);
  });

  test.each(['', '-', '.', '-,', '1e', '1.5e-', '30 *', '2 * (3 + 1'])('%j is only unfinished', (text) => {
    expect(parseNumber(fields.float, text).unfinished).toBe(true);
  });

  test('a comma before three digits is asked about, and each answer is plain', () => {
    const { readings } = parseNumber(fields.float, '1,250');
    expect(readings.map((text) => parseNumber(fields.float, text))).toEqual([
      { value: 1250 },
      { value: 1.25 },
    ]);
  });

  test.each(['30 * 6', 'BasePrice', '0x10', 'Math::Max(1, 2)', 'Infinity'])(
    '%j is left to the script',
    (code) => {
      expect(parseNumber(fields.float, code)).toEqual({ code });
      expect(parsePlainNumber(fields.float, code).fault).toMatch(/not a number/);
    },
  );

  test('a script literal in a percentage field is not divided by 100', () => {
    expect(parseNumber(fields.chance, '0.5f')).toEqual({ code: '0.5f' });
  });
});

describe('shown numbers', () => {
  test.each([
    ['float', 0.0004, '0.0004'],
    ['float', 1e-7, '0.0000001'],
    ['float', 1234567.5, '1234567.5'],
    ['chance', 0.07, '7'],
    ['chance', 0.0004, '0.04'],
    ['chance', 0.285, '28.5'],
  ])('%s %d reads %j', (kind, value, text) => {
    expect(showNumber(fields[kind], value)).toBe(text);
  });

  test('what is shown reads back as the same value', () => {
    const decimals = fc
      .tuple(fc.integer(), fc.integer({ min: -30, max: 20 }))
      .map(([m, e]) => Number(`${m}e${e}`));
    fc.assert(
      fc.property(decimals, fc.constantFrom(fields.float, fields.chance), (value, declared) => {
        expect(parseNumber(declared, showNumber(declared, value))).toEqual({ value });
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  test.each([
    [0.7, '30% less'],
    [1.15, '15% more'],
    [1, 'no change'],
    [0, 'none at all'],
  ])('×%d means %s', (value, meaning) => {
    expect(multiplierMeaning(value)).toBe(meaning);
  });
});

test.each([
  ['float', 0.2, 0.1, 0.3],
  ['float', 1.1, -1, 0.1],
  ['float', 0.0004, 1, 1.0004],
  ['int', 5, 10, 15],
  ['int', 5, -0.1, 4],
  ['chance', 0.06, 1, 0.07],
  ['chance', 0.995, 1, 1],
  ['chance', 0, -1, 0],
  ['rare', 0.0004, 1, 0.0005],
  ['multiplier', 1.1, 1, 1.15],
])('%s %d after %d steps is %d', (kind, value, steps, next) => {
  expect(stepped(fields[kind], value, steps)).toBe(next);
});
