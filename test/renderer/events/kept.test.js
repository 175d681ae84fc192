import { expect, test } from 'vitest';
import { carryKept, forgetWithin, keep } from '../../../renderer/events/inputs/kept.ts';
import { useInputs } from '../../../renderer/state/inputs.ts';
import { useModStore } from '../../../renderer/state/mod-store.ts';
import { eventMod } from '../../shared/events/events.js';

const file = 'Studio/events/UTinFeud.json';

function showPages(...ids) {
  const mod = eventMod({ UTinFeud: { pages: ids.map((id) => ({ id })) } });
  useModStore.setState({
    open: { root: 'mod', mod, workspace: { offered: [], history: { done: [], undone: [] } } },
  });
}

const kept = () =>
  Array.from(useInputs.getState().byKey.values(), ({ key, value }) => [key.split(':').at(-1), value.value]);

test('unwritten input follows its page and its item, and goes with a removed one', () => {
  showPages('a', 'b');
  keep({ file, path: ['pages', 1, 'options', 0, 'id'] }, '', 'first', true);
  keep({ file, path: ['pages', 1, 'options', 1, 'id'] }, '', 'second', true);
  showPages('b');
  carryKept({ file, path: ['pages', 0, 'options'] }, [1]);
  expect(kept()).toEqual([['pages.0.options.0.id', 'second']]);
  showPages('a', 'b');
  expect(kept()).toEqual([['pages.1.options.0.id', 'second']]);
});

test('unwritten input goes with a removed part, and stays in one whose key starts alike', () => {
  showPages('a');
  forgetWithin({ file, path: ['pages'] });
  for (const path of [['when'], ['route', 'branches', 0, 'test'], ['pages', 0, 'optionSets', 0, 'when']])
    keep({ file, path }, '', 'half', true);
  for (const path of [['when'], ['route'], ['pages', 0, 'option']]) forgetWithin({ file, path });
  expect(kept()).toEqual([['pages.0.optionSets.0.when', 'half']]);
});
