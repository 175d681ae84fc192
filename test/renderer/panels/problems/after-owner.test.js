import { expect, test } from 'vitest';
import { afterOwner } from '../../../../renderer/panels/problems/after-owner.ts';

test.each([
  ['Tin has no Description.', 'Tin has no Description.'],
  ['Tin’s rule never holds.', 'Tin’s rule never holds.'],
  ['UTin has no TraitName.', 'Tin has no TraitName.'],
  ['Tint is not a property.', 'Tin Tint is not a property.'],
])('a row names its class once: %s', (message, row) => {
  expect(`Tin${afterOwner({ label: 'Tin', name: 'UTin' }, message)}`).toBe(row);
});
