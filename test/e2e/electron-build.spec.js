// What can be checked of the Electron app without running Electron.
import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire, isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@playwright/test';
import { Ajv } from 'ajv';
import { dist } from './fixtures.js';

const project = resolve(import.meta.dirname, '../..');
// These are electron-builder's own copies, so that the test reads things as it does.
const require = createRequire(createRequire(import.meta.url).resolve('app-builder-lib'));
const asar = require('@electron/asar');
const { getCurrentFuseWire, FuseV1Options } = require('@electron/fuses');

test("electron-builder.yml fits electron-builder's schema", async () => {
  const config = require('js-yaml').load(await readFile(join(project, 'electron-builder.yml'), 'utf8'));
  const validate = new Ajv({ strict: false }).compile(require('app-builder-lib/scheme.json'));
  validate(config);
  expect(validate.errors).toBeNull();
  expect(validate({ ...config, asarr: true })).toBe(false);
});

test('the built preload runs with no more than a sandbox gives it, and exposes only the host', async () => {
  const exposed = {};
  const electron = {
    ipcRenderer: {},
    contextBridge: { exposeInMainWorld: (name, api) => (exposed[name] = Object.keys(api).sort()) },
  };
  const sandboxRequire = (name) => {
    expect(name).toBe('electron');
    return electron;
  };
  runInNewContext(await readFile(join(dist, 'preload.cjs'), 'utf8'), { require: sandboxRequire });
  const calls =
    'chooseFolder closeMod commit createMod deleteBindingSet distrustPlugins findGame forgetMod giveMod listBindingSets listFolder listPlugins openMod packageMod readInstallation readMod runPlugins saveBindingSet saveDrafts saveInputs setGame subscribe trustPlugins welcome';
  expect(exposed).toEqual({ scriptoriumHost: calls.split(' ') });
});

test('the assembled app.asar holds the whole app and nothing else', async () => {
  test.skip(process.platform !== 'linux', 'The placeholder has the layout of Electron for Linux.');
  const folder = test.info().outputPath();
  await cp(dist, join(folder, 'dist'), { recursive: true });
  for (const name of ['package.json', 'electron-builder.yml'])
    await cp(join(project, name), join(folder, name));
  // In place of Electron's download: a file that holds only the marker and the wire of fuses, all in one state.
  const placeholder = join(folder, 'placeholder');
  const { devDependencies } = JSON.parse(await readFile(join(project, 'package.json'), 'utf8'));
  const { SENTINEL } = require('@electron/fuses/dist/constants.js');
  await mkdir(join(placeholder, 'resources'), { recursive: true });
  await writeFile(join(placeholder, 'version'), devDependencies.electron);
  await writeFile(join(placeholder, 'electron'), `${SENTINEL}\u0001\u0008${'1'.repeat(8)}`);

  const builder = require.resolve('electron-builder/cli.js');
  await promisify(execFile)(
    process.execPath,
    [builder, '--dir', '--linux', '--x64', `-c.electronDist=${placeholder}`],
    {
      cwd: folder,
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    },
  );

  const archive = join(folder, 'release/linux-unpacked/resources/app.asar');
  const entries = asar.listPackage(archive);
  const read = (path) => asar.extractFile(archive, path).toString();
  expect(entries.filter((path) => !/^\/dist\/(renderer|templates)\//.test(path)).sort()).toEqual([
    '/dist',
    '/dist/electron.js',
    '/dist/package.json',
    '/dist/preload.cjs',
    '/dist/renderer',
    '/dist/templates',
    '/package.json',
  ]);
  const assets = [...read('dist/renderer/index.html').matchAll(/"(\/assets\/[^"]+)"/g)].map(
    ([, path]) => `/dist/renderer${path}`,
  );
  expect(assets.length).toBeGreaterThan(0);
  expect(entries).toEqual(
    expect.arrayContaining([...assets, '/dist/templates/blank/mod.json', '/dist/templates/example/mod.json']),
  );

  const main = read(JSON.parse(read('package.json')).main);
  const imports = [...main.matchAll(/^import .*"([^"]+)";$/gm)].map(([, name]) => name);
  expect(imports.filter((name) => !isBuiltin(name))).toEqual(['electron']);

  const fuses = await getCurrentFuseWire(join(folder, 'release/linux-unpacked/scriptorium'));
  const state = (name) => String.fromCharCode(fuses[FuseV1Options[name]]);
  expect(['RunAsNode', 'EnableNodeCliInspectArguments', 'OnlyLoadAppFromAsar'].map(state)).toEqual([
    '0',
    '0',
    '1',
  ]);
});

test('the built main loads with nothing installed but Electron', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'scriptorium-'));
  await cp(dist, folder, { recursive: true });
  await mkdir(join(folder, 'node_modules/electron'), { recursive: true });
  await writeFile(
    join(folder, 'node_modules/electron/index.js'),
    `exports.app = { setPath() {}, requestSingleInstanceLock: () => false, quit: () => console.log('handed over') };
     ${['BrowserWindow', 'Menu', 'dialog', 'ipcMain', 'protocol', 'session'].map((name) => `exports.${name} = {};`).join('')}`,
  );
  const started = promisify(execFile)(process.execPath, [join(folder, 'electron.js')], {
    env: { ...process.env, FORCE_COLOR: undefined, SCRIPTORIUM_DATA: join(folder, 'data') },
  });
  expect(await started.finally(() => rm(folder, { recursive: true }))).toEqual({
    stdout: 'handed over\n',
    stderr: '',
  });
});
