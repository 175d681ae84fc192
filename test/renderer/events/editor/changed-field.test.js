import { expect, test } from 'vitest';
import { changedField } from '../../../../renderer/events/editor/model/changed-field.ts';

const [a, b, c] = ['a', 'b', 'c'].map((id) => ({ id }));

test.each([
  [{ weight: 5, pages: [a, { ...b, text: 'x' }] }, 'weight'],
  [{ pages: [a, { ...b, text: 'x' }] }, 'pages.1'],
  [{ pages: [{ ...a, next: 'c' }, c] }, 'pages.1'],
  [{ pages: [a, c, b] }, 'pages.1'],
  [{ start: 'a', pages: [b] }, 'pages'],
  [{ pages: [a, { ...b, at: [1, 2] }] }, 'pages'],
  [{ start: 'b', pages: [a, b] }, 'start'],
  [{ pages: [a, b] }, undefined],
])('undoing to %j turns to %s', (after, field) => {
  expect(changedField({ pages: [a, b] }, after)).toBe(field);
});
