import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySplices } from '../../../shared/script/span.ts';
import { mergeVersions } from '../../../shared/workspace/merge.ts';
import { mostLinesCompared, textChanges } from '../../../shared/workspace/text-changes.ts';
import { source } from './memory-host.js';

const merge = (...texts) => mergeVersions(...texts.map(source));

test.each([
  ['distant lines', 'a\nb\nc\n', 'A\nb\nc\n', 'a\nb\nC\n', 'A\nb\nC\n'],
  ['neighbouring lines', 'a\nb\n', 'A\nb\n', 'a\nB\n', 'A\nB\n'],
  ['mixed line ends', 'a\r\nb\nc\rd', 'A\r\nb\nc\rd', 'a\r\nb\nc\rD', 'A\r\nb\nc\rD'],
  ['line ends converted outside', 'a\r\nb\r\n', 'A\r\nb\r\n', 'a\nb\n', 'A\nb\n'],
  ['one change made twice', 'a\nb\nc\n', 'A\nb\nc\n', 'A\nb\nC\n', 'A\nb\nC\n'],
  ['an insertion and a removal', 'a\nb\nc\nd\n', 'x\na\nb\nc\nd\n', 'a\nb\nc\n', 'x\na\nb\nc\n'],
  ['a deletion on both sides', 'a', undefined, undefined, undefined],
])('merges %s', (_, base, mine, theirs, merged) => {
  expect(merge(base, mine, theirs)).toEqual({ mine: source(merged), theirs: source(merged), clashes: [] });
});

test.each([
  ['one line changed two ways', 'a\nb\n', 'a\nB\n', 'a\nX\n'],
  ['a changed line that was removed', 'a\nb\nc\n', 'a\nB\nc\n', 'a\nc\n'],
  ['two insertions at one place', 'a\n', 'a\nb\n', 'a\nc\n'],
  ['a changed file that was deleted', 'a', 'b', undefined],
  ['a deleted file that was changed', 'a', undefined, 'b'],
  ['two new files of one name', undefined, 'a', 'b'],
])('asks about %s', (_, base, mine, theirs) => {
  const merged = merge(base, mine, theirs);
  expect(merged.clashes).toHaveLength(1);
  expect([merged.mine, merged.theirs]).toEqual([source(mine), source(theirs)]);
});

test('keeps an encoding that was changed outside', () => {
  const theirs = { text: 'a\n', encoding: 'utf-8-bom' };
  expect(mergeVersions(source('a\n'), source('b\n'), theirs).mine).toEqual({ ...theirs, text: 'b\n' });
});

test('merges the two ends of a file too long to compare', () => {
  const middle = '{\n}\n'.repeat(mostLinesCompared);
  const merged = merge(`a\n${middle}z\n`, `A\n${middle}z\n`, `a\n${middle}Z\n`);
  expect(merged.mine.text).toBe(`A\n${middle}Z\n`);
});

test('every line that a side wrote is in the result settled its way, and in the other unless it clashed', () => {
  const fates = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'change', 'remove', 'insert'), {
    minLength: 8,
    maxLength: 8,
  });
  const write = (side, list) =>
    list.flatMap((fate, i) => {
      const [old, own] = [`line ${i}\r\n`, `${side} ${i}\r\n`];
      return { keep: [old], change: [own], remove: [], insert: [own, old] }[fate];
    });
  fc.assert(
    fc.property(fates, fates, (myFates, theirFates) => {
      const written = { mine: write('mine', myFates), theirs: write('theirs', theirFates) };
      const base = write('', Array(8).fill('keep'));
      const merged = merge(base.join(''), written.mine.join(''), written.theirs.join(''));
      for (const [side, other] of [
        ['mine', 'theirs'],
        ['theirs', 'mine'],
      ]) {
        for (const line of written[side].filter((text) => text.startsWith(side))) {
          expect(merged[side].text).toContain(line);
          expect(merged[other].text + merged.clashes.map((clash) => clash[side]).join('')).toContain(line);
        }
      }
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test('text changes turn one text into the other', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', '\n', '\r', '🐀', '🐁'),
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applySplices(before, textChanges(before, after))).toBe(after);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test('text changes leave alone what lies between two changes', () => {
  expect(textChanges('x = 1;\nkept\ny = 2;\n', 'x = 15;\nkept\ny = 3;\n')).toEqual([
    { start: 5, end: 5, text: '5' },
    { start: 16, end: 17, text: '3' },
  ]);
});
