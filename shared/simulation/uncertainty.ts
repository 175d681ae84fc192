import type { Court } from './court.ts';
import type { Doubt } from './doubts.ts';
import type { CourtTrait } from './traits.ts';

/** Whether who holds `trait` may turn on who holds `other`, or on what `other` does to them. */
function hangsOn(
  { rivals, assumptions, setting, quantities }: Court,
  trait: CourtTrait,
  other: CourtTrait,
): boolean {
  if (assumptions.conflict !== 'nothing' && rivals[trait.index]?.has(other)) return true;
  const moves = (word: string): boolean =>
    quantities.some(
      (quantity, i) =>
        quantity.word === word &&
        (!!(other.apply ?? other.remove) || (setting.gettersIncludeBonuses && other.bonuses[i] !== 0)),
    );
  return [trait.gainRule, trait.lossRule].some((rule) =>
    rule?.reads.some(({ word, item = other.name }) =>
      word === 'has_trait' ? item === other.name : moves(word),
    ),
  );
}

/** The traits with a doubt of their own, and all that hang on those: `has_trait` of an unknown is not false. */
export function uncertainTraits(court: Court, doubts: readonly Doubt[]): ReadonlySet<CourtTrait> {
  const doubted = (isSought: (doubt: Doubt) => boolean): CourtTrait[] => {
    const names = new Set(doubts.filter(isSought).map((doubt) => doubt.class));
    return court.traits.filter(({ name }) => names.has(name));
  };
  // A sample's trait of another mod has no member in doubt, and who holds it is known.
  const spreading = new Set(doubted(({ member }) => member !== ''));
  for (const other of spreading)
    for (const trait of court.traits)
      if (!spreading.has(trait) && hangsOn(court, trait, other)) spreading.add(trait);
  return new Set([...doubted(() => true), ...spreading]);
}
