import { expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { followSelection, selectedClass, selectionOf } from '../../../shared/workspace/selection.ts';
import { sources } from './memory-host.js';

const file = 'Script/All.as';
const text = (names) => names.map((name) => `class ${name} : UTrait {}\n`).join('');
const modOf = (names) => readMod(sources({ [file]: text(names) }), profile);

/** Selects a class of the first state, and gives the line that is selected in each later one. */
function follow(index, first, ...later) {
  const start = modOf(first);
  let selection = selectionOf(start, start.classes[index]);
  return later.map(modOf).map((mod) => {
    selection = followSelection(mod, selection);
    return selectedClass(mod, selection)?.line;
  });
}

test('follows a rename, even through the name of its neighbour', () => {
  expect(follow(1, ['UA', 'UB'], ['UA', 'U'], ['UA', 'UA'], ['UA', 'UAb'])).toEqual([2, 2, 2]);
});

test('waits for a class that has vanished, and takes no neighbour for it', () => {
  expect(follow(1, ['UA', 'UB', 'UC'], ['UA', 'UC'], ['UA', 'UB', 'UC'])).toEqual([undefined, 2]);
});

test('finds a class that comes back under another name', () => {
  expect(follow(1, ['UA', 'UB', 'UC'], ['UA', 'UC'], ['UA', 'UX', 'UC'])).toEqual([undefined, 2]);
});

test('follows a class that others have pushed about', () => {
  expect(follow(1, ['UA', 'UB'], ['UB', 'UA'], ['UX', 'UY', 'UB', 'UA'])).toEqual([1, 3]);
});

test('tells two classes of one name apart', () => {
  expect(follow(1, ['UA', 'UA'], ['UX', 'UA', 'UA'], ['UX', 'UA', 'UB'])).toEqual([3, 3]);
});

test('follows a class to another file, and falls back on the manifest when it is gone', () => {
  const start = modOf(['UA']);
  const selection = selectionOf(start, start.classes[0]);
  const moved = readMod(sources({ 'Script/Moved.as': text(['UA']) }), profile);
  expect(followSelection(moved, selection).file).toBe('Script/Moved.as');
  expect(followSelection(readMod({}, profile), selection)).toEqual({ file: 'mod.json' });
});
