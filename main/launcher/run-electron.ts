import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { appFolder } from '../services/app-files.ts';
import { causeOf } from '../services/disk-failure.ts';
import { electronBinary, electronPackage } from './electron-binary.ts';
import { readyLine } from './ready-line.ts';

/** How the window ended, or why there was none. */
export type Launch = { readonly exitCode: number } | { readonly reason: string };

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'win32' || process.platform === 'darwin' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Runs a binary to its end. Until it reports a working window, its complaints are held back. */
export function supervise(binary: string, args: readonly string[], startLimit = 60_000): Promise<Launch> {
  // Terminals inside other Electron apps set this, and it would turn the binary into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let ready = false;
  let complaint = '';
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      resolve({ reason: 'its window did not open' });
      child.kill('SIGKILL');
    }, startLimit);
    const finish = (launch: Launch): void => {
      clearTimeout(timer);
      resolve(launch);
    };
    createInterface({ input: child.stdout }).on('line', (line) => {
      if (!line.includes(readyLine)) return;
      ready = true;
      clearTimeout(timer);
      console.log(readyLine);
    });
    createInterface({ input: child.stderr }).on('line', (line) => {
      if (ready) console.error(line);
      else
        complaint ||= line
          .replace(/^\[[^\]]*\]/, '')
          .trim()
          .slice(0, 200);
    });
    child.on('error', (error) => finish({ reason: `${binary} would not start: ${causeOf(error)}` }));
    child.on('close', (code, signal) => {
      // A second launch hands its folder to the first, and ends well without a window of its own.
      if (ready || code === 0) finish({ exitCode: code ?? 1 });
      else finish({ reason: `it ended at once: ${complaint || (signal ?? `exit code ${code}`)}` });
    });
  });
}

export async function runElectron(folder: string | null): Promise<Launch> {
  if (!hasDisplay()) return { reason: 'there is no display' };
  const binary = await electronBinary(electronPackage());
  return 'path' in binary
    ? supervise(binary.path, folder === null ? [appFolder] : [appFolder, folder])
    : binary;
}
