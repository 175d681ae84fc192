import type { Profile } from '../../game/profile.ts';
import type { ModFiles } from '../files.ts';
import { dependedOn } from '../installed/depended-on.ts';
import type { Neighbour } from '../installed/installation.ts';
import type { Mod } from '../model.ts';
import { isExtensionPath } from './extension-file.ts';
import { type Extended, type ExtensionSource, mergeExtensions } from './merge.ts';

function sourcesIn(files: ModFiles, neighbour?: Neighbour): ExtensionSource[] {
  const paths = Object.keys(files).filter(isExtensionPath).sort();
  return paths.map((path) => ({ neighbour, path, text: files[path]?.text ?? '' }));
}

const inNeighbour = new WeakMap<Neighbour, readonly ExtensionSource[]>();

function sourcesOf(neighbour: Neighbour): readonly ExtensionSource[] {
  const sources = inNeighbour.get(neighbour) ?? sourcesIn(neighbour.files, neighbour);
  inNeighbour.set(neighbour, sources);
  return sources;
}

export function allSources(files: ModFiles, neighbours: readonly Neighbour[]): ExtensionSource[] {
  return [...dependedOn(files, neighbours).flatMap(sourcesOf), ...sourcesIn(files)];
}

function areSame(a: readonly ExtensionSource[], b: readonly ExtensionSource[]): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ neighbour, path, text }, i) =>
        b[i]?.text === text && b[i].path === path && b[i].neighbour === neighbour,
    )
  );
}

/** Enough for an undo, or a look at what an edit would do, to leave the present state among them. */
const mostKept = 8;

const latest = new WeakMap<Profile, readonly Extended[]>();

function extended(stock: Profile, files: ModFiles, neighbours: readonly Neighbour[]): Extended {
  const sources = allSources(files, neighbours);
  if (sources.length === 0) return { profile: stock, sources, faults: [] };
  const kept = latest.get(stock) ?? [];
  const result = kept.find((one) => areSame(one.sources, sources)) ?? mergeExtensions(stock, sources);
  latest.set(stock, [result, ...kept.filter((one) => one !== result)].slice(0, mostKept));
  return result;
}

/** The profile with what extensions declare. It keeps its identity until they change, or every class would be run again. */
export function extendedProfile(stock: Profile, files: ModFiles, neighbours: readonly Neighbour[]): Profile {
  return extended(stock, files, neighbours).profile;
}

/** The extension files that count for a mod, and what is wrong with them. */
export function extensionsOf({ stock, files, outside }: Mod): Extended {
  return extended(stock, files, outside.neighbours);
}
