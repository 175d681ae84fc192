import { expect } from 'vitest';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import { isAssetPath } from '../../shared/mod/files.ts';
import { nothingInstalled } from '../../shared/mod/installed/installation.ts';
import { readMod } from '../../shared/mod/read-mod.ts';

export const scriptPath = 'Script/Example.as';

function folderOf(entries, encoding) {
  const files = entries.flatMap(([path, text]) =>
    typeof text === 'string' ? [[path, { text, encoding }]] : [],
  );
  const unreadable = entries.flatMap(([path, file]) =>
    file?.unreadable ? [{ path, reason: file.unreadable }] : [],
  );
  return { files: Object.fromEntries(files), unreadable };
}

const homeOf = (path) => /^(Game|Mods\/[^/]+)\//.exec(path)?.[1];

/** What the paths that start `Game/` or `Mods/<folder>/` describe. */
export function installationOf(example) {
  const homes = new Set(Object.keys(example).flatMap((path) => homeOf(path) ?? []));
  if (homes.size === 0) return nothingInstalled;
  const neighbours = [...homes].map((home) => {
    const entries = Object.entries(example)
      .filter(([path]) => homeOf(path) === home)
      .map(([path, file]) => [path.slice(home.length + 1), file]);
    const [kind, folder] = home === 'Game' ? ['game', '/game'] : ['installed', `/game/${home}`];
    return { kind, folder, home, ...folderOf(entries, 'utf-8') };
  });
  return { game: '/game', modsFolders: ['/game/Mods'], neighbours, faults: [] };
}

/**
 * Reads one script, or files that are laid over a sound manifest. A file may be `{ unreadable: reason }`.
 * Those under `Game/` and `Mods/<folder>/` are installed around the mod.
 */
export function modOf(example, encoding = 'utf-8') {
  const given = typeof example === 'string' ? { [scriptPath]: example } : example;
  const entries = Object.entries({ 'mod.json': '{ "id": "tin" }', ...given });
  const own = entries.filter(([path]) => !homeOf(path) && !isAssetPath(path));
  const assets = Object.keys(given).filter(isAssetPath);
  const { files, unreadable } = folderOf(own, encoding);
  return readMod(files, profile, { unreadable, assets, installation: installationOf(given) });
}

export function edited(mod, ...edits) {
  const result = applyEdits(mod, edits);
  expect(result.refusal).toBeUndefined();
  return result.mod;
}

export const textAfter = (text, ...edits) => edited(modOf(text), ...edits).files[scriptPath].text;
export const refusalOf = (text, ...edits) => applyEdits(modOf(text), edits).refusal;
export const set = (name, path, value, more) => ({ kind: 'set', class: name, path, value, ...more });
export const unset = (name, path) => ({ kind: 'unset', class: name, path });
export const lines = (...all) => `${all.join('\n')}\n`;
