import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { appFolder } from './app-files.ts';

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  // Mantine and CodeMirror write their styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const headers = {
  'Content-Security-Policy': policy,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export const windowFolder = join(appFolder, 'renderer');

/** Serves the built window, under its content security policy. The pattern admits no way out of the folder. */
export async function windowFile(urlPath: string, folder = windowFolder): Promise<Response> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const bytes = /^(\/[\w-][\w.-]*)+$/.test(path)
    ? await readFile(join(folder, path)).catch(() => null)
    : null;
  if (bytes === null) return new Response('Not found.', { status: 404, headers });
  const type = getMimeType(path) ?? 'application/octet-stream';
  return new Response(bytes, { headers: { ...headers, 'Content-Type': type } });
}
