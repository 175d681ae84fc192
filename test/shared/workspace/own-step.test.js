import { expect, test } from 'vitest';
import { record, redo, startHistory, undo } from '../../../shared/workspace/history.ts';
import { withOwnStepLast } from '../../../shared/workspace/own-step.ts';
import { sources, textsOf } from './memory-host.js';

const first = { a: '1\n2\n3\n' };
const own = (texts) => (history) => record(history, sources(texts), { label: 'Mine' });
const outside = (texts) => (history) => record(history, sources(texts), { label: 'Theirs', outside: true });
const after = (...steps) => steps.reduce((history, step) => step(history), startHistory(sources(first)));
const undoOwn = (history) => undo(withOwnStepLast(history));

test('undo takes back the user’s edits in turn, and outside changes stand', () => {
  const last = { a: 'one\ntwo\nthree\n', b: 'new' };
  const history = after(
    own({ a: 'one\n2\n3\n' }),
    outside({ a: 'one\n2\n3\n', b: 'new' }),
    own({ a: 'one\ntwo\n3\n', b: 'new' }),
    outside(last),
  );
  expect(textsOf(undoOwn(history).files)).toEqual({ a: 'one\n2\nthree\n', b: 'new' });
  const bare = undoOwn(undoOwn(history));
  expect(textsOf(bare.files)).toEqual({ a: '1\n2\nthree\n', b: 'new' });
  expect(withOwnStepLast(bare)).toBeUndefined();

  expect(textsOf(undo(bare).files)).toEqual(first);
  expect(textsOf(redo(redo(bare)).files)).toEqual(last);
});

test.each([
  ['a line changed again', { a: 'one\n2\n3\n' }, { a: 'uno\n2\n3\n' }],
  ['a new file written in', { ...first, b: 'mine' }, { ...first, b: 'mine, and more' }],
  ['a deleted file made anew', {}, { a: 'theirs' }],
  ['an edited file deleted', { a: 'one\n2\n3\n' }, {}],
])('%s outside cannot be undone alone', (_, mine, theirs) => {
  expect(withOwnStepLast(after(own(mine), outside(theirs)))).toBeUndefined();
});

test('an edit that was taken back outside is passed over', () => {
  const history = after(
    own({ a: 'one\n2\n3\n' }),
    own({ a: 'one\n2\nx\n' }),
    outside({ a: 'one\n2\n3\n', b: '' }),
  );
  expect(textsOf(undoOwn(history).files)).toEqual({ ...first, b: '' });
});
