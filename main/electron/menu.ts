import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../../shared/host/contract.ts';

type Item = MenuItemConstructorOptions;

const separator: Item = { type: 'separator' };

export function installMenu(send: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin';
  const item = (command: MenuCommand, label: string, accelerator: string): Item => ({
    id: command,
    label,
    accelerator,
    click: () => send(command),
  });
  // The page handles these keys itself, as it must in a browser, and knows when a text box should have them instead.
  const pageItem = (...args: Parameters<typeof item>): Item => ({
    ...item(...args),
    registerAccelerator: false,
  });
  const only = (condition: boolean, ...items: Item[]): Item[] => (condition ? items : []);

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...only(mac, { role: 'appMenu' }),
      {
        label: '&File',
        submenu: [
          item('new', 'New Mod…', 'CmdOrCtrl+N'),
          item('open', 'Open Mod…', 'CmdOrCtrl+O'),
          separator,
          pageItem('save', 'Save Now', 'CmdOrCtrl+S'),
          item('package', 'Package…', 'CmdOrCtrl+E'),
          separator,
          item('close', 'Close Mod', 'CmdOrCtrl+Shift+W'),
          { role: mac ? 'close' : 'quit' },
        ],
      },
      {
        label: '&Edit',
        submenu: [
          pageItem('undo', 'Undo', 'CmdOrCtrl+Z'),
          pageItem('redo', 'Redo', mac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
          separator,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
        ],
      },
      {
        label: '&View',
        submenu: [
          pageItem('palette', 'Command Palette…', 'CmdOrCtrl+K'),
          separator,
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { role: 'togglefullscreen' },
          ...only(!app.isPackaged, separator, { role: 'toggleDevTools' }),
        ],
      },
      mac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
    ]),
  );
}

/** Electron has no menu for a right click on text unless the app makes one. */
export function showTextMenu({ isEditable, editFlags, selectionText }: Electron.ContextMenuParams): void {
  if (!isEditable && selectionText === '') return;
  Menu.buildFromTemplate([
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll' },
  ]).popup();
}
