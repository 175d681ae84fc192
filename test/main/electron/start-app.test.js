import { basename, dirname, join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { filesIn, refused, scratch, utf8, valueOf, writeFiles } from '../scratch.js';
import { mockElectron } from './mock-electron.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Runs the real main and the real preload, and gives the host as the page would get it. */
async function launch(prepare = () => undefined) {
  const { home, root } = scratch();
  const electron = mockElectron();
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  prepare(electron);
  vi.resetModules();
  vi.doMock('electron', () => electron);
  const { startApp } = await import('../../../main/electron/start-app.ts');
  await startApp(['electron', '--inspect=0', ...(electron.app.isPackaged ? [] : ['dist']), root]);
  await import('../../../preload/preload.ts');
  onTestFinished(() => electron.windows.forEach((window) => window.emit('closed')));
  const [[, host]] = electron.contextBridge.exposeInMainWorld.mock.calls;
  return { ...electron, home, root, host, log, window: electron.windows[0] };
}

function isPrevented(emitter, name, details = {}) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault });
  return preventDefault.mock.calls.length > 0;
}

test('opens one isolated, sandboxed window on its own scheme', async () => {
  const { app, protocol, windows, window } = await launch();
  expect(windows).toHaveLength(1);
  expect(app.enableSandbox).toHaveBeenCalled();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(basename(window.options.webPreferences.preload)).toBe('preload.cjs');
  expect(window.loadURL).toHaveBeenCalledWith('scriptorium://app/');
  expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([
    { scheme: 'scriptorium', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  const [[scheme, serve]] = protocol.handle.mock.calls;
  expect(scheme).toBe('scriptorium');
  expect((await serve({ url: 'scriptorium://app/' })).headers.get('Content-Security-Policy')).toContain(
    "script-src 'self';",
  );
  expect((await serve({ url: 'scriptorium://other/' })).status).toBe(404);
});

test('allows no navigation, new window, webview or permission', async () => {
  const {
    window: { webContents },
    session: { defaultSession },
  } = await launch();
  expect(isPrevented(webContents, 'will-navigate', { url: 'file:///dropped.as' })).toBe(true);
  expect(isPrevented(webContents, 'will-navigate', { url: 'scriptorium://app/' })).toBe(false);
  expect(isPrevented(webContents, 'will-attach-webview')).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]({ url: 'https://other.invalid' })).toEqual({
    action: 'deny',
  });
  const answer = vi.fn();
  defaultSession.setPermissionRequestHandler.mock.calls[0][0](webContents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  expect(defaultSession.setPermissionCheckHandler.mock.calls[0][0](webContents, 'media')).toBe(false);
});

test.each([false, true])(
  'the page opens the launch folder and saves to it (packaged: %s)',
  async (isPackaged) => {
    const { host, root, log } = await launch(({ app }) => (app.isPackaged = isPackaged));
    expect(log).not.toHaveBeenCalled();
    expect(valueOf(await host.welcome({}))).toMatchObject({ kind: 'electron', launchFolder: root });
    valueOf(await host.openMod({ path: root }));
    valueOf(
      await host.commit({ root, changes: [{ path: 'Script/A.as', expected: null, content: utf8('é') }] }),
    );
    expect(filesIn(root)['Script/A.as']).toBe('é');
    expect(await host.commit({ root })).toEqual(refused('bad-request', 'changes'));
    expect(log.mock.calls).toEqual([['Scriptorium is open.']]);
  },
);

test.each([
  { senderFrame: null },
  { senderFrame: { origin: 'https://other.invalid', parent: null } },
  { senderFrame: { origin: 'scriptorium://app', parent: {} } },
  { sender: { id: 99 } },
])('refuses a call from %j', async (stranger) => {
  const { host } = await launch(({ caller }) => Object.assign(caller, stranger));
  expect(await host.welcome({})).toEqual(refused('not-allowed'));
});

test('a folder is chosen in the native dialog', async () => {
  const { host, dialog, window, home, root } = await launch();
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [dirname(root)] });
  const request = { title: 'Where?', path: home };
  expect(valueOf(await host.chooseFolder(request))).toBeNull();
  expect(valueOf(await host.chooseFolder(request))).toBe(dirname(root));
  expect(dialog.showOpenDialog).toHaveBeenCalledWith(
    window,
    expect.objectContaining({ title: 'Where?', defaultPath: home }),
  );
});

test('menu commands and changes on disk reach the page, without the IPC event', async () => {
  const { host, Menu, root } = await launch();
  const listener = vi.fn();
  const unsubscribe = host.subscribe(listener);
  const items = Menu.setApplicationMenu.mock.calls[0][0]
    .flatMap(({ submenu = [] }) => submenu)
    .filter(({ click }) => click);
  for (const { click } of items) click();
  expect(listener.mock.calls).toEqual(
    ['new', 'open', 'save', 'package', 'close', 'undo', 'redo', 'palette'].map((command) => [
      { kind: 'menu', command },
    ]),
  );
  valueOf(await host.openMod({ path: root }));
  writeFiles(root, { 'mod.json': '{}' });
  await expect
    .poll(() => listener.mock.lastCall, { timeout: 60_000 })
    .toEqual([{ kind: 'disk-changed', root }]);
  unsubscribe();
  listener.mockClear();
  items[0].click();
  expect(listener).not.toHaveBeenCalled();
});

test.each([
  ['Keep Editing', false],
  ['Close Anyway', true],
])('while the page is saving, closing retries and only then asks (%s)', async (button, closes) => {
  const { window, dialog } = await launch();
  vi.useFakeTimers();
  dialog.showMessageBoxSync.mockImplementation((_, { buttons }) => buttons.indexOf(button));
  let overruled = false;
  window.close.mockImplementation(() => (overruled = isPrevented(window.webContents, 'will-prevent-unload')));
  window.close();
  vi.advanceTimersToNextTimer();
  expect([window.close.mock.calls.length, dialog.showMessageBoxSync.mock.calls.length, overruled]).toEqual([
    2,
    0,
    false,
  ]);
  vi.runAllTimers();
  expect([dialog.showMessageBoxSync.mock.calls.length, overruled]).toEqual([1, closes]);
});

test('quitting waits for a save that is under way', async () => {
  const { app, host, root, window } = await launch();
  await host.openMod({ path: root });
  const atExit = new Promise((resolve) => app.exit.mockImplementation(() => resolve(filesIn(root))));
  void host.commit({ root, changes: [{ path: 'Script/A.as', expected: null, content: utf8('last') }] });
  window.emit('closed');
  expect(isPrevented(app, 'will-quit')).toBe(true);
  expect((await atExit)['Script/A.as']).toBe('last');
});

test('offers to reload a window that has crashed', async () => {
  const { window, dialog } = await launch();
  dialog.showMessageBoxSync.mockReturnValue(0);
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  expect(window.reload).toHaveBeenCalled();
});

test('a second launch hands its folder to the first, which opens a window for it', async () => {
  const second = await launch(({ app }) => app.requestSingleInstanceLock.mockReturnValue(false));
  expect(second.windows).toEqual([]);
  expect(second.app.quit).toHaveBeenCalled();

  const { app, caller, host, root } = await launch();
  app.emit(
    'second-instance',
    {},
    [],
    join(root, '..'),
    second.app.requestSingleInstanceLock.mock.calls[0][0],
  );
  caller.sender.id = 2;
  expect(valueOf(await host.welcome({})).launchFolder).toBe(second.root);
  expect(await host.openMod({ path: root })).toEqual(refused('not-allowed'));
});
