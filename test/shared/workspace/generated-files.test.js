import { expect, test } from 'vitest';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { outputsOf } from '../../../shared/mod/events/outputs.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import { restoreDrafts } from '../../../shared/workspace/drafts.ts';
import { regenerated } from '../../../shared/workspace/generated-files.ts';
import { undo } from '../../../shared/workspace/history.ts';
import { settleConflict } from '../../../shared/workspace/outside-changes.ts';
import { withOwnStepLast } from '../../../shared/workspace/own-step.ts';
import { advance } from '../../../shared/workspace/workspace.ts';
import { eventMod } from '../events/events.js';
import { modOf } from '../mods.js';
import { memoryHost, openOn, textsOf } from './memory-host.js';

const path = 'Studio/events/UTinFeast.json';
const feast = { title: 'Feast', weight: 10, pages: [{ id: 'start', text: 'Eat.' }] };
const generated = textsOf(eventMod({ UTinFeast: feast }).files);
const original = { ...generated, [path]: `${generated[path]}\n` };

const edited = (texts, edit) => textsOf(applyEdits(modOf(texts), [edit]).mod.files);
const documentIn = (texts) => findEvent(modOf(texts), 'UTinFeast').document;
const changed = (texts, keys) =>
  edited(texts, { kind: 'write-event', name: 'UTinFeast', document: { ...documentIn(texts), ...keys } });
const drink = { pages: [{ id: 'start', text: 'Drink.' }] };
const behind = (texts) => outputsOf(modOf(texts)).filter(({ state }) => state !== 'current');

function start() {
  const host = memoryHost(original);
  return { host, studio: openOn(host) };
}

test('deleting an event removes its script in one commit, and undo brings back every byte', async () => {
  const { host, studio } = start();
  const rest = edited(original, { kind: 'delete-class', class: 'UTinFeast' });
  studio.edit(Object.fromEntries(Object.keys(original).map((file) => [file, rest[file]])));
  await studio.save();
  expect(Object.keys(host.texts).filter((file) => file.includes('Feast'))).toEqual([]);
  studio.undo();
  await studio.save();
  expect(host.texts).toEqual(original);
  expect(host.commits).toHaveLength(2);
});

test('an event changed on both sides is merged, and its script is made from the result', async () => {
  const { host, studio } = start();
  studio.edit(changed(original, { title: 'Banquet' }));
  host.texts = changed(original, drink);
  await studio.reload();
  expect([...studio.workspace.conflicts.keys()]).toEqual([]);
  expect(documentIn(host.texts)).toMatchObject({ title: 'Banquet', ...drink });
  expect(behind(host.texts)).toEqual([]);
});

test.each([
  ['mine', 'Banquet'],
  ['theirs', 'Supper'],
])('only the event’s file is asked about, and the script follows %s', async (side, title) => {
  const { host, studio } = start();
  studio.edit(changed(original, { title: 'Banquet' }));
  host.texts = changed(original, { title: 'Supper' });
  await studio.reload();
  expect([...studio.workspace.conflicts.keys()]).toEqual([path]);
  expect(host.commits).toEqual([]);
  studio.change((now) => settleConflict(now, path, side));
  await studio.save();
  expect(documentIn(host.texts).title).toBe(title);
  expect(behind(host.texts)).toEqual([]);
});

test('a hand edit of the script is still a conflict', async () => {
  const { host, studio } = start();
  const script = 'Script/Generated/Events/UTinFeast.as';
  studio.edit(changed(original, { title: 'Banquet' }));
  host.texts[script] = original[script].replace('"Feast"', '"Mine"');
  await studio.reload();
  expect([...studio.workspace.conflicts.keys()]).toEqual([script]);
});

test('undo reaches past an outside change to the same event', async () => {
  const { host, studio } = start();
  studio.edit(changed(original, { title: 'Banquet' }));
  await studio.save();
  host.texts = changed(host.texts, drink);
  await studio.reload();
  studio.change((now) => advance(now, undo(withOwnStepLast(now.history))));
  expect(studio.texts()).toEqual(changed(original, drink));
});

test('a recovered draft joins what was done to the event since', async () => {
  const { host, studio } = start();
  studio.edit(changed(original, { title: 'Banquet' }));
  host.before = () => 'io';
  await studio.save();
  host.texts = changed(original, drink);
  const next = openOn(host);
  next.change(restoreDrafts);
  expect([...next.workspace.conflicts.keys()]).toEqual([]);
  expect(next.texts()).toEqual(changed(original, { title: 'Banquet', ...drink }));
});

test('script that is made anew knows the words of installed mods', () => {
  const mod = modOf({
    [path]: JSON.stringify({ version: 1, when: 'salinity > 1', pages: [{ id: 'start' }] }),
    'Mods/Salt/mod.json': '{ "id": "salt" }',
    'Mods/Salt/Studio/extensions/a.json': JSON.stringify({
      version: 1,
      words: [{ name: 'salinity', of: 'character', type: 'number' }],
    }),
    'mod.json': '{ "id": "tin", "dependencies": ["salt"] }',
  });
  const files = regenerated(mod.files, mod.files, { disk: mod, installation: mod.installation });
  expect(files['Script/Generated/Events/UTinFeast.as'].text).toContain('::Salinity(');
});
