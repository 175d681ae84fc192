import { type Declared, isFileLocal } from '../../engine/symbols.ts';
import { builtInTypes } from '../../engine/types.ts';
import { spanText } from '../../script/span.ts';
import type { Neighbour } from '../installed/installation.ts';
import { neighbourName, scriptsOf } from '../installed/neighbours.ts';
import type { Mod, Script } from '../model.ts';
import { classKeys } from '../names.ts';
import { perMod } from '../per-mod.ts';
import { declarationsOf } from '../read/scripts.ts';
import { areIncompatible, type Lineup, lineupOf, type Listed } from './lineup.ts';

/** A name as one mod, or the game, declares it. */
export interface Claim {
  readonly name: string;
  /** Undefined for the open mod. */
  readonly neighbour: Neighbour | undefined;
  readonly file: string;
  readonly line: number;
  readonly declared: Declared;
}

/** The game compiles all script together, so two names with a key in common are a compile error. */
export function clashKeys({ name, node, source }: Declared): string[] {
  if (node.kind === 'class') return classKeys(name);
  if (node.kind !== 'function') return [`#${name}`];
  // Functions may share a name if they differ in what they take, and `int32` is `int`.
  const types = node.parameters.map(({ type }) =>
    spanText(source.text, type)
      .replace(/\w+/g, (word) => builtInTypes.get(word)?.name ?? word)
      .replace(/\s+/g, ''),
  );
  return [`#${name}(${types.join()})`];
}

export function claimsIn(script: Script, neighbour?: Neighbour): Claim[] {
  return declarationsOf(script).flatMap((declared) => {
    if (isFileLocal(declared)) return [];
    const { name, node, declarator } = declared;
    const { line } = script.position((declarator?.name ?? ('name' in node ? node.name : node)).start);
    return { name, neighbour, file: script.path, line, declared };
  });
}

function byKey(claims: readonly Claim[]): Map<string, Claim[]> {
  const index = new Map<string, Claim[]>();
  for (const claim of claims)
    for (const key of clashKeys(claim.declared)) {
      const holders = index.get(key) ?? [];
      // A name that stands twice in one mod is that mod's own affair.
      if (holders.at(-1)?.neighbour !== claim.neighbour || holders.length === 0) holders.push(claim);
      index.set(key, holders);
    }
  return index;
}

function claimsOf(neighbour: Neighbour): Claim[] {
  return scriptsOf(neighbour).flatMap((script) => claimsIn(script, neighbour));
}

const indexes = new WeakMap<readonly Neighbour[], ReadonlyMap<string, readonly Claim[]>>();

/** Who outside the mod holds a name with one of these keys. The base game comes first. */
export function holdersOf({ outside: { neighbours } }: Mod, keys: readonly string[]): Claim[] {
  if (neighbours.length === 0) return [];
  const index = indexes.get(neighbours) ?? byKey(neighbours.flatMap(claimsOf));
  indexes.set(neighbours, index);
  return [...new Set(keys.flatMap((key) => index.get(key) ?? []))];
}

/** Undefined for the base game. */
export function listedFor({ mods }: Lineup, { neighbour }: Pick<Claim, 'neighbour'>): Listed | undefined {
  return mods.find((one) => one.neighbour === neighbour);
}

export function claimantName(lineup: Lineup, { neighbour }: Claim): string {
  return neighbour ? neighbourName(neighbour) : lineup.own.name;
}

/** Two copies of one mod, and mods that say they cannot run together, are never on at once. */
export function mayMeet(lineup: Lineup, a: Pick<Claim, 'neighbour'>, b: Pick<Claim, 'neighbour'>): boolean {
  const [first, second] = [listedFor(lineup, a), listedFor(lineup, b)];
  if (!first || !second) return first !== second;
  const isCopy = first.id !== undefined && lineup.withId(first.id) === lineup.withId(second.id ?? '');
  return first !== second && !isCopy && !areIncompatible(first, second);
}

/** Each name that several of the game, the open mod and the other mods declare, with all who do. */
export const clashesOf: (mod: Mod) => readonly (readonly Claim[])[] = perMod((mod) => {
  const lineup = lineupOf(mod);
  const own = [...mod.scripts.values()].flatMap((script) => claimsIn(script));
  const groups = [...byKey([...own, ...mod.outside.neighbours.flatMap(claimsOf)]).values()]
    .map((claims) => claims.filter((one) => claims.some((other) => mayMeet(lineup, one, other))))
    .filter((claims) => claims.length > 1);
  // A class has two keys, which mostly give the same group.
  const places = (claims: readonly Claim[]): string =>
    claims.map(({ file, name }) => `${file} ${name}`).join();
  return [...new Map(groups.map((claims) => [places(claims), claims])).values()];
});
