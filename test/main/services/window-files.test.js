import { join } from 'node:path';
import { expect, test } from 'vitest';
import { windowFile } from '../../../main/services/window-files.ts';
import { scratch } from '../scratch.js';

const files = { 'page/index.html': '<p>', 'page/assets/index-a_1.js': '1', 'private.js': '2' };

test('serves the page under a policy that allows only its own scripts', async () => {
  const folder = join(scratch(files).root, 'page');
  const page = await windowFile('/', folder);
  expect(await page.text()).toBe('<p>');
  expect(page.headers.get('Content-Security-Policy').split('; ')).toEqual(
    expect.arrayContaining([
      "default-src 'none'",
      "script-src 'self'",
      "connect-src 'self'",
      "frame-ancestors 'none'",
    ]),
  );
  expect((await windowFile('/assets/index-a_1.js', folder)).headers.get('Content-Type')).toMatch(
    /^text\/javascript/,
  );
});

test.each([
  '/../private.js',
  '/assets/../../private.js',
  '/..\\private.js',
  '/%2e%2e/private.js',
  '/assets',
  '/gone.js',
])('has nothing at %s', async (path) => {
  expect((await windowFile(path, join(scratch(files).root, 'page'))).status).toBe(404);
});
