import { isRecord, type Value, type ValueRecord } from '../../game/value.ts';
import type { Edit } from '../edit.ts';
import type { Mod } from '../model.ts';
import { studioText } from '../studio/studio-file.ts';
import { allSources, extendedProfile } from './extended-profile.ts';
import { extensionFile, extensionFolder, isExtensionPath, type Section } from './extension-file.ts';
import { type ExtensionFault, mergeExtensions } from './merge.ts';
import { itemsOf, readExtension } from './read-extension.ts';
import { summaryOf } from './summary.ts';

/** Where a declaration stands, or is to. */
export interface Spot {
  readonly file: string;
  readonly section: Section;
  /** Undefined for a new one. */
  readonly index?: number | undefined;
}

type Writing = Edit & { kind: 'write-file' };

export function ownExtensionPaths({ files, unreadable }: Mod): string[] {
  return [...Object.keys(files), ...unreadable.map(({ path }) => path)].filter(isExtensionPath).sort();
}

/** A path that no file has, even on a disk that ignores case. */
export function freeExtensionPath(mod: Mod, stem: string): string {
  const taken = ownExtensionPaths(mod).map((path) => path.toLowerCase());
  let path = `${extensionFolder}/${stem}.json`;
  for (let count = 2; taken.includes(path.toLowerCase()); count++)
    path = `${extensionFolder}/${stem}-${count}.json`;
  return path;
}

/** Undefined for a file that is broken or newer, and so may not be written. One that is not there is empty. */
export function contentAt({ files, unreadable }: Mod, file: string): ValueRecord | undefined {
  if (unreadable.some(({ path }) => path === file)) return undefined;
  const text = files[file]?.text;
  if (text === undefined) return { version: extensionFile.version };
  const reading = readExtension(text);
  return reading.ok ? reading.content : undefined;
}

/** Where a new declaration goes, unless the modder chooses. */
export function usualFile(mod: Mod): string {
  const usual = `${extensionFolder}/my-declarations.json`;
  const isUsable = usual in mod.files && contentAt(mod, usual) !== undefined;
  return isUsable ? usual : freeExtensionPath(mod, 'my-declarations');
}

function withItems(content: ValueRecord, section: Section, items: readonly Value[]): ValueRecord {
  const entries = Object.entries({ ...content, [section]: items });
  return Object.fromEntries(entries.filter(([key]) => key !== section || items.length > 0));
}

/** The name by which properties and methods say that they belong to this declaration. */
function ownerName(section: Section, item: Value | undefined): Value | undefined {
  if (!isRecord(item)) return undefined;
  return section === 'types' ? item['base'] : section === 'structs' ? item['name'] : undefined;
}

/** The properties and methods of `from` go to `to`, or with no `to` are dropped. */
function withMembersMoved(content: ValueRecord, from: Value, to: Value | undefined): ValueRecord {
  return (['properties', 'methods'] as const).reduce((sofar, section) => {
    const items = itemsOf({ content: sofar }, section).flatMap((item): Value[] =>
      !isRecord(item) || item['of'] !== from ? [item] : to === undefined ? [] : [{ ...item, of: to }],
    );
    return withItems(sofar, section, items);
  }, content);
}

function writing(mod: Mod, file: string, content: ValueRecord): Writing {
  return { kind: 'write-file', file, text: studioText(content, mod.files[file]?.text) };
}

function filesAfter({ files }: Mod, { file, text }: Writing): Mod['files'] {
  return { ...files, [file]: { text, encoding: 'utf-8' } };
}

/**
 * Adds, replaces or, with no `item`, removes a declaration. A type or struct takes its members in that file with it,
 * unless something else declares it too. Undefined where the file may not be written.
 */
export function declare(
  mod: Mod,
  { file, section, index }: Spot,
  item: ValueRecord | undefined,
): Writing | undefined {
  const before = contentAt(mod, file);
  if (!before) return undefined;
  const items = itemsOf({ content: before }, section);
  const after = withItems(
    before,
    section,
    items.toSpliced(index ?? items.length, 1, ...(item ? [item] : [])),
  );
  const edit = writing(mod, file, after);
  const owner = ownerName(section, items[index ?? -1]);
  if (typeof owner !== 'string' || owner === ownerName(section, item)) return edit;
  const { contentTypes, structs } = extendedProfile(mod.stock, filesAfter(mod, edit), mod.outside.neighbours);
  const lives = contentTypes.some(({ base }) => base === owner) || Object.hasOwn(structs, owner);
  return lives ? edit : writing(mod, file, withMembersMoved(after, owner, ownerName(section, item)));
}

/** What would be wrong with a declaration at that spot. A draft is merged anew at each key, and not kept. */
export function faultsOfDraft(mod: Mod, spot: Spot, item: ValueRecord): readonly ExtensionFault[] {
  const { file, section } = spot;
  const [items, edit] = [itemsOf({ content: contentAt(mod, file) ?? {} }, section), declare(mod, spot, item)];
  if (!edit) return [];
  const sources = allSources(filesAfter(mod, edit), mod.outside.neighbours);
  const [here, index] = [
    sources.find(({ neighbour, path }) => !neighbour && path === file),
    spot.index ?? items.length,
  ];
  const own = mergeExtensions(mod.stock, sources).faults.filter(
    ({ source, at }) => source === here && at?.section === section && at.index === index,
  );
  const before = items[index];
  if (own.length > 0 || (before && summaryOf(section, before).name === summaryOf(section, item).name))
    return own;

  // The earlier of two declarations stands, so a new name is also tried after all others, lest it displace one.
  const others = studioText(withItems(contentAt(mod, file) ?? {}, section, items.toSpliced(index, 1)));
  const last = {
    neighbour: undefined,
    path: file,
    text: studioText({ version: extensionFile.version, [section]: [item] }),
  };
  const reordered = [
    ...sources.map((source) => (source === here ? { ...source, text: others } : source)),
    last,
  ];
  return mergeExtensions(mod.stock, reordered).faults.filter(({ source }) => source === last);
}
