import type { ContentClass, Mod } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import type { Word } from '../rules/word.ts';

/** A number of a character that traits can move: the stats, honour, fame and some declared words. */
export interface Quantity {
  readonly word: string;
  readonly label: string;
  readonly fact: string;
  /** The name of the stat, if it is one. */
  readonly stat: string | undefined;
}

/** The built-in ones come first, and so have the same place in every mod. */
export const quantitiesOf: (mod: Mod) => readonly Quantity[] = perMod(({ profile }) =>
  quantitiesAmong(lexiconOf(profile).words),
);

export function quantitiesAmong(words: readonly Word[]): readonly Quantity[] {
  return words
    .filter(({ of, adjusted }) => of === 'character' && adjusted)
    .map(({ name, label, fact = name }) => ({
      word: name,
      label,
      fact,
      stat: /^Stats\.(.+)/.exec(fact)?.[1],
    }));
}

/** The properties of a trait or religion that add to the quantity. */
export function bonusProperties({ type }: ContentClass, { word, stat }: Quantity): readonly string[] {
  return Object.entries(type.properties).flatMap(([property, field]) => {
    const adds = stat
      ? 'stat' in field && field.stat === stat
      : word === 'honour' && property === 'HonourDread';
    return adds ? [property] : [];
  });
}
