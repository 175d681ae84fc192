import { existsSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createGate } from '../../../main/services/gate.ts';
import { createServices } from '../../../main/services/services.ts';
import { filesIn, manifest, refused, scratch, utf8, valueOf, writeFiles } from '../scratch.js';

const drafts = [{ path: 'Script/A.as', base: null, content: utf8('class {') }];

function start(launchFolder, options = {}) {
  const events = [];
  const services = createServices(
    { kind: 'browser', launchFolder, askForFolder: async ({ path }) => path, ...options },
    (event) => events.push(event),
  );
  onTestFinished(() => services.close());
  return { ...services, events };
}

test.each([
  ['constructor', {}, 'no call named'],
  ['openMod', null, 'must be object'],
  ['openMod', { path: 7 }, 'request/path must be string'],
  ['openMod', { path: 'a', more: 1 }, 'additional properties'],
  ['createMod', { parent: 'a', name: 'b', template: '../c' }, 'request/template'],
  ['commit', { root: 'a', changes: [{ path: 'b', content: null }] }, "'expected'"],
  [
    'saveDrafts',
    { root: 'a', replaces: [], drafts: [{ path: 'b', base: null, content: { text: '', encoding: 'koi8' } }] },
    'encoding',
  ],
])('the gate refuses %s with %j', async (name, request, why) => {
  const call = vi.fn();
  expect(await createGate({ [name]: call })(name, request)).toEqual(refused('bad-request', why));
  expect(call).not.toHaveBeenCalled();
});

test('the gate turns a throw into a result', async () => {
  const gate = createGate({ welcome: () => Promise.reject(new Error('out of ink')) });
  expect(await gate('welcome', {})).toEqual(refused('disk', 'out of ink'));
});

test('reaches no folder that was not opened or chosen', async () => {
  const { home, root } = scratch();
  const { call } = start(null);
  const zip = { root, folder: home, fileName: 'Out.zip', includeStudio: false, overwrite: false };
  const changes = [{ path: 'Script/A.as', expected: null, content: utf8('') }];
  const calls = {
    openMod: { path: root },
    readMod: { root },
    commit: { root, changes },
    saveDrafts: { root, drafts, replaces: [] },
    saveInputs: { root, keep: [], forget: [] },
    createMod: { parent: home, name: 'New', template: 'blank' },
    packageMod: zip,
  };
  for (const [name, request] of Object.entries(calls))
    expect(await call(name, request)).toEqual(refused('not-allowed'));
  expect(Object.values(filesIn(home))).toEqual([manifest]);

  valueOf(await call('chooseFolder', { title: '', path: root }));
  valueOf(await call('openMod', { path: root }));
  valueOf(await call('commit', { root, changes }));
  expect(await call('packageMod', zip)).toEqual(refused('not-allowed', 'not been chosen'));
  expect(await call('packageMod', { ...zip, folder: root, fileName: '../Out.zip' })).toEqual(
    refused('bad-request'),
  );
  expect(valueOf(await call('packageMod', { ...zip, folder: root })).path).toBe(join(root, 'Out.zip'));
});

test("in Electron only the dialog's answer counts as chosen", async () => {
  const { root } = scratch();
  const { call } = start(null, { kind: 'electron', askForFolder: async () => null });
  expect(valueOf(await call('chooseFolder', { title: '', path: root }))).toBeNull();
  expect(await call('openMod', { path: root })).toEqual(refused('not-allowed'));
  expect(await call('listFolder', { path: root })).toEqual(refused('not-allowed'));
});

test('a new mod lands in the chosen folder whatever its name, and opens', async () => {
  const { home } = scratch();
  const { call } = start(null);
  await call('chooseFolder', { title: '', path: home });
  const path = valueOf(await call('createMod', { parent: home, name: '../Tide: water', template: 'blank' }));
  expect(dirname(path)).toBe(home);
  valueOf(await call('openMod', { path }));
  expect(valueOf(await call('welcome', {})).recent).toEqual([{ root: path, name: '../Tide: water' }]);
});

test('lists folders for the picker, marking mods', async () => {
  const { home } = scratch();
  writeFiles(home, { 'a/m10/mod.json': '', 'a/m2/x': '', 'a/.hidden/x': '', 'a/file': '' });
  const path = join(home, 'a');
  expect(valueOf(await start(null).call('listFolder', { path }))).toEqual({
    path,
    parent: home,
    isMod: false,
    folders: [
      { name: 'm2', path: join(path, 'm2'), isMod: false },
      { name: 'm10', path: join(path, 'm10'), isMod: true },
    ],
  });
});

test('drafts and the recent list outlive the process, outside the mod', async () => {
  const { root } = scratch();
  const first = start(root);
  valueOf(await first.call('openMod', { path: root }));
  valueOf(await first.call('saveDrafts', { root, drafts, replaces: [] }));

  const { call } = start(null);
  expect(valueOf(await call('openMod', { path: root })).drafts).toEqual(drafts);
  expect(valueOf(await call('welcome', {})).recent).toEqual([{ root, name: 'Tidewater' }]);
  valueOf(await call('saveDrafts', { root, drafts: [], replaces: drafts }));
  expect(valueOf(await call('openMod', { path: root })).drafts).toEqual([]);
  expect(filesIn(root)).toEqual({ 'mod.json': manifest });
});

test.each(['{"version":2,"content":[]}', '{"vers', 'null'])(
  'application data holding %s is set aside',
  async (text) => {
    const { root, data } = scratch({ 'mod.json': '{ broken' });
    const warn = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    writeFiles(data, { 'recent.json': text });
    const { call } = start(root);
    valueOf(await call('openMod', { path: root }));
    expect(valueOf(await call('welcome', {})).recent).toEqual([{ root, name: 'Čeští #1 100% [a]' }]);
    expect(Object.values(filesIn(data))).toContain(text);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('recent.json'));
  },
);

test('reports changes made outside, until the last tab closes the mod', async () => {
  const { root } = scratch();
  const { call, events, catchUp } = start(root);
  const changed = { kind: 'disk-changed', root };
  await call('openMod', { path: root });
  await call('openMod', { path: root });
  await call('closeMod', { root });
  const outside = [
    () => writeFiles(root, { 'Script/New/A.as': 'one' }),
    () => writeFiles(root, { 'Script/New/A.as': 'second' }),
    () => {
      writeFiles(root, { 'editor.tmp': '{}' });
      renameSync(join(root, 'editor.tmp'), join(root, 'mod.json'));
    },
    () => rmSync(join(root, 'Script'), { recursive: true }),
  ];
  for (const act of outside) {
    events.length = 0;
    act();
    await expect.poll(() => events, { timeout: 60_000 }).toContainEqual(changed);
  }
  expect(catchUp()).toEqual([changed]);
  await call('closeMod', { root });
  expect(catchUp()).toEqual([]);
});

test('closing waits for a save that is under way', async () => {
  const { root } = scratch();
  const { call, close } = start(root);
  await call('openMod', { path: root });
  void call('commit', { root, changes: [{ path: 'Script/A.as', expected: null, content: utf8('') }] });
  await close();
  expect(existsSync(join(root, 'Script/A.as'))).toBe(true);
});

test("one window's saving leaves another's drafts", async () => {
  const { root } = scratch();
  const [first, second] = [start(root), start(root)];
  for (const { call } of [first, second]) valueOf(await call('openMod', { path: root }));
  const others = [{ ...drafts[0], content: utf8('class Other {') }];
  valueOf(await first.call('saveDrafts', { root, drafts, replaces: [] }));
  valueOf(await second.call('saveDrafts', { root, drafts: others, replaces: [] }));
  valueOf(await second.call('saveDrafts', { root, drafts: [], replaces: others }));
  expect(valueOf(await second.call('openMod', { path: root })).drafts).toEqual(drafts);
});

test('unwritten input outlives the process by key, and two windows keep each other’s', async () => {
  const { root, data } = scratch();
  const rule = { key: '__proto__', owner: { file: 'Script/A.as', class: 'UA' }, value: { text: 'age > 🐀' } };
  const binding = { key: 'binding', owner: null, value: 'Character.' };
  const [first, second] = [start(root), start(root)];
  for (const { call } of [first, second]) valueOf(await call('openMod', { path: root }));
  valueOf(await first.call('saveInputs', { root, keep: [{ ...rule, value: 1 }], forget: [] }));
  valueOf(await second.call('saveInputs', { root, keep: [binding], forget: [] }));
  valueOf(await first.call('saveInputs', { root, keep: [rule], forget: [] }));
  expect(await first.call('saveInputs', { root, keep: [{ key: 'a' }], forget: [] })).toEqual(
    refused('bad-request'),
  );

  const { call } = start(null);
  expect(valueOf(await call('openMod', { path: root })).inputs).toEqual([binding, rule]);
  valueOf(await call('saveInputs', { root, keep: [], forget: [rule.key, binding.key] }));
  expect([filesIn(join(data, 'inputs')), filesIn(root)]).toEqual([{}, { 'mod.json': manifest }]);
});
