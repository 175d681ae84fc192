import type { Mod } from '../model.ts';
import { claimantName, clashesOf } from './clashes.ts';
import { dependenciesOf, lineupOf, type Listed, neededBy } from './lineup.ts';
import { type Trouble, troublesOf } from './troubles.ts';

export interface ModRow extends Omit<Listed, 'neighbour'> {
  /** What it is to the open mod. One that is `needed` is a dependency's dependency. */
  readonly relation: 'this' | 'dependency' | 'needed' | 'other';
  /** Undefined for the open mod. */
  readonly folder: string | undefined;
  readonly isGiven: boolean;
  readonly troubles: readonly Pick<Trouble, 'kind' | 'message'>[];
}

export interface ClashPlace {
  readonly name: string;
  /** A mod's name, or "the base game". */
  readonly mod: string;
  readonly file: string;
  readonly line: number;
}

/** All installed mods and the open one, for a page or the terminal. Plain data. */
export interface Overview {
  /** In the order of loading. */
  readonly mods: readonly ModRow[];
  readonly clashes: readonly (readonly ClashPlace[])[];
}

export function overviewOf(mod: Mod): Overview {
  const lineup = lineupOf(mod);
  const { own } = lineup;
  const [direct, needed] = [dependenciesOf(lineup, own), neededBy(lineup, own)];
  const relationOf = (one: Listed): ModRow['relation'] => {
    if (one === own) return 'this';
    return direct.includes(one) ? 'dependency' : needed.has(one) ? 'needed' : 'other';
  };
  return {
    mods: lineup.mods.map((one) => {
      const { neighbour, ...listed } = one;
      return {
        ...listed,
        relation: relationOf(one),
        folder: neighbour?.folder,
        isGiven: neighbour?.kind === 'given',
        troubles: troublesOf(lineup, one).map(({ kind, message }) => ({ kind, message })),
      };
    }),
    clashes: clashesOf(mod).map((claims) =>
      claims.map((claim) => ({
        name: claim.name,
        mod: claimantName(lineup, claim),
        file: claim.file,
        line: claim.line,
      })),
    ),
  };
}
