import { beforeEach, expect, test } from 'vitest';
import { arrangeList } from '../../../renderer/events/inputs/arranging.ts';
import { keep, unwrittenKeys } from '../../../renderer/events/inputs/kept.ts';
import { writeAt } from '../../../renderer/events/inputs/writing.ts';
import { makePage } from '../../../renderer/events/page-edits.ts';
import { useInputs } from '../../../renderer/state/inputs.ts';
import { changeWorkspace, showMod, useModStore } from '../../../renderer/state/mod-store.ts';
import { currentMod } from '../../../renderer/state/open-mod.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import { redo, undo } from '../../../shared/workspace/history.ts';
import { inputsOf } from '../../../shared/workspace/inputs.ts';
import { advance, openWorkspace } from '../../../shared/workspace/workspace.ts';
import { eventMod } from '../../shared/events/events.js';

const file = 'Studio/events/UTinFeud.json';
const list = { file, path: ['pages', 0, 'options'] };
const at = (...path) => ({ file, path: [...list.path, ...path] });
const event = () => findEvent(currentMod(), 'UTinFeud');
const inputs = () => useInputs.getState().byKey.values();
const travel = (move) => changeWorkspace((workspace) => advance(workspace, move(workspace.history)));

/** The ids of the options that hold unwritten input. */
const holders = () => unwrittenKeys(inputs(), list).map((i) => event().document.pages[0].options[i]?.id);

beforeEach(() => {
  const options = ['a', 'b', 'c'].map((id) => ({ id }));
  const { files } = eventMod({ UTinFeud: { pages: [{ id: 'p', options }] } });
  useModStore.setState({ open: undefined });
  useInputs.setState(inputsOf([]));
  showMod('mod', openWorkspace({ files, unreadable: [], drafts: [] }), undefined);
});

test('unwritten input stays with its item through moves, undo and redo', () => {
  keep(at(0, 'attempts'), 'undefined', 'x', true);
  arrangeList(list, [1, 2, 0], 'Move option');
  writeAt(at(0, 'text'), 'Hm.', 'Change text');
  arrangeList(list, [0, 2, 1], 'Move option');
  for (const move of [undo, undo, undo, redo, redo, redo, undo]) {
    travel(move);
    expect(holders()).toEqual(['a']);
  }
});

test('undoing a removal brings back the item’s unwritten input', () => {
  for (const i of [0, 2]) keep(at(i, 'attempts'), 'undefined', 'x', true);
  arrangeList(list, [1, 2], 'Remove option');
  for (const [move, ids] of [
    [undo, 'ac'],
    [redo, 'c'],
    [undo, 'ac'],
  ]) {
    travel(move);
    expect(holders().sort().join('')).toBe(ids);
  }
});

test('a place knows which of its keys hold unwritten input', () => {
  keep({ file, path: ['times'] }, 'undefined', 'x', true);
  keep(at(1, 'check', 'luck'), 'undefined', 'x', true);
  keep(at(1, 'attempts'), '2', '2', false);
  expect(unwrittenKeys(inputs(), { file, path: [] })).toEqual(['times', 'pages']);
  expect(unwrittenKeys(inputs(), at(1))).toEqual(['check']);
  expect(unwrittenKeys(inputs(), at(0))).toEqual([]);
});

test('a new page is named after its link, and pinned where it was dropped', () => {
  makePage(event(), at(0, 'poor'), { x: 10.4, y: 20 });
  makePage(event(), at(1, 'next'));
  expect(event().document.pages).toEqual([
    { id: 'p', options: [{ id: 'a', poor: 'poor' }, { id: 'b', next: 'page' }, { id: 'c' }] },
    { id: 'poor', at: [10, 20] },
    { id: 'page' },
  ]);
});
