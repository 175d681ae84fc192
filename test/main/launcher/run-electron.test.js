import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readyLine } from '../../../main/launcher/ready-line.ts';
import { supervise } from '../../../main/launcher/run-electron.ts';
import { scratch } from '../scratch.js';

afterEach(() => vi.restoreAllMocks());

const standIn = (script, limit) => supervise(process.execPath, ['-e', script], limit);

test('a binary that dies at the start gives its first complaint as the reason', async () => {
  const launch = await standIn(
    `console.error('[1:FATAL:a.cc] No usable sandbox!\\nmore'); process.exitCode = 133`,
  );
  expect(launch).toEqual({ reason: 'it ended at once: No usable sandbox!' });
});

test('a binary that is missing, or never opens a window, gives a reason', async () => {
  expect((await supervise(join(scratch().home, 'gone'), [])).reason).toMatch(
    /would not start: it does not exist/,
  );
  expect(await standIn('setInterval(() => {}, 1000)', 1)).toEqual({ reason: 'its window did not open' });
});

test('once the window has worked, its end is the end', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  expect(await standIn(`console.log('${readyLine}'); process.exitCode = 3`)).toEqual({ exitCode: 3 });
});

test('does not pass on the variable that would turn Electron into Node', async () => {
  scratch();
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  expect(await standIn(`process.exitCode = 'ELECTRON_RUN_AS_NODE' in process.env ? 1 : 0`)).toEqual({
    exitCode: 0,
  });
});
