import { lookup } from '../../mod/lookup.ts';
import type { Mod, ModClass, Script } from '../../mod/model.ts';
import {
  type Claim,
  claimantName,
  claimsIn,
  clashKeys,
  holdersOf,
  listedFor,
  mayMeet,
} from '../../mod/other-mods/clashes.ts';
import { lineupOf, neededBy } from '../../mod/other-mods/lineup.ts';
import { perMod } from '../../mod/per-mod.ts';
import { check, type Report } from '../check.ts';
import { placeIn } from '../places.ts';
import { withSalt } from './dependencies.ts';

interface Clash {
  readonly own: Claim;
  readonly rival: Claim;
  /** The rival is the base game's or a dependency's, so the two always meet. */
  readonly isCertain: boolean;
}

const found = new WeakMap<
  Script,
  { readonly outside: Mod['outside']; readonly pairs: readonly (readonly [Claim, readonly Claim[]])[] }
>();

function rivalsIn(mod: Mod, script: Script): readonly (readonly [Claim, readonly Claim[]])[] {
  const known = found.get(script);
  if (known?.outside === mod.outside) return known.pairs;
  const pairs = claimsIn(script)
    .map((own) => [own, holdersOf(mod, clashKeys(own.declared))] as const)
    .filter(([, rivals]) => rivals.length > 0);
  found.set(script, { outside: mod.outside, pairs });
  return pairs;
}

const clashes = perMod((mod): Clash[] => {
  if (mod.outside.neighbours.length === 0) return [];
  const lineup = lineupOf(mod);
  const needed = neededBy(lineup, lineup.own);
  const isCertain = (rival: Claim): boolean => {
    const other = listedFor(lineup, rival);
    return !other || needed.has(other);
  };
  return [...mod.scripts.values()]
    .flatMap((script) => rivalsIn(mod, script))
    .flatMap(([own, rivals]) => {
      const rival = rivals.find(isCertain) ?? rivals.find((one) => mayMeet(lineup, own, one));
      return rival ? { own, rival, isCertain: isCertain(rival) } : [];
    });
});

function reportOf(mod: Mod, { own, rival }: Clash, outcome: string): Report {
  const { node, declarator } = own.declared;
  const alike = rival.name === own.name ? '' : ' Case and the U or A in front do not tell names apart.';
  return {
    ...placeIn(mod, own.file, declarator?.name ?? ('name' in node ? node.name : node)),
    ...(node.kind === 'class' && { class: own.name }),
    message: `${rival.name} is already declared by ${claimantName(lineupOf(mod), rival)}, at ${rival.file}, line ${rival.line}. ${outcome}${alike}`,
  };
}

const certainly = 'The game cannot compile two of one name.';

/** For `class-duplicate`: why a class cannot have its name beside the installed game or a dependency. */
export const duplicateOutside = lookup((mod, { node }: ModClass): string | undefined => {
  const clash = clashes(mod).find(({ own, isCertain }) => isCertain && own.declared.node === node);
  return clash && reportOf(mod, clash, certainly).message;
});

const twins = {
  'Mods/Salt/Script/Wall.as': 'class USeawall : UBuilding {}',
  'Script/Wall.as': 'class USeaWall : UBuilding {}',
};

export const nameClash = check({
  code: 'name-clash',
  severity: 'warning',
  on: 'mod',
  when: 'An installed mod that this one does not need declares the same class, struct, enum, constant or function. An error if the game or a dependency does, where a class is `class-duplicate`.',
  failing: withSalt({}, {}, twins),
  passing: withSalt({ incompatible: ['salt'] }, {}, twins),
  *run(mod) {
    for (const clash of clashes(mod))
      if (!clash.isCertain)
        yield reportOf(
          mod,
          clash,
          'The game will not start for a player who has both mods on. Rename this one, or list that mod as incompatible.',
        );
      else if (clash.own.declared.node.kind !== 'class')
        yield { ...reportOf(mod, clash, certainly), severity: 'error' };
  },
});
