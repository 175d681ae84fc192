import { expect, test } from 'vitest';
import { parseHex, showHex } from '../../../../renderer/fields/text/colour-text.ts';

test('linear values are shown as sRGB', () => {
  expect(showHex([0.5, 0.2159, 0, 1])).toBe('#bc8000');
  expect(showHex([255, -1, 1, 0])).toBe('#ff00ff');
});

test('every byte survives being written and shown, in at most four decimals', () => {
  for (let byte = 0; byte < 256; byte++) {
    const hex = `#${byte.toString(16).padStart(2, '0')}0000`;
    const { value } = parseHex(hex, [0.5, 0, 0, 1]);
    expect(showHex(value)).toBe(hex);
    expect(String(value[0])).toMatch(/^\d(\.\d{1,4})?$/);
  }
});

test('untouched channels and alpha keep their exact numbers', () => {
  const before = [0.123456, 2.5, 0.3, 0.25];
  expect(parseHex(`${showHex(before).slice(0, 5)}FF`, before)).toEqual({ value: [0.123456, 2.5, 1, 0.25] });
});

test('a short code is unfinished, and a wrong one is refused', () => {
  expect(parseHex('#8a2', [0, 0, 0, 1]).unfinished).toBe(true);
  expect(parseHex('#8a2b2z', [0, 0, 0, 1])).toMatchObject({
    fault: expect.stringMatching(/six digits/),
    unfinished: false,
  });
});
