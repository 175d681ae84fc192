import { expect, test } from 'vitest';
import { afterOwner } from '../../../../renderer/panels/problems/after-owner.ts';

test.each([
  ['Tin has no Description.', 'Tin has no Description.'],
  ['Tin’s rule never holds.', 'Tin’s rule never holds.'],
  ['Tint is not a property.', 'Tin Tint is not a property.'],
])('a row names its class once: %s', (message, row) => {
  expect(`Tin${afterOwner('Tin', message)}`).toBe(row);
});
