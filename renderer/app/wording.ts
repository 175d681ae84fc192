import type { ContentType } from '../../shared/game/content-type.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import { readManifest } from '../../shared/mod/manifest.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { isPluginPath } from '../../shared/plugins/plugin.ts';
import { fileName } from '../../shared/workspace/file-versions.ts';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function addLabel(type: ContentType): string {
  return `Add ${type.label.toLowerCase()}`;
}

export function manifestText(mod: Mod, key: string): string | undefined {
  const manifest = readManifest(mod);
  const value = manifest.ok ? manifest.values[key] : undefined;
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

export function modName(mod: Mod, root: string): string {
  return manifestText(mod, 'name') ?? root.split(/[\\/]/).at(-1) ?? root;
}

export function fileTitle(path: string): string {
  // Every plugin has a plugin.json.
  if (isPluginPath(path)) return path.split('/').slice(-2).join('/');
  return path === manifestPath ? 'Mod details' : fileName(path);
}
