import { parse } from 'jsonc-parser';
import { isRecord, type Value, type ValueRecord } from '../../game/value.ts';
import { isOutsidePath } from '../../rules/generated.ts';
import { isScriptPath, manifestPath, type ModFiles, type SourceFile } from '../files.ts';
import type { Mod, Script } from '../model.ts';
import { readScript } from '../read/scripts.ts';
import type { Neighbour } from './installation.ts';

/** Ids are compared without case, since the game's own rule is not published. */
export function idKey(id: string): string {
  return id.trim().toLowerCase();
}

const manifests = new WeakMap<SourceFile, ValueRecord>();

function parseLoosely(text: string): Value | undefined {
  try {
    return parse(text) as Value | undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** As much as can be made out, so that a stray comma in a mod's manifest is one problem and the mod is still found. */
export function manifestValues(files: ModFiles): ValueRecord {
  const file = files[manifestPath];
  if (!file) return {};
  const value = manifests.get(file) ?? parseLoosely(file.text);
  const values = isRecord(value) ? value : {};
  manifests.set(file, values);
  return values;
}

function manifestText(files: ModFiles, key: string): string | undefined {
  const value = manifestValues(files)[key];
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

export function idOf({ files }: Pick<Neighbour, 'files'>): string | undefined {
  return manifestText(files, 'id');
}

/** For a sentence: "the base game", or a mod's name. */
export function neighbourName({ kind, files, home }: Pick<Neighbour, 'kind' | 'files' | 'home'>): string {
  if (kind === 'game') return 'the base game';
  return manifestText(files, 'name') ?? idOf({ files }) ?? home.replace(/^Mods\//, '');
}

const parsed = new WeakMap<Neighbour, readonly Script[]>();

/** Under their paths in the studio, such as `Mods/SaltRoads/Script/Traits/WellShy.as`. */
export function scriptsOf(neighbour: Neighbour): readonly Script[] {
  const { kind, home, files } = neighbour;
  const scripts =
    parsed.get(neighbour) ??
    Object.keys(files)
      .filter((path) => kind === 'game' || isScriptPath(path))
      .sort()
      .map((path) => readScript(`${home}/${path}`, files[path]?.text ?? ''));
  parsed.set(neighbour, scripts);
  return scripts;
}

/** Whose file this is. Undefined for the mod's own. */
export function neighbourOf({ outside }: Pick<Mod, 'outside'>, file: string): Neighbour | undefined {
  return isOutsidePath(file) ? outside.neighbours.find(({ home }) => file.startsWith(`${home}/`)) : undefined;
}
