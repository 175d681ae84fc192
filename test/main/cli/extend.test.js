import { expect, test } from 'vitest';
import { contentsOf, modFolder, run } from './run.js';

const path = 'Studio/extensions/interactions.json';

test('adding a type that a shipped extension has says how to get it', async () => {
  const { status, stderr } = await run('add', modFolder({}), 'policy', 'UTinTithe');
  expect(status).toBe(2);
  expect(stderr).toContain('scriptorium extend DIR interactions');
});

test('a shipped extension is added once', async () => {
  const folder = modFolder({});
  expect((await run('extend', folder, 'interactions', '--json')).json().files).toEqual([path]);
  expect((await run('extend', folder, 'interactions', '--json')).json().files).toEqual([]);
  expect((await run('extend', folder, '--json')).json()).toMatchObject({
    extensions: [{ file: path, problems: [] }],
    offered: [],
  });
  expect((await run('add', folder, 'edict', 'UTinBan', '--name', 'Ban')).stdout).toContain(
    '--name was not used',
  );
});

test('a broken file of the same name is named as the cause, and left alone', async () => {
  const broken = '{\n  "version": 1,\n  "types": [';
  const folder = modFolder({ [path]: broken });
  expect((await run('add', folder, 'policy', 'UTinTithe')).stderr).toContain(`${path}:3: Not valid JSON`);
  expect((await run('extend', folder, 'interactions')).stdout).toContain('interactions-2.json');
  await run('check', folder, '--fix');
  expect(contentsOf(folder)[path]).toBe(broken);
});

test('events are still listed once an extension adds to their type', async () => {
  const properties = [{ of: 'UScriptedEvent', name: 'Mood', type: 'FName' }];
  const folder = modFolder({ 'Studio/extensions/a.json': JSON.stringify({ version: 1, properties }) });
  await run('add', folder, 'event', 'UTinOmen');
  expect((await run('show', folder)).stdout).toContain('Studio/events/UTinOmen.json');
});

test('setting a property of a type that has none says how to declare one', async () => {
  const folder = modFolder({ 'Script/Tithe.as': 'class UTithe : UPolicy {}' });
  await run('extend', folder, 'interactions');
  expect((await run('set', folder, 'UTithe', 'Cost', '3')).stderr).toContain('None is known. Declare');
});
