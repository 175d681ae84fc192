import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, BrowserWindow, ipcMain } from 'electron';
import { callChannel } from '../../shared/host/bridge.ts';
import { failure } from '../../shared/host/result.ts';
import { readyLine } from '../launcher/ready-line.ts';
import { dataFolder } from '../services/app-data.ts';
import type { Services } from '../services/services.ts';
import { installMenu } from './menu.ts';
import { isFromOwnPage, pageUrl, secureApp, secureSession } from './security.ts';
import { createWindow, tell } from './window.ts';

/** Unpackaged, the first argument is the app itself. */
function folderIn(argv: readonly string[]): string | null {
  const folder = argv.slice(1).filter((argument) => !argument.startsWith('-'))[app.isPackaged ? 0 : 1];
  return folder === undefined ? null : resolve(folder);
}

function folderPassedOn(data: unknown): string | null {
  const folder = typeof data === 'object' && data !== null && 'folder' in data ? data.folder : null;
  return typeof folder === 'string' ? folder : null;
}

export async function startApp(argv: readonly string[]): Promise<void> {
  const folder = folderIn(argv);
  const userData = join(dataFolder(), 'electron');
  mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
  // Two processes cannot share that folder, so a second launch becomes a window of the first.
  if (!app.requestSingleInstanceLock({ folder })) return app.quit();
  secureApp();

  /** By the id of the window's contents, until its last call has ended. */
  const open = new Map<number, Services>();
  let announced = false;

  async function openWindow(launchFolder: string | null): Promise<void> {
    const { window, services } = createWindow(launchFolder);
    const { id } = window.webContents;
    open.set(id, services);
    window.on('closed', () => void services.close().finally(() => open.delete(id)));
    await window.loadURL(pageUrl);
  }

  ipcMain.handle(callChannel, (event, name: unknown, request: unknown) => {
    const services = isFromOwnPage(event) ? open.get(event.sender.id) : undefined;
    if (!services) return failure('not-allowed', 'Only its own page may call Scriptorium.');
    if (!announced) console.log(readyLine);
    announced = true;
    return services.call(name, request);
  });

  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    // A save may still be on its way to the disk.
    event.preventDefault();
    void Promise.allSettled([...open.values()].map((services) => services.close())).then(() => app.exit(0));
  });

  await app.whenReady();
  secureSession();
  installMenu((command) => tell(BrowserWindow.getFocusedWindow(), { kind: 'menu', command }));
  app.on(
    'second-instance',
    (_event, _argv, _cwd, data) => void openWindow(folderPassedOn(data)).catch(console.error),
  );
  await openWindow(folder);
}
