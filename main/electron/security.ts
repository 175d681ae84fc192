import { app, protocol, session, type IpcMainInvokeEvent } from 'electron';
import { windowFile } from '../services/window-files.ts';

const scheme = 'scriptorium';
const origin = `${scheme}://app`;

/** A scheme of its own, because a `file:` page may read any file, and gets no response headers. */
export const pageUrl = `${origin}/`;

/** Electron takes these only before it is ready. */
export function secureApp(): void {
  app.enableSandbox();
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    // This includes a file that is dropped on the window.
    contents.on('will-navigate', (event) => {
      if (event.url !== pageUrl) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

export function secureSession(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  protocol.handle(scheme, ({ url }) =>
    url.startsWith(pageUrl) ? windowFile(new URL(url).pathname) : new Response(null, { status: 404 }),
  );
}

/** Ask at once: a frame that has navigated away is null. */
export function isFromOwnPage({ senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame !== null && senderFrame.parent === null && senderFrame.origin === origin;
}
