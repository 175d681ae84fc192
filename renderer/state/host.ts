import { connectHost } from '../host/connect.ts';

/** The window's one connection to Electron's main process or to the browser host. */
export const host = connectHost();
