import { cycleFrom } from '../../events/graph.ts';
import { didYouMean, nearMiss } from '../../game/nearest.ts';
import { isList, type Value } from '../../game/value.ts';
import { manifestPath } from '../files.ts';
import type { Neighbour } from '../installed/installation.ts';
import { idKey, scriptsOf } from '../installed/neighbours.ts';
import { readManifest } from '../manifest.ts';
import { dependenciesOf, hasId, type Lineup, type Listed, neededBy } from './lineup.ts';

/** Something that keeps a mod from loading as it should. */
export interface Trouble {
  /**
   * With `incompatible` the mod cannot run at all, as it needs what rules it out. With `excludes` both are
   * installed, and a player must switch one off.
   */
  readonly kind: 'broken' | 'same-id' | 'missing' | 'cycle' | 'order' | 'incompatible' | 'excludes';
  readonly message: string;
  /** The entry of the mod's own manifest that is at fault. */
  readonly id?: string;
  /** For a missing one: the installed mod that was probably meant. */
  readonly meant?: string | undefined;
}

const isIds = (value: Value | undefined): boolean =>
  isList(value) && value.every((id) => typeof id === 'string');

/** The keys that decide how mods stand to each other. */
const kinds = {
  load_order: (value: Value | undefined): boolean => typeof value === 'number',
  dependencies: isIds,
  incompatible: isIds,
};

/** The first reason why the game could not load it. */
function faultOf(neighbour: Neighbour): string | undefined {
  const manifest = readManifest(neighbour);
  if (!manifest.ok) return `${neighbour.home}/${manifestPath}, line ${manifest.line}: ${manifest.message}`;
  if (typeof manifest.values['id'] !== 'string') return `${neighbour.home}/${manifestPath} has no id.`;
  const misfit = Object.entries(kinds).find(
    ([key, fits]) => key in manifest.values && !fits(manifest.values[key]),
  );
  if (misfit)
    return `In ${neighbour.home}/${manifestPath}, "${misfit[0]}" cannot be ${JSON.stringify(manifest.values[misfit[0]])}, and is passed over.`;
  const unreadable = neighbour.unreadable.find(({ path }) => !path.startsWith('Studio/'));
  if (unreadable) return `${neighbour.home}/${unreadable.path}: ${unreadable.reason}`;
  for (const { path, faults, position } of scriptsOf(neighbour))
    if (faults[0]) return `${path}, line ${position(faults[0].start).line}: ${faults[0].message}`;
  return undefined;
}

function* ownFaults(lineup: Lineup, self: Listed): Generator<Trouble> {
  const fault = self.neighbour && faultOf(self.neighbour);
  if (fault) yield { kind: 'broken', message: `${self.name} has a fault of its own. ${fault}` };
  const first = self.id === undefined ? self : lineup.withId(self.id);
  if (first !== self)
    yield {
      kind: 'same-id',
      message: `${self.neighbour?.home} and ${first?.neighbour?.home} both have the id ${self.id}. Remove one of them.`,
    };
}

function* missing({ mods, withId }: Lineup, self: Listed): Generator<Trouble> {
  const others = mods.flatMap((one) => (one === self || hasId(self.dependencies, one.id) ? [] : one));
  for (const id of self.dependencies) {
    if (withId(id)) continue;
    // A mod's name or folder is easily taken for its id.
    const named = others.find(({ name, neighbour }) => hasId([name, neighbour?.home.slice(5) ?? ''], id));
    const meant =
      named?.id ??
      nearMiss(
        id,
        others.flatMap((one) => one.id ?? []),
      );
    yield {
      kind: 'missing',
      id,
      meant,
      message: `${self.name} needs ${id}, which was not found.${didYouMean(meant)}`,
    };
  }
}

function cycleThrough(lineup: Lineup, { id }: Listed): string[] | undefined {
  const next = (one: string): string[] => lineup.withId(one)?.dependencies.map(idKey) ?? [];
  return id === undefined ? undefined : cycleFrom(idKey(id), next);
}

function* ordering(lineup: Lineup, self: Listed): Generator<Trouble> {
  const cycle = cycleThrough(lineup, self);
  if (cycle)
    yield {
      kind: 'cycle',
      id: cycle[1],
      message: `${self.name} needs itself, so no order of loading can work: ${cycle.join(' → ')}.`,
    };
  for (const other of dependenciesOf(lineup, self)) {
    // No number mends a cycle.
    if (other.loadOrder < self.loadOrder || neededBy(lineup, other).has(self)) continue;
    const order =
      other.loadOrder === self.loadOrder
        ? `both have the load order ${self.loadOrder}, so either may load first`
        : `loads before it: ${self.loadOrder} against ${other.loadOrder}`;
    yield { kind: 'order', id: other.id, message: `${self.name} needs ${other.name}, but ${order}.` };
  }
}

function* exclusions(lineup: Lineup, self: Listed): Generator<Trouble> {
  const needed = [...neededBy(lineup, self)];
  // A dependency that is not installed counts too.
  const neededIds = [...needed.flatMap(({ dependencies }) => dependencies), self.id ?? ''];
  for (const one of needed) {
    for (const id of one.incompatible) {
      const other = lineup.withId(id);
      const name = other?.name ?? id;
      if (!hasId(neededIds, id)) {
        if (one === self && other)
          yield {
            kind: 'excludes',
            id,
            message: `${self.name} cannot run with ${name}. Switch one of them off in the game.`,
          };
      } else if (one === self) {
        const message =
          other === self
            ? `${self.name} lists itself as incompatible.`
            : `${self.name} needs ${name}, and also lists it as incompatible.`;
        yield { kind: 'incompatible', id, message };
      } else if (other !== one) {
        const what =
          other === self
            ? `${one.name}, which cannot run with it`
            : `both ${one.name} and ${name}, and the first cannot run with the second`;
        yield { kind: 'incompatible', message: `${self.name} needs ${what}.` };
      }
    }
  }
}

export function troublesOf(lineup: Lineup, self: Listed): Trouble[] {
  return [ownFaults, missing, ordering, exclusions].flatMap((find) => [...find(lineup, self)]);
}
