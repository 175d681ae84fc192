import { dialog, type BrowserWindow } from 'electron';

const retryDelay = 200;
const retries = 15;

/**
 * The page refuses to unload, and starts saving, while it holds edits that are nowhere on disk. Left alone, Electron
 * would just stay open. So try again while that save runs, and ask only if it does not end.
 */
export function guardClose(window: BrowserWindow): void {
  let tries = 0;
  window.webContents.on('will-prevent-unload', (event) => {
    tries += 1;
    if (tries <= retries) {
      setTimeout(() => window.isDestroyed() || window.close(), retryDelay);
      return;
    }
    tries = 0;
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Your latest edits could not be saved.',
      detail: 'If you close the window now, they are lost.',
      buttons: ['Keep Editing', 'Close Anyway'],
      defaultId: 0,
      cancelId: 0,
    });
    // Here this overrules the page, and lets the window close.
    if (choice === 1) event.preventDefault();
  });
}
