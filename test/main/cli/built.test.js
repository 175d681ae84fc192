import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { freshFolder, modFolder } from './run.js';

const dist = mkdtempSync(join(tmpdir(), 'scriptorium-built-'));
const cli = join(dist, 'cli.js');
const run = (...args) =>
  spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8', maxBuffer: 2 ** 26 });

beforeAll(() => {
  const build = fileURLToPath(new URL('../../../scripts/build.js', import.meta.url));
  execFileSync(process.execPath, [build, '--out', dist, '--only', 'cli,templates']);
});
afterAll(() => rmSync(dist, { recursive: true, force: true }));

function bigMod() {
  const classes = Array.from(
    { length: 1000 },
    (_, i) => `class UTrait${i} : UTrait { default Probability = 15; }`,
  );
  return modFolder({ 'Script/Many.as': classes.join('\n') });
}

test('the build runs away from the checkout, and gives each exit code', () => {
  const folder = freshFolder();
  expect(run('new', folder, '--template', 'example')).toMatchObject({ status: 0, stderr: '' });
  const { status, stdout } = run('check', folder, '--json');
  expect([status, JSON.parse(stdout).problems.map(({ code }) => code)]).toEqual([
    0,
    ['binding-missing', 'binding-missing'],
  ]);
  expect(run('show', folder, 'UNobody').status).toBe(1);
  expect(run('show').status).toBe(2);
});

test('long output reaches a pipe whole, though the command fails', () => {
  const { status, stdout } = run('check', bigMod(), '--json');
  expect([status, JSON.parse(stdout).problems.length]).toEqual([1, 3000]);
});

test('a reader that leaves early causes no message', async () => {
  const child = spawn(process.execPath, [cli, 'check', bigMod(), '--json']);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await once(child, 'close'), stderr]).toEqual([[1, null], '']);
});

test('campaigns give the same result on worker threads as without', () => {
  const folder = freshFolder();
  run('new', folder, '--template', 'example');
  const flags = ['--runs', '30', '--compare-every', '2', '--json'];
  const [alone, shared] = ['1', '3'].map((workers) =>
    run('campaign', folder, ...flags, '--workers', workers),
  );
  expect([shared.status, JSON.parse(shared.stdout).campaigns]).toEqual([0, 30]);
  expect(shared.stdout).toBe(alone.stdout);
});
