import { bonusesFrom } from '../cast/tally.ts';
import { Unknown } from '../engine/data.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import type { Doubts } from './doubts.ts';
import { bonusProperties, quantitiesOf } from './quantities.ts';

/** What a trait or religion adds to each quantity. */
export type Bonuses = readonly (number | Unknown)[];

export function plus(a: number | Unknown, b: number | Unknown): number | Unknown {
  return typeof a !== 'number' ? a : typeof b !== 'number' ? b : a + b;
}

export function bonusesOf(mod: Mod, from: ContentClass | undefined, doubts: Doubts): Bonuses {
  const quantities = quantitiesOf(mod);
  if (!from) return quantities.map(() => 0);
  return quantities.map((quantity) =>
    bonusProperties(from, quantity)
      .flatMap((member) =>
        bonusesFrom(mod, from, member).map(({ amount }) => {
          if (amount.known) return amount.value.exact;
          const { reason, file, line } = amount;
          const instead = `The ${quantity.label} of whoever has it is unknown, and left out of the spread.`;
          doubts.add({ class: from.name, member, reason, file, line, instead });
          return new Unknown(reason);
        }),
      )
      .reduce(plus, 0),
  );
}
