import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isScriptPath } from '../../shared/mod/files.ts';
import { dataFolder } from './app-data.ts';
import { causeOf } from './disk-failure.ts';
import { decode } from './encoding.ts';
import type { PlannedStep } from './plan-commit.ts';

export const mostSavesKept = 100;
const mostBytesKept = 50 * 2 ** 20;

/** Rough, since a wrong count costs no more than a needless copy. */
function countClasses(bytes: Buffer): number {
  const source = decode(bytes);
  return 'text' in source ? (source.text.match(/\bclass\s+\w/g)?.length ?? 0) : 0;
}

async function sizeOf(folder: string): Promise<number> {
  const paths = await readdir(folder, { recursive: true });
  const found = await Promise.all(paths.map((path) => stat(join(folder, path))));
  return found.reduce((sum, item) => sum + (item.isFile() ? item.size : 0), 0);
}

/** The newest save stays, whatever its size. */
async function prune(trash: string): Promise<void> {
  const saves = (await readdir(trash)).filter((name) => /^\d{4}-\d\d-\d\dT/.test(name));
  let bytes = 0;
  for (const [age, name] of saves.toSorted().toReversed().entries()) {
    bytes += await sizeOf(join(trash, name));
    if (age >= mostSavesKept || (age > 0 && bytes > mostBytesKept))
      await rm(join(trash, name), { recursive: true });
  }
}

/** Keeps the last bytes of each file that a save deleted or took a class from. The save stands if this fails. */
export async function keepInTrash(root: string, plan: readonly PlannedStep[]): Promise<void> {
  const lost = plan.flatMap(({ step: { path, before }, bytes }) => {
    if (before === null) return [];
    const old = Buffer.from(before.bytes, 'base64');
    return bytes === null || (isScriptPath(path) && countClasses(bytes) < countClasses(old))
      ? [{ path, old }]
      : [];
  });
  if (lost.length === 0) return;
  const trash = join(dataFolder(), 'trash');
  const save = `${new Date().toISOString().replaceAll(':', '-')}-${randomUUID().slice(0, 4)}`;
  try {
    for (const { path, old } of lost) {
      const file = join(trash, save, basename(root), path);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, old);
    }
    await prune(trash);
  } catch (error) {
    console.error(`Could not keep deleted files in ${trash}: ${causeOf(error)}.`);
  }
}
