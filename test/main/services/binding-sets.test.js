import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dataFolder } from '../../../main/services/app-data.ts';
import { createServices } from '../../../main/services/services.ts';
import { refused, scratch, valueOf, writeFiles } from '../scratch.js';

const old = { name: 'Game 1.0', bindings: { Age: 'Character.Years' } };
const other = { name: '../Župan 🐀', bindings: { Faction: 'URealm' } };

function start() {
  const services = createServices({ kind: 'browser', launchFolder: null }, () => {});
  onTestFinished(() => services.close());
  return services.call;
}

test('sets outlive their window, and one is replaced only when asked', async () => {
  scratch();
  const [first, second] = [start(), start()];
  await Promise.all([
    first('saveBindingSet', { set: old, overwrite: false }),
    second('saveBindingSet', { set: other, overwrite: false }),
  ]);
  const set = { ...old, bindings: { Age: 'Character.Age' } };
  expect(await first('saveBindingSet', { set, overwrite: false })).toEqual(refused('exists', 'Game 1.0'));
  expect(valueOf(await start()('listBindingSets', {}))).toEqual([other, old]);
  expect(valueOf(await first('saveBindingSet', { set, overwrite: true }))).toEqual([other, set]);
  valueOf(await first('deleteBindingSet', { name: other.name }));
  expect(valueOf(await second('listBindingSets', {}))).toEqual([set]);
});

test.each([{ name: ' ', bindings: {} }, { name: 'A', bindings: { Age: 5 } }, { name: 'A' }])(
  'the gate refuses the set %j',
  async (set) => {
    scratch();
    expect(await start()('saveBindingSet', { set, overwrite: false })).toEqual(refused('bad-request'));
  },
);

test.each(['{"version": 2, "content": []}', '{"version": 1, "content": ['])(
  '%s is set aside, not overwritten',
  async (text) => {
    scratch();
    writeFiles(dataFolder(), { 'binding-sets.json': text });
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    expect(valueOf(await start()('saveBindingSet', { set: old, overwrite: false }))).toEqual([old]);
    const aside = readdirSync(dataFolder()).find((name) => name.includes('unreadable'));
    expect(readFileSync(join(dataFolder(), aside), 'utf8')).toBe(text);
  },
);

test('a file that cannot be read is a failure, not an empty list', async () => {
  scratch();
  mkdirSync(join(dataFolder(), 'binding-sets.json'), { recursive: true });
  expect(await start()('listBindingSets', {})).toEqual(refused('disk', 'binding-sets.json'));
});
