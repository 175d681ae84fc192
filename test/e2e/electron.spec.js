import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { electronPackage, installedBinary } from '../../main/launcher/electron-binary.ts';
import { hasDisplay } from '../../main/launcher/run-electron.ts';
import { dist, expect, test } from './fixtures.js';

const binary = process.env.SCRIPTORIUM_ELECTRON || installedBinary(electronPackage());

test.skip(!binary, 'There is no Electron binary. `npm start` downloads one.');
test.skip(!hasDisplay(), 'There is no display.');
test.skip(process.getuid?.() === 0, "Electron's sandbox does not run as root.");

test('Electron opens a mod in a sandboxed window, and saves it', async ({ studio }) => {
  await cp(join(dist, 'templates/example'), studio.folder, { recursive: true });
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const app = await _electron.launch({
    executablePath: binary,
    args: [dist, studio.folder],
    env: { ...env, SCRIPTORIUM_DATA: join(studio.home, '.data') },
  });
  try {
    const page = await app.firstWindow();
    await expect(page.getByText(JSON.parse(await studio.read('mod.json')).name).first()).toBeVisible();
    expect(page.url()).toBe('scriptorium://app/');
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);

    const changes = [
      { path: 'Script/Note.as', expected: null, content: { text: '// é', encoding: 'utf-8' } },
    ];
    await page.evaluate((request) => window.scriptoriumHost.commit(request), {
      root: studio.folder,
      changes,
    });
    expect(await studio.read('Script/Note.as')).toBe('// é');

    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].focus());
    await app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('package').click());
    await expect(page.getByRole('dialog')).toBeVisible();
  } finally {
    await app.close();
  }
});
