import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isInstalled, sourceStamp } from '../../scripts/set-up.js';
import { verdict } from '../../scripts/verdict.js';
import { scratch, writeFiles } from '../main/scratch.js';

const lock = (version, more = {}) => JSON.stringify({ packages: { 'node_modules/a': { version }, ...more } });

test('dependencies are stale when missing, half installed, or behind the lock file', () => {
  const otherSystem = { '': {}, 'node_modules/b-win32': { version: '1', optional: true } };
  const { root } = scratch({ 'package-lock.json': lock('1', otherSystem) });
  expect(isInstalled(root)).toBe(false);
  writeFiles(root, { 'node_modules/a/index.js': '' });
  expect(isInstalled(root)).toBe(false);
  writeFiles(root, { 'node_modules/.package-lock.json': lock('0') });
  expect(isInstalled(root)).toBe(false);
  writeFiles(root, { 'node_modules/.package-lock.json': lock('1') });
  expect(isInstalled(root)).toBe(true);
  rmSync(join(root, 'node_modules/a'), { recursive: true });
  expect(isInstalled(root)).toBe(false);
});

test('the build is stale when a source changes or goes, and not when a test does', () => {
  const { root } = scratch({ 'main/a/b.ts': '1' });
  const first = sourceStamp(root);
  writeFiles(root, { 'test/c.js': '' });
  expect(sourceStamp(root)).toBe(first);
  writeFiles(root, { 'main/a/b.ts': '12' });
  const second = sourceStamp(root);
  rmSync(join(root, 'main/a/b.ts'));
  expect(new Set([first, second, sourceStamp(root)]).size).toBe(3);
});

test('what was left out is said loudly, and fails only in CI', () => {
  const leftOut = [{ what: 'the compiler', reason: 'No g++.', advice: 'Install g++.' }];
  const local = verdict({ failed: [], leftOut, ci: false });
  expect(local.ok).toBe(true);
  expect(local.lines.join('\n')).toMatch(/!!!\nLEFT OUT: the compiler\nNo g\+\+.\nInstall g\+\+./);
  expect(verdict({ failed: [], leftOut, ci: true }).ok).toBe(false);
  expect(verdict({ failed: [], leftOut: [], ci: true })).toEqual({ ok: true, lines: ['Passed.'] });
  expect(verdict({ failed: ['a'], leftOut: [], ci: false })).toEqual({ ok: false, lines: ['FAILED: a.'] });
});
