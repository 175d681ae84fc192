import { reachable } from '../../events/graph.ts';
import { manifestFields } from '../../game/manifest-fields.ts';
import { isList, type Value } from '../../game/value.ts';
import type { ModFiles } from '../files.ts';
import type { Neighbour } from '../installed/installation.ts';
import { idKey, idOf, manifestValues, neighbourName } from '../installed/neighbours.ts';
import type { Mod } from '../model.ts';
import { perMod } from '../per-mod.ts';

/** A mod as its manifest describes it. */
export interface Listed {
  /** Undefined for the open mod. */
  readonly neighbour: Neighbour | undefined;
  readonly id: string | undefined;
  readonly name: string;
  readonly version: string | undefined;
  readonly loadOrder: number;
  /** Ids, as they are written. */
  readonly dependencies: readonly string[];
  readonly incompatible: readonly string[];
}

/** The open mod among all others. */
export interface Lineup {
  /** In the order of loading. The game's order among equals is not published, so here they go by id. */
  readonly mods: readonly Listed[];
  readonly own: Listed;
  readonly withId: (id: string) => Listed | undefined;
}

function ids(value: Value | undefined): string[] {
  const all = isList(value) ? value.filter((id) => typeof id === 'string') : [];
  return all.filter((id, i) => id.trim() !== '' && all.findIndex((one) => idKey(one) === idKey(id)) === i);
}

function listed(files: ModFiles, neighbour?: Neighbour): Listed {
  const { version, load_order: order, dependencies, incompatible } = manifestValues(files);
  return {
    neighbour,
    id: idOf({ files }),
    name: neighbourName(neighbour ?? { kind: 'given', files, home: 'This mod' }),
    version: typeof version === 'string' ? version : undefined,
    loadOrder: typeof order === 'number' ? order : Number(manifestFields['load_order']?.default),
    dependencies: ids(dependencies),
    incompatible: ids(incompatible),
  };
}

function byLoading(a: Listed, b: Listed): number {
  const [first, second] = [idKey(a.id ?? a.name), idKey(b.id ?? b.name)];
  return a.loadOrder - b.loadOrder || Number(first > second) - Number(first < second);
}

export const lineupOf: (mod: Mod) => Lineup = perMod(({ files, outside }) => {
  const own = listed(files);
  const all = [
    own,
    ...outside.neighbours.flatMap((one) => (one.kind === 'game' ? [] : listed(one.files, one))),
  ];
  const byId = new Map(all.toReversed().map((one) => [idKey(one.id ?? ''), one]));
  return { own, mods: all.toSorted(byLoading), withId: (id) => byId.get(idKey(id)) };
});

export function dependenciesOf({ withId }: Lineup, { dependencies }: Listed): Listed[] {
  return dependencies.flatMap((id) => withId(id) ?? []);
}

/** A mod and all that it cannot do without, directly or not. */
export function neededBy(lineup: Lineup, start: Listed): ReadonlySet<Listed> {
  return reachable([start], (one) => dependenciesOf(lineup, one));
}

export function hasId(list: readonly string[], id: string | undefined): boolean {
  return id !== undefined && list.some((one) => idKey(one) === idKey(id));
}

/** Whether either says that it cannot run with the other. */
export function areIncompatible(a: Listed, b: Listed): boolean {
  return hasId(a.incompatible, b.id) || hasId(b.incompatible, a.id);
}

/** Whether the open mod could list it as a dependency without a cycle or a contradiction. */
export function canDependOn(lineup: Lineup, other: Listed): boolean {
  return !areIncompatible(lineup.own, other) && !neededBy(lineup, other).has(lineup.own);
}
