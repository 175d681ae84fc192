import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createServices } from '../../../main/services/services.ts';
import { run } from '../cli/run.js';
import { filesIn, manifest, refused, scratch, utf8, valueOf, writeFiles } from '../scratch.js';
import { bold, checker, houseStyle, marking } from './plugin-files.js';

/** `ran` gives the ids of the plugins that were loaded since it was last asked. */
function markedMod(files = {}) {
  const { home, root } = scratch({ 'mod.json': manifest, ...bold, ...files });
  const marker = join(home, 'marker');
  writeFiles(root, marking(marker));
  const ran = () => {
    const ids = existsSync(marker) ? readFileSync(marker, 'utf8').trim() : '';
    rmSync(marker, { force: true });
    return ids;
  };
  return { home, root, marker, ran };
}

async function windowOn(root) {
  const services = createServices(
    { kind: 'browser', launchFolder: root, askForFolder: async ({ path }) => path },
    () => undefined,
  );
  onTestFinished(() => services.close());
  const call = (name, request) => services.call(name, { root, ...request });
  valueOf(await services.call('openMod', { path: root }));
  return {
    call,
    list: async () => valueOf(await call('listPlugins', { manifest, known: null })).sets,
    check: (request) => call('runPlugins', { base: null, state: 'a', changes: {}, retry: false, ...request }),
  };
}

test('nothing runs the JavaScript of an untrusted mod', async () => {
  const { home, root, ran } = markedMod();
  const zip = ['--out', join(home, 'Out.zip'), '--include-studio'];
  for (const [name, ...rest] of [
    ['show'],
    ['plugins'],
    ['run'],
    ['run', 'mark', '--help'],
    ['check', '--fix', '--strict'],
    ['package', ...zip],
  ])
    expect([name, (await run(name, root, ...rest)).status]).toEqual([name, 0]);
  expect((await run('check', root, '--json')).json().problems).toMatchObject([
    { code: 'plugin-untrusted', severity: 'note' },
  ]);
  expect((await run('run', root, 'mark', '--json')).json().error.code).toBe('plugin-untrusted');
  const { list, check } = await windowOn(root);
  await list();
  valueOf(await check());
  expect(ran()).toBe('');

  await run('check', root, '--trust-plugins');
  expect(ran()).toBe('marking');
  await run('check', root);
  expect(ran()).toBe('');
});

test('trust is for one folder and its plugin files as they are, and is kept outside the mod', async () => {
  const { home, root, ran } = markedMod();
  const runs = (folder = root, ...flags) => run('check', folder, ...flags).then(() => ran() !== '');
  const before = filesIn(root);
  await run('plugins', root, '--trust');
  await run('show', root);
  await (await windowOn(root)).list();
  expect([ran(), filesIn(root)]).toEqual(['', before]);
  expect([await runs(), await runs(root, '--no-plugins')]).toEqual([true, false]);

  cpSync(root, join(home, 'Copy'), { recursive: true });
  expect(await runs(join(home, 'Copy'))).toBe(false);

  const [{ hash }] = (await run('plugins', root, '--json')).json().mods;
  writeFiles(root, { 'Studio/plugins/marking/table.bin': Buffer.from([0, 1, 0, 0, 2]) });
  expect((await run('check', root)).stdout).toContain('have changed since you trusted them');
  expect((await run('plugins', root, '--trust', '--hash', hash)).status).toBe(1);
  expect(await runs()).toBe(false);

  await run('plugins', root, '--trust', '--while-editing');
  writeFiles(root, { 'Studio/plugins/marking/more.js': '' });
  expect(await runs()).toBe(true);
  await run('plugins', root, '--distrust');
  expect(await runs()).toBe(false);
});

test('a dependency’s plugins load first, under that mod’s own trust, and a bystander’s never', async () => {
  const { home, root, marker, ran } = markedMod({ 'mod.json': '{ "id": "tin", "dependencies": ["salt"] }' });
  const mods = join(home, 'Others');
  for (const [id, dependencies] of Object.entries({ salt: ['brine'], brine: [], bystander: [] }))
    writeFiles(join(mods, id), { 'mod.json': JSON.stringify({ id, dependencies }), ...marking(marker, id) });
  for (const folder of [root, join(mods, 'brine'), join(mods, 'bystander')])
    await run('plugins', folder, '--trust');
  expect((await run('check', root, '--with', mods)).stdout).toMatch(/note: The plugins of salt/);
  expect(ran()).toBe('brine marking');
  await run('plugins', join(mods, 'salt'), '--trust');
  await run('check', root, '--with', mods);
  expect(ran()).toBe('brine salt marking');
});

test('a trusted plugin’s error blocks packaging, and its failure does not', async () => {
  const { home, root } = scratch({ 'mod.json': manifest, ...checker('broken', 'throw 1;') });
  const pack = (...flags) => run('package', root, '--out', join(home, 'Out.zip'), ...flags);
  expect((await pack('--trust-plugins')).status).toBe(0);
  writeFiles(root, checker('stern', `return [{ severity: 'error', message: 'Not yet.' }];`));
  expect(await pack('--trust-plugins')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Not yet.'),
  });
  expect((await pack()).status).toBe(0);
});

test('the window can trust only the files that it was shown, and can write no JavaScript', async () => {
  const { home, root, ran } = markedMod();
  const { call, list, check } = await windowOn(root);
  const [{ hash }] = await list();
  const trust = (request) => call('trustPlugins', { folder: root, whileEditing: false, ...request });
  expect(await trust({ hash, folder: home })).toEqual(refused('not-allowed'));
  writeFiles(root, { 'Studio/plugins/marking/more.js': '' });
  expect(await trust({ hash })).toEqual(refused('conflict', 'changed since they were shown'));
  await check();
  expect(ran()).toBe('');

  valueOf(await trust({ hash: (await list())[0].hash }));
  const [path, content] = ['Studio/plugins/marking/main.js', utf8('throw 1;')];
  expect(valueOf(await check({ changes: { [path]: content } })).failures).toEqual({});
  expect(ran()).toBe('marking');
  const changes = [{ path: 'Studio/plugins/marking/new.js', expected: null, content }];
  expect(await call('commit', { changes })).toEqual(refused('not-allowed'));
});

test('the window’s checks see its unsaved files, sent as changes', async () => {
  const { root } = scratch({ 'mod.json': manifest, ...houseStyle });
  await run('plugins', root, '--trust');
  const { check } = await windowOn(root);
  const found = async (request) => valueOf(await check(request)).problems.map((problem) => problem.class);
  const text = bold['Script/Bold.as'];
  expect(await found({ changes: { 'Script/A.as': utf8(text) } })).toEqual(['UBold']);
  const second = { 'Script/B.as': utf8(text.replace('UBold', 'URash')) };
  expect(await found({ base: 'a', state: 'b', changes: second })).toEqual(['UBold', 'URash']);
  expect(await found({ base: 'b', state: 'c', changes: { 'Script/A.as': null } })).toEqual(['URash']);
  expect(await check({ base: 'b' })).toEqual(refused('conflict'));
});

test('the window does not wait again for a plugin that met a limit, unless asked to', async () => {
  const { root } = scratch({ 'mod.json': manifest, ...checker('slow', 'while (mod.classes.length === 0);') });
  await run('plugins', root, '--trust');
  const { check } = await windowOn(root);
  const failed = async (request) => Object.keys(valueOf(await check(request)).failures);
  vi.stubEnv('SCRIPTORIUM_PLUGIN_SECONDS', '0.1');
  expect(await failed()).toEqual(['Studio/plugins/slow']);
  vi.stubEnv('SCRIPTORIUM_PLUGIN_SECONDS', '');
  const changes = { 'Script/A.as': utf8('class UA {}') };
  expect([await failed({ changes }), await failed({ changes, retry: true })]).toEqual([
    ['Studio/plugins/slow'],
    [],
  ]);
});
