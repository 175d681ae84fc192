import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/** As much of Electron as main and the preload use, joined so that a call from one reaches the other. */
export function mockElectron() {
  const windows = [];
  const ipcRenderer = new EventEmitter();
  const ipcMain = { handle: vi.fn() };
  const app = Object.assign(new EventEmitter(), {
    isPackaged: false,
    isReady: false,
    setPath: vi.fn(),
    enableSandbox: vi.fn(() => beforeReady('enableSandbox')),
    requestSingleInstanceLock: vi.fn(() => true),
    whenReady: () => Promise.resolve().then(() => (app.isReady = true)),
    quit: vi.fn(),
    exit: vi.fn(),
  });

  function beforeReady(name) {
    if (app.isReady) throw new Error(`${name} can only be called before the app is ready.`);
  }

  class BrowserWindow extends EventEmitter {
    static getFocusedWindow = () => windows.at(-1);
    loadURL = vi.fn(async () => undefined);
    close = vi.fn();
    reload = vi.fn();
    isDestroyed = () => false;
    isVisible = () => true;

    constructor(options) {
      super();
      if (!app.isReady) throw new Error('Cannot create BrowserWindow before the app is ready.');
      this.options = options;
      this.webContents = Object.assign(new EventEmitter(), {
        id: windows.push(this),
        setWindowOpenHandler: vi.fn(),
        send: (channel, ...args) => ipcRenderer.emit(channel, { sender: ipcRenderer }, ...args),
      });
      app.emit('web-contents-created', {}, this.webContents);
    }
  }

  const caller = { sender: { id: 1 }, senderFrame: { origin: 'scriptorium://app', parent: null } };
  ipcRenderer.invoke = async (channel, ...args) => {
    const [, handler] = ipcMain.handle.mock.calls.find(([name]) => name === channel);
    return structuredClone(await handler(caller, ...structuredClone(args)));
  };

  return {
    windows,
    caller,
    app,
    BrowserWindow,
    ipcMain,
    ipcRenderer,
    contextBridge: { exposeInMainWorld: vi.fn() },
    dialog: { showOpenDialog: vi.fn(), showMessageBoxSync: vi.fn() },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => beforeReady('registerSchemesAsPrivileged')),
      handle: vi.fn(),
    },
    session: { defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() } },
  };
}
