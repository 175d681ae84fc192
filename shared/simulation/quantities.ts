import type { ContentClass } from '../mod/model.ts';
import { vocabulary } from '../rules/vocabulary.ts';

/** A number of a character that traits can move: the stats, honour and fame. */
export interface Quantity {
  readonly word: string;
  readonly label: string;
  readonly fact: string;
  /** The name of the stat, if it is one. */
  readonly stat: string | undefined;
}

export const quantities: readonly Quantity[] = vocabulary
  .filter(({ of, adjusted }) => of === 'character' && adjusted)
  .map(({ name, label, fact = name }) => ({ word: name, label, fact, stat: /^Stats\.(.+)/.exec(fact)?.[1] }));

/** The properties of a trait or religion that add to the quantity. */
export function bonusProperties({ type }: ContentClass, { word, stat }: Quantity): readonly string[] {
  return Object.entries(type.properties).flatMap(([property, field]) => {
    const adds = stat
      ? 'stat' in field && field.stat === stat
      : word === 'honour' && property === 'HonourDread';
    return adds ? [property] : [];
  });
}
