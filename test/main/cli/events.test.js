import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openMod, saveMod } from '../../../main/cli/open-mod.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { contentsOf, modFolder, run } from './run.js';

const [file, script] = ['Studio/events/UOmen.json', 'Script/Generated/Events/UOmen.as'];

async function omen() {
  const folder = modFolder({});
  expect((await run('add', folder, 'event', 'UOmen', '--name', 'An Omen', '--json')).json().file).toBe(file);
  return folder;
}

const shown = async (folder) => (await run('show', folder, '--json')).json().classes.UOmen;

test('add writes the event with its script, and show lists it by its file', async () => {
  const folder = await omen();
  expect(contentsOf(folder)[script]).toContain('An Omen');
  expect(await shown(folder)).toMatchObject({
    base: 'UScriptedEvent',
    file,
    script,
    properties: { EventTitle: 'An Omen', bOneTimeOnly: true },
    pages: { start: ['continue'] },
  });
  expect((await run('show', folder)).stdout).toBe(`Events\n  UOmen  An Omen  (${file}:1)\n`);
});

test('set changes the file and the script together, and show gives the values back', async () => {
  const folder = await omen();
  const values = {
    EventTitle: 'A "Sign"',
    EventBody: 'Crows.\nMany.',
    ImageCategories: ['Sky'],
    BaseWeight: 2.5,
    MinGameDay: 10,
    MaxGameDay: 90,
    CooldownDays: 30,
  };
  for (const [name, value] of Object.entries({ bOneTimeOnly: false, ...values }))
    expect((await run('set', folder, 'UOmen', name, JSON.stringify(value))).status).toBe(0);
  expect((await shown(folder)).properties).toEqual(values);
  expect(contentsOf(folder)[script]).toContain('default CooldownDays = 30;');
  expect((await run('set', folder, 'UOmen', 'MinGameDay', '10', '--json')).json().files).toEqual([]);
  await run('set', folder, 'UOmen', 'MaxGameDay', '0');
  expect(contentsOf(folder)[file]).not.toContain('lastDay');
});

test('set warns of a cooldown that cannot count', async () => {
  expect((await run('set', await omen(), 'UOmen', 'CooldownDays', '5')).stdout).toContain('fires only once');
});

test.each([
  ['BaseWeight', '-1', /BaseWeight cannot hold that/],
  ['MinGameDay', '1.5', /whole number/],
  ['EventTitle', '5', /text in quotes/],
  ['EventTitle', 'null', /cannot be null/],
  ['bOneTimeOnly', '1', /true or false/],
  ['EventKey', '"Omen"', /worked out from the event’s file/],
  ['BaseWieght', '1', /Did you mean BaseWeight/],
])('set %s %s is refused, and writes nothing', async (name, value, cause) => {
  const folder = await omen();
  const before = contentsOf(folder);
  expect(await run('set', folder, 'UOmen', name, value)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(cause),
  });
  expect(contentsOf(folder)).toEqual(before);
});

test('a broken event is named by show, and left alone by set and add', async () => {
  const folder = modFolder({ [file]: '{\n"version": 2}' });
  const place = expect.stringMatching(/^Studio\/events\/UOmen.json:2: .*format 2/);
  expect(await run('show', folder)).toMatchObject({ status: 0, stderr: place });
  expect(await run('set', folder, 'UOmen', 'BaseWeight', '1')).toMatchObject({ status: 1, stderr: place });
  expect((await run('add', folder, 'event', 'UOmen')).status).toBe(1);
  expect(contentsOf(folder)[file]).toBe('{\n"version": 2}');
});

test('a save brings back missing script, and removes that of a deleted event', async () => {
  const folder = await omen();
  rmSync(join(folder, script));
  await run('set', folder, 'UOmen', 'BaseWeight', '5');
  expect(contentsOf(folder)).toHaveProperty([script]);
  const opened = await openMod(folder);
  await saveMod(opened, applyEdits(opened.mod, [{ kind: 'delete-class', class: 'UOmen' }]).mod);
  expect(Object.keys(contentsOf(folder)).filter((path) => /^Script|events/.test(path))).toEqual([]);
});

test('a misspelt effect is named with its line', async () => {
  const text = '{"version": 1, "pages": [{"id": "p", "enter": [\n{"do": "CHANGE"}]}]}';
  expect(await run('play', modFolder({ [file]: text }), 'UOmen', '--choices', '')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Studio\/events\/UOmen.json:2: error: .*"CHANGE".*"change"/),
  });
});
