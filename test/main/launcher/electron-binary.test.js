import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { electronBinary, electronPackage } from '../../../main/launcher/electron-binary.ts';
import { scratch, writeFiles } from '../scratch.js';

beforeEach(() => {
  vi.stubEnv('SCRIPTORIUM_ELECTRON', undefined);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
});
afterEach(() => vi.restoreAllMocks());

/** Electron's real installer, in a folder with no binary, pointed at a mirror on this machine. */
async function withMirror(answer) {
  const { home, root } = scratch({});
  const real = electronPackage();
  for (const name of ['install.js', 'package.json', 'checksums.json'])
    copyFileSync(join(real, name), join(root, name));
  const requests = [];
  const mirror = createServer((request, response) => {
    requests.push(request.url);
    answer(response);
  });
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    mirror.closeAllConnections();
    mirror.close();
  });
  for (const name of Object.keys(process.env)) if (/electron|proxy/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${mirror.address().port}/`);
  vi.stubEnv('electron_config_cache', join(home, 'cache'));
  vi.stubEnv('NODE_PATH', dirname(real));
  return { root, requests };
}

test('a failed download is reported, and not tried again for a week', async () => {
  const { root, requests } = await withMirror((response) => response.writeHead(404).end());
  expect((await electronBinary(root)).reason).toMatch(/^its download failed; .*install\.js/);
  expect(requests).toEqual([expect.stringMatching(/electron-v.*\.zip$/)]);
  expect((await electronBinary(root)).reason).toMatch(/^its download failed earlier/);
  expect(requests).toHaveLength(1);
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 8 * 24 * 3_600_000);
  await electronBinary(root);
  expect(requests).toHaveLength(2);
});

test('a download that never ends is given up', async () => {
  const { root } = await withMirror(() => undefined);
  vi.stubEnv('SCRIPTORIUM_DOWNLOAD_SECONDS', '1');
  expect((await electronBinary(root)).reason).toMatch(/^its download took too long/);
});

test('a binary that arrives later is used, despite the earlier failure', async () => {
  const { root } = scratch({ 'install.js': 'process.exit(1)' });
  expect(await electronBinary(root)).toHaveProperty('reason');
  writeFiles(root, { 'path.txt': 'electron', 'dist/electron': '' });
  expect(await electronBinary(root)).toEqual({ path: join(root, 'dist/electron') });
});

test('uses what the installer leaves', async () => {
  const install = `require('fs').writeFileSync(__dirname + '/path.txt', 'electron')`;
  const { root } = scratch({ 'install.js': install, 'dist/electron': '' });
  expect(await electronBinary(root)).toEqual({ path: join(root, 'dist/electron') });
});

test('without the package, only the setting gives a binary', async () => {
  expect(await electronBinary(undefined)).toEqual({ reason: 'it is not installed' });
  vi.stubEnv('SCRIPTORIUM_ELECTRON', 'mine');
  expect(await electronBinary(undefined)).toEqual({ path: 'mine' });
});
