import { expect, test } from 'vitest';
import { pluginProblems } from '../../../renderer/state/plugins.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { bold } from '../../main/plugins/plugin-files.js';
import { modOf } from '../../shared/cast/sample-mod.js';

const mod = modOf({ ...bold, 'Script/Other.as': 'class UOther {}' });
const span = { start: 0, end: 5 };
const problems = ['Script/Bold.as', 'Script/Other.as'].map((file) => ({
  file,
  span,
  fix: { title: 'Mend', edits: [] },
}));
const run = { mod, stamp: 'a', failures: {}, problems };

test('after an edit the last problems stay, with no fix, and with no mark in changed text', () => {
  const listing = { sets: [], stamp: 'a' };
  expect(pluginProblems(listing, run, true, mod)).toEqual(problems);
  const edited = applyEdits(mod, [{ kind: 'set', class: 'UBold', path: 'Tactics', value: 1 }]).mod;
  expect(pluginProblems(listing, run, true, edited)).toEqual([
    { file: 'Script/Bold.as' },
    { file: 'Script/Other.as', span },
  ]);
});

test('they go as soon as the plugins or their trust change', () => {
  expect(pluginProblems({ sets: [], stamp: 'b' }, run, true, mod)).toEqual([]);
});
