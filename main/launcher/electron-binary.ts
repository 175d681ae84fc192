import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { dataFolder, readData, writeData } from '../services/app-data.ts';

export type Binary = { readonly path: string } | { readonly reason: string };

const retryAfter = 7 * 24 * 60 * 60 * 1000;
const retryAdvice = '`node node_modules/electron/install.js` tries again';

/** By its package.json, because loading `electron` itself starts a download with no time limit. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

export function installedBinary(folder: string): string | undefined {
  const pointer = join(folder, 'path.txt');
  const path = existsSync(pointer) ? join(folder, 'dist', readFileSync(pointer, 'utf8').trim()) : undefined;
  return path !== undefined && existsSync(path) ? path : undefined;
}

/** Finds Electron's binary, or downloads it under a time limit. A failure is remembered for a week. */
export async function electronBinary(folder: string | undefined): Promise<Binary> {
  const setting = process.env.SCRIPTORIUM_ELECTRON;
  if (setting) return { path: setting };
  if (folder === undefined) return { reason: 'it is not installed' };
  const installed = installedBinary(folder);
  if (installed !== undefined) return { path: installed };

  const memory = join(dataFolder(), 'electron-download.json');
  const failedAt = await readData(memory, (content) => typeof content === 'number').catch(() => undefined);
  if (failedAt !== undefined && Date.now() - failedAt < retryAfter) {
    return { reason: `its download failed earlier; ${retryAdvice}` };
  }

  const limit = Number(process.env.SCRIPTORIUM_DOWNLOAD_SECONDS);
  const seconds = limit > 0 && Number.isFinite(limit) ? limit : 90;
  console.error(`Downloading Electron, for at most ${seconds} seconds. --browser starts without it.`);
  const timedOut = await new Promise<boolean>((resolve) => {
    const options = { timeout: Math.ceil(seconds * 1000), maxBuffer: Infinity };
    execFile(process.execPath, [join(folder, 'install.js')], options, (error) =>
      resolve(error?.killed === true),
    );
  });
  const path = installedBinary(folder);
  if (path !== undefined) return { path };
  await writeData(memory, Date.now()).catch(() => undefined);
  return {
    reason: `its download ${timedOut ? 'took too long' : 'failed'}; ${retryAdvice}`,
  };
}
