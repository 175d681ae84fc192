import { expect, test } from 'vitest';
import { tidied } from '../../../renderer/screens/extensions/draft.ts';

test('a draft loses stray spaces and repeated names, but not the spaces of a default or the ends of a range', () => {
  expect(tidied({ list: ' resources ', names: ['Salt', 'Jade', 'Salt'] })).toEqual({
    list: 'resources',
    names: ['Salt', 'Jade'],
  });
  const property = { name: 'Title', default: 'Of ', usual: [1, 1] };
  expect(tidied({ ...property, name: 'Title ' })).toEqual(property);
});
