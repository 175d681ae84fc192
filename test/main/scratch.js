import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

export const manifest = '{ "id": "tidewater", "name": "Tidewater", "version": "1.0.0" }\n';

export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A mod and application data of the running test's own, under names that trip careless code. */
export function scratch(files = { 'mod.json': manifest }) {
  const home = realpathSync.native(mkdtempSync(join(tmpdir(), 'scriptorium-')));
  const root = join(home, 'Moje módy', 'Čeští #1 100% [a]');
  const data = join(home, '.data');
  writeFiles(root, files);
  vi.stubEnv('SCRIPTORIUM_DATA', data);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  return { home, root, data };
}

/** Every file under a folder, by path. */
export function filesIn(folder, encoding = 'utf8') {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path, encoding)]),
  );
}

export function valueOf(result) {
  expect(result.failure).toBeUndefined();
  return result.value;
}

export function refused(code, message = '') {
  return { ok: false, failure: { code, message: expect.stringContaining(message) } };
}

export function utf8(text) {
  return { text, encoding: 'utf-8' };
}
