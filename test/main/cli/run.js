import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { runCli } from '../../../main/cli/run-cli.ts';

/** Runs a command line in this process. `json` parses stdout, so it throws if anything else is there. */
export async function run(...args) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((printed[name] += text))),
  );
  try {
    await runCli(args);
    return {
      ...printed,
      status: process.exitCode ?? 0,
      json: () => JSON.parse(printed.stdout),
    };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** A folder that does not exist yet, at an awkward path, with the app's data kept beside it. */
export function freshFolder() {
  const scratch = mkdtempSync(join(tmpdir(), 'scriptorium-cli-'));
  vi.stubEnv('SCRIPTORIUM_DATA', join(scratch, 'data'));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  return join(scratch, 'Moje módy', 'Čeští #1 100%');
}

export function modFolder(files) {
  const folder = freshFolder();
  for (const [path, content] of Object.entries({ 'mod.json': '{ "id": "tin" }', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Every file's text, by its path in the folder. */
export function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}
