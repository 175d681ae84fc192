import type { JsonDocument } from '../mod/studio/json-document.ts';
import { manifestName, type PluginManifest, readPluginManifest } from './manifest.ts';
import { type PluginFault, type PluginSet, pluginsFolder } from './plugin.ts';

/** A plugin as its own folder tells of it. */
export type Declared = { readonly id: string; readonly set: PluginSet; readonly path: string } & (
  | { readonly manifest: PluginManifest; readonly remark: JsonDocument['remark'] }
  | { readonly manifest: undefined; readonly fault: PluginFault }
);

export function entryOf(path: string, { entry }: PluginManifest): string {
  return `${path}/${entry.replace(/^\.\//, '')}`;
}

function declaredAt(set: PluginSet, path: string): Declared {
  const file = `${path}/${manifestName}`;
  const broken = (fault: PluginFault, id = path.replace(/^.*\//s, '')): Declared => ({
    id,
    set,
    path,
    manifest: undefined,
    fault,
  });
  const reasonFor = (wanted: string): string | undefined =>
    set.unreadable.find((one) => `${wanted}/`.startsWith(`${one.path}/`))?.reason;

  if (/\.[cm]?js$/i.test(path) && path in set.files) {
    const message = `A plugin is a folder that holds a ${manifestName}. Move this file into one.`;
    return broken({ file: path, line: 1, message });
  }
  const source = set.files[file];
  if (source === undefined)
    return broken({ file, line: 1, message: reasonFor(file) ?? `Its folder has no ${manifestName}.` });
  const reading = readPluginManifest(source);
  if (!reading.ok) return broken({ file, ...reading.fault });

  const { content: manifest, document } = reading;
  const entry = entryOf(path, manifest);
  const cause = !/\.c?js$/.test(entry)
    ? 'It must end in .js or .cjs.'
    : entry in set.files
      ? undefined
      : (reasonFor(entry) ?? 'The plugin’s folder has no such file.');
  if (cause === undefined) return { id: manifest.id, set, path, manifest, remark: document.remark };
  const message = `Its entry ${JSON.stringify(manifest.entry)} cannot be used. ${cause}`;
  return broken({ file, ...document.remark(['entry'], message) }, manifest.id);
}

/** One for each folder. A loose file, such as a README, is no plugin, but loose JavaScript was meant as one. */
export function declaredIn(set: PluginSet): readonly Declared[] {
  const base = `${set.home}${pluginsFolder}`;
  const top = (path: string): string => [base, ...path.slice(base.length).split('/').slice(1, 2)].join('/');
  const paths = [
    ...Object.keys(set.files).filter((path) => top(path) !== path || /\.[cm]?js$/i.test(path)),
    ...set.unreadable.map(({ path }) => path).filter((path) => top(path) !== path || !/\.\w+$/.test(path)),
  ];
  return [...new Set(paths.map(top))].sort().map((path) => declaredAt(set, path));
}
