import { cpSync, chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { onTestFinished } from 'vitest';
import { commitFiles } from '../../../main/services/commit.ts';
import { packageMod } from '../../../main/services/package-mod.ts';
import { modOnDisk, readFolder } from '../../../main/services/read-folder.ts';

function valueOf(result) {
  if (!result.ok) throw new Error(result.failure.message);
  return result.value;
}

/** A writable copy, which goes when the test ends. */
export function copyOf(folder) {
  const scratch = mkdtempSync(join(tmpdir(), 'scriptorium-conformance-'));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const copy = join(scratch, 'Mod');
  cpSync(folder, copy, { recursive: true, dereference: true });
  for (const path of ['', ...readdirSync(copy, { recursive: true })]) chmodSync(join(copy, path), 0o755);
  return copy;
}

export const openMod = async (folder) => modOnDisk(valueOf(await readFolder(folder)));

export async function saveMod(folder, mod) {
  const { root, files } = valueOf(await readFolder(folder));
  const changes = Object.keys({ ...files, ...mod.files })
    .filter((path) => files[path]?.text !== mod.files[path]?.text)
    .map((path) => ({ path, expected: files[path]?.hash ?? null, content: mod.files[path] ?? null }));
  valueOf(await commitFiles(root, changes));
}

/** Apart from the studio's decoder, so that a package in the wrong encoding shows. */
function textOf(bytes) {
  if (bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0) return iconv.decode(bytes, 'utf-16');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return iconv.decode(bytes, 'windows-1252');
  }
}

/** Packages a copy made by `copyOf`, and gives the scripts that the game would find in the zip. */
export async function packagedScripts(folder) {
  const zip = `${folder}.zip`;
  valueOf(await packageMod(folder, zip, { includeStudio: false, overwrite: true }));
  const entries = Object.entries(unzipSync(readFileSync(zip)));
  return Object.fromEntries(
    entries
      .filter(([name]) => /^[^/]+\/Script\/.+\.as$/i.test(name))
      .map(([name, bytes]) => [name.replace(/^[^/]+\//, ''), textOf(Buffer.from(bytes))]),
  );
}
