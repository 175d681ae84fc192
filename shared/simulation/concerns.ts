import type { PreparedMethod } from '../engine/prepare.ts';
import { traitSet, type TraitSet } from './agenda.ts';
import type { Quantity } from './quantities.ts';
import type { CourtTrait } from './traits.ts';

type Read = PreparedMethod['reads'][number];

/** The traits whose rules read one number. */
export interface Readers {
  readonly all: TraitSet;
  /** Those that do more with it than compare it with a constant. */
  readonly always: TraitSet;
  readonly limits: readonly { readonly limit: number; readonly traits: TraitSet }[];
}

/** Whose rules must be asked again after each kind of change to a character. */
export interface Concerns {
  readonly all: TraitSet;
  readonly age: Readers;
  /** By quantity. */
  readonly quantity: readonly Readers[];
  /** By the trait that came or went: itself, its rivals, and those that ask after it. */
  readonly trait: readonly TraitSet[];
}

/** By trait. A conflict counts whichever of the two lists it. */
export function rivalsAmong(traits: readonly CourtTrait[]): readonly ReadonlySet<CourtTrait>[] {
  const byName = new Map(traits.map((trait) => [trait.name, trait]));
  const rivals = traits.map(() => new Set<CourtTrait>());
  for (const trait of traits) {
    for (const rival of trait.conflicts.flatMap((name) => byName.get(name) ?? [])) {
      if (rival === trait) continue;
      rivals[trait.index]?.add(rival);
      rivals[rival.index]?.add(trait);
    }
  }
  return rivals;
}

export function concernsOf(
  traits: readonly CourtTrait[],
  rivals: readonly ReadonlySet<CourtTrait>[],
  quantities: readonly Quantity[],
): Concerns {
  const those = (test: (trait: CourtTrait) => boolean): TraitSet =>
    traitSet(
      traits.length,
      traits.filter((trait) => (trait.gainRule ?? trait.lossRule) && test(trait)).map(({ index }) => index),
    );
  const reads = ({ gainRule, lossRule }: CourtTrait, test: (read: Read) => boolean): boolean =>
    !!gainRule?.reads.some(test) || !!lossRule?.reads.some(test);
  const readersOf = (name: string): Readers => {
    const at = (sought: number | undefined): TraitSet =>
      those((trait) => reads(trait, ({ word, limit }) => word === name && limit === sought));
    const limits = traits
      .flatMap(({ gainRule, lossRule }) => [...(gainRule?.reads ?? []), ...(lossRule?.reads ?? [])])
      .flatMap(({ word, limit }) => (word === name ? (limit ?? []) : []));
    return {
      all: those((trait) => reads(trait, ({ word }) => word === name)),
      always: at(undefined),
      limits: Array.from(new Set(limits), (limit) => ({ limit, traits: at(limit) })),
    };
  };
  return {
    all: those(() => true),
    age: readersOf('age'),
    quantity: quantities.map(({ word }) => readersOf(word)),
    trait: traits.map((changed) =>
      those(
        (trait) =>
          trait === changed ||
          !!rivals[changed.index]?.has(trait) ||
          reads(trait, ({ word, item = changed.name }) => word === 'has_trait' && item === changed.name),
      ),
    ),
  };
}
