import { expect, test } from 'vitest';
import { fileDiffs, unifiedDiff } from '../../../shared/workspace/file-diffs.ts';
import { record, redo, startHistory, undo } from '../../../shared/workspace/history.ts';
import { withOwnStepLast } from '../../../shared/workspace/own-step.ts';
import { renamesBetween, renamesIn, selectionAfter } from '../../../shared/workspace/renames.ts';
import { selectedClass, selectionOf } from '../../../shared/workspace/selection.ts';
import { changedWords } from '../../../shared/workspace/text-changes.ts';
import { edited, modOf } from '../mods.js';

const edit = { kind: 'rename-class', class: 'N::UShy', name: 'UMeek' };
const before = modOf({ 'Script/Shy.as': 'namespace N {\nclass UShy {}\nclass UBold {}\n}\n' }, 'utf-8-bom');
const after = edited(before, edit);
const [there, back] = [
  { from: 'N::UShy', to: 'N::UMeek' },
  { from: 'N::UMeek', to: 'N::UShy' },
];

test('a rename is one step, and is told of once on each way through it', () => {
  const start = startHistory(before.files);
  const done = record(start, after.files, { label: 'Rename', renames: renamesIn([edit]) });
  const other = { ...after.files, 'Script/B.as': { text: '', encoding: 'utf-8' } };
  const later = record(done, other, { label: 'Outside', outside: true });
  expect(undo(done).files).toEqual(before.files);
  expect([
    renamesBetween(start, done),
    renamesBetween(done, undo(done)),
    renamesBetween(undo(done), redo(undo(done))),
    renamesBetween(done, later),
    renamesBetween(later, undo(later)),
    renamesBetween(later, undo(withOwnStepLast(later))),
  ]).toEqual([[there], [back], [there], [], [], [back]]);
});

test.each([
  ['N::UShy', 'N::UMeek'],
  ['N::UBold', 'N::UBold'],
])('the selection of %s follows into the moved file', (name, then) => {
  const selection = selectionAfter(selectionOf(before, before.find(name)), there, before, after);
  expect(selectedClass(after, selection)).toBe(after.find(then));
});

test('a moved file is one diff, and a deleted one loses every line', () => {
  expect(fileDiffs(before.files, after.files, 0).flatMap(unifiedDiff)).toEqual([
    '--- a/Script/Shy.as',
    '+++ b/Script/Meek.as',
    '@@ -2,1 +2,1 @@',
    '-class UShy {}',
    '+class UMeek {}',
  ]);
  expect(unifiedDiff(fileDiffs(before.files, modOf({}, 'utf-8-bom').files, 3)[0]).slice(1, 4)).toEqual([
    '+++ /dev/null',
    '@@ -1,4 +0,0 @@',
    '-namespace N {',
  ]);
});

test('changed words are marked whole', () => {
  expect(changedWords('🐀 UShy(UShy a)', '🐀 UShyer(UShyer a)')).toEqual(['🐀 ', 'UShy', '(', 'UShy', ' a)']);
});
