import type { Profile } from '../../game/profile.ts';
import { isList } from '../../game/value.ts';
import type { ModFiles } from '../files.ts';
import type { Neighbour } from '../installed/installation.ts';
import { idKey, idOf } from '../installed/neighbours.ts';
import { readManifest } from '../manifest.ts';
import type { Mod } from '../model.ts';
import { isExtensionPath } from './extension-file.ts';
import { type Extended, type ExtensionSource, mergeExtensions } from './merge.ts';

function sourcesIn(files: ModFiles, neighbour?: Neighbour): ExtensionSource[] {
  const paths = Object.keys(files).filter(isExtensionPath).sort();
  return paths.map((path) => ({ neighbour, path, text: files[path]?.text ?? '' }));
}

function dependencyKeys(files: ModFiles): string[] {
  const manifest = readManifest({ files, unreadable: [] });
  const ids = manifest.ok ? manifest.values['dependencies'] : undefined;
  return isList(ids) ? ids.filter((id) => typeof id === 'string').map(idKey) : [];
}

interface Provider {
  readonly needs: readonly string[];
  readonly sources: readonly ExtensionSource[];
}

const providers = new WeakMap<readonly Neighbour[], ReadonlyMap<string, Provider>>();

function providersAmong(neighbours: readonly Neighbour[]): ReadonlyMap<string, Provider> {
  const byId =
    providers.get(neighbours) ??
    new Map(
      neighbours.toReversed().flatMap((one): [string, Provider][] => {
        const id = idOf(one);
        return id === undefined
          ? []
          : [[idKey(id), { needs: dependencyKeys(one.files), sources: sourcesIn(one.files, one) }]];
      }),
    );
  providers.set(neighbours, byId);
  return byId;
}

/** Each mod's come after those of the mods that it needs. A cycle is cut where it closes. */
function inherited(files: ModFiles, neighbours: readonly Neighbour[]): ExtensionSource[] {
  const byId = providersAmong(neighbours);
  const seen = new Set<string>();
  const visit = (key: string): ExtensionSource[] => {
    const provider = seen.has(key) ? undefined : byId.get(key);
    seen.add(key);
    return provider ? [...provider.needs.flatMap(visit), ...provider.sources] : [];
  };
  return byId.size === 0 ? [] : dependencyKeys(files).flatMap(visit);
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
  const sources = [...inherited(files, neighbours), ...sourcesIn(files)];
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

/** For a draft, which is not kept: a form makes one at each key. */
export function faultsWith({ stock, outside }: Mod, files: ModFiles): Extended['faults'] {
  return mergeExtensions(stock, [...inherited(files, outside.neighbours), ...sourcesIn(files)]).faults;
}
