import { mkdir, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import type { Result, Template } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { withGenerated } from '../../shared/mod/apply-edits.ts';
import { isSourcePath, manifestPath, type SourceFile } from '../../shared/mod/files.ts';
import { proposeModId } from '../../shared/mod/names.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import { prefixForId, settingsFile, settingsText } from '../../shared/mod/studio/settings.ts';
import { isGeneratedPath } from '../../shared/rules/generated.ts';
import { appFolder } from './app-files.ts';
import { diskFailure, unlessMissing } from './disk-failure.ts';
import { isLitter } from './mod-paths.ts';
import { walk } from './walk.ts';

function named(manifest: string, name: string): string {
  return Object.entries({ id: proposeModId(name), name }).reduce(
    (text, [key, value]) => applyEdits(text, modify(text, [key], value, {})),
    manifest,
  );
}

/** Generated script is made anew, since it hangs on the mod's prefix. */
async function contentsOf(template: Template, name: string): Promise<Map<string, Buffer | string>> {
  const source = join(appFolder, 'templates', template);
  const contents = new Map<string, Buffer | string>();
  // Read one by one, because `cp` cannot read from inside Electron's archive.
  for (const { kind, path } of await walk(source, (at) =>
    at.endsWith('.gitkeep') ? 'Filler.' : undefined,
  )) {
    if (kind !== 'file' || isGeneratedPath(path)) continue;
    const bytes = await readFile(join(source, path));
    contents.set(path, path === manifestPath ? named(bytes.toString(), name) : bytes);
  }
  contents.set(settingsFile.path, settingsText(prefixForId(proposeModId(name))));
  const sources = [...contents].flatMap(([path, content]): [string, SourceFile][] =>
    isSourcePath(path) ? [[path, { text: content.toString(), encoding: 'utf-8' }]] : [],
  );
  const { files } = withGenerated(readMod(Object.fromEntries(sources), profile));
  for (const [path, { text }] of Object.entries(files)) if (!contents.has(path)) contents.set(path, text);
  return contents;
}

/** Fills a new or empty folder from a template, and gives its real path. A fresh git repository counts as empty. */
export async function createMod(
  folder: string,
  { name, template }: { readonly name: string; readonly template: Template },
): Promise<Result<string>> {
  if (name.trim() === '') return failure('bad-request', 'A mod needs a name.');
  const made: string[] = [];
  const makeFolder = async (path: string): Promise<void> => {
    const first = await mkdir(path, { recursive: true });
    if (first !== undefined) made.push(first);
  };
  try {
    if ((await unlessMissing(readdir(folder)))?.some((present) => !isLitter(present))) {
      return failure('exists', `${folder} already exists and is not empty. Choose another name or folder.`);
    }
    await makeFolder(join(folder, 'Script'));
    for (const [path, content] of await contentsOf(template, name.trim())) {
      const target = join(folder, path);
      await makeFolder(dirname(target));
      made.push(target);
      await writeFile(target, content);
    }
    return success(await realpath(folder));
  } catch (error) {
    await Promise.allSettled(made.map((path) => rm(path, { recursive: true, force: true })));
    return diskFailure(`make a mod in ${folder}`, error);
  }
}
