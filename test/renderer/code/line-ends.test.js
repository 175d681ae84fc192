import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileSplices, toEditorOffset, toFileOffset } from '../../../renderer/code/line-ends.ts';
import { withPlainLineEnds } from '../../../shared/script/lines.ts';

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 24, size: 'max' });
const anyFile = textOf('a', 'b', '\t', '🐀', '\r\n', '\n', '\r');
const anyChanges = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', 'x', '\n', 'x\ny', '\nx\n')), {
  maxLength: 4,
});

/** Makes the changes in a real CodeMirror document, and maps what that reports. */
function type(text, picks) {
  const doc = Text.of(text.split(/\r\n|\n|\r/));
  const specs = picks.map(([at, length, insert]) => {
    const from = at % (doc.length + 1);
    return { from, to: Math.min(doc.length, from + length), insert };
  });
  const changeSet = ChangeSet.of(specs, doc.length);
  const changes = [];
  changeSet.iterChanges((start, end, _from, _to, inserted) =>
    changes.push({ start, end, text: inserted.toString() }),
  );
  return { shown: changeSet.apply(doc).toString(), changes, ...fileSplices(text, changes) };
}

test('the spliced file always reads as the editor shows it', () => {
  fc.assert(
    fc.property(anyFile, anyChanges, (text, picks) => {
      const typed = type(text, picks);
      const spliced = typed.splices.reduce(
        (now, s) => now.slice(0, s.start) + s.text + now.slice(s.end),
        text,
      );
      expect(spliced).toBe(typed.text);
      expect(withPlainLineEnds(spliced)).toBe(typed.shown);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('everything outside the changes stays byte for byte', () => {
  fc.assert(
    fc.property(textOf('a', '🐀', '\r\n', '\n'), anyChanges, (text, picks) => {
      const typed = type(text, picks);
      // One cell for each of the editor's positions, holding the file's real characters.
      const cells = text.match(/\r\n|[^]/g) ?? [];
      for (const { start, end, text: added } of typed.changes.toReversed()) {
        cells.splice(start, end - start, added.replaceAll('\n', '\r?\n'));
      }
      expect(typed.text).toMatch(new RegExp(`^${cells.join('')}$`));
    }),
    { seed: 2, numRuns: 5000 },
  );
});

test('offsets go to the file and back', () => {
  fc.assert(
    fc.property(anyFile, fc.nat(), (text, at) => {
      const offset = at % (withPlainLineEnds(text).length + 1);
      expect(toEditorOffset(text, toFileOffset(text, offset))).toBe(offset);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test.each([
  ['a\r\nb\nc', 1, 'a\r\n\r\nb\nc'],
  ['a\r\nb\nc', 3, 'a\r\nb\n\nc'],
  ['a\r\nb', 3, 'a\r\nb\r\n'],
  ['a', 1, 'a\n'],
])('a new line in %j at %i ends like its neighbour', (text, at, expected) => {
  expect(type(text, [[at, 0, '\n']]).text).toBe(expected);
});
