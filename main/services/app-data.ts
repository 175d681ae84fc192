import { readFile, rename } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeAtomically } from './atomic-write.ts';
import { unlessMissing } from './disk-failure.ts';

const version = 1;

export function dataFolder(): string {
  const { SCRIPTORIUM_DATA, APPDATA, XDG_DATA_HOME } = process.env;
  if (SCRIPTORIUM_DATA) return resolve(SCRIPTORIUM_DATA);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData/Roaming'), 'Scriptorium');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Scriptorium');
  return join(XDG_DATA_HOME || join(homedir(), '.local/share'), 'scriptorium');
}

function contentOf(text: string): unknown {
  try {
    const stored = JSON.parse(text) as { readonly version?: unknown; readonly content?: unknown };
    return stored.version === version ? stored.content : undefined;
  } catch {
    return undefined;
  }
}

/** A broken file, or one from another version, may hold someone's work: it is set aside, never overwritten. */
export async function readData<T>(
  path: string,
  fits: (content: unknown) => content is T,
): Promise<T | undefined> {
  const text = await unlessMissing(readFile(path, 'utf8'));
  if (text === null) return undefined;
  const content = contentOf(text);
  if (fits(content)) return content;
  const aside = `${path}.unreadable-${Date.now()}`;
  await rename(path, aside);
  console.error(`${path} is damaged or from another version of Scriptorium. It is kept as ${aside}.`);
  return undefined;
}

export function writeData(path: string, content: unknown): Promise<void> {
  return writeAtomically(path, JSON.stringify({ version, content }));
}
