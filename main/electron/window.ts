import { join } from 'node:path';
import { BrowserWindow, dialog } from 'electron';
import { eventChannel } from '../../shared/host/bridge.ts';
import type { HostEvent } from '../../shared/host/contract.ts';
import { appFolder } from '../services/app-files.ts';
import { createServices, type Services } from '../services/services.ts';
import { guardClose } from './close-guard.ts';
import { showTextMenu } from './menu.ts';

export interface StudioWindow {
  readonly window: BrowserWindow;
  readonly services: Services;
}

export function tell(window: BrowserWindow | null, event: HostEvent): void {
  if (window && !window.isDestroyed()) window.webContents.send(eventChannel, event);
}

function offerReload(window: BrowserWindow, reason: string): void {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'error',
    message: `The window stopped working (${reason}).`,
    detail: 'Your mod is as it was last saved, and any drafts are offered back when you open it.',
    buttons: ['Reload', 'Close'],
  });
  if (choice === 0) window.reload();
  else window.destroy();
}

/** A window with services of its own. It is not loaded yet. */
export function createWindow(launchFolder: string | null): StudioWindow {
  const window = new BrowserWindow({
    title: 'Scriptorium',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(appFolder, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // It would fetch dictionaries from the network.
      spellcheck: false,
    },
  });
  const services = createServices(
    {
      kind: 'electron',
      launchFolder,
      async askForFolder({ title, path }) {
        const { canceled, filePaths } = await dialog.showOpenDialog(window, {
          title,
          // macOS shows this and no title.
          message: title,
          defaultPath: path,
          properties: ['openDirectory', 'createDirectory'],
        });
        return canceled ? null : (filePaths[0] ?? null);
      },
    },
    (event) => tell(window, event),
  );

  guardClose(window);
  window.once('ready-to-show', () => window.show());
  window.webContents.on('context-menu', (_, params) => showTextMenu(params));
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit' && window.isVisible()) offerReload(window, reason);
  });
  return { window, services };
}
