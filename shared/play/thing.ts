import { Cell, type Datum, type Instance, instanceOf } from '../engine/data.ts';
import { slotRoute } from '../engine/world-types.ts';
import type { SlotKind } from '../events/schema/effect.ts';
import type { Courtier } from '../simulation/court.ts';

/** A character, faction, settlement or army of a playthrough. */
export interface Thing {
  /** Such as `settlement.2`, or `character.0.1` for the second to hold the first seat. */
  readonly id: string;
  readonly kind: SlotKind;
  readonly name: string;
  /** What script is given. */
  readonly instance: Instance;
  /** An army's is its commander's. */
  readonly faction: Thing | undefined;
  readonly courtier?: Courtier | undefined;
  /** The seat at court of its governor or commander. */
  readonly seat?: number | undefined;
  readonly extra: Extra;
}

/** What no rule word speaks of. Plain data. */
export interface Extra {
  dead?: boolean;
  /** The id of the settlement where a character is. */
  whereabouts?: string;
  resources?: Record<string, number>;
  diseases?: string[];
  units?: string[];
}

/** Where a word's fact, such as `Modifiers.FoodProduction`, is held. */
export function cellOf(instance: Instance, fact: string): Cell {
  const route = slotRoute(instance.shape, fact);
  const holder = route
    .slice(0, -1)
    .reduce((within, index) => instanceOf(within.slots[index] ?? null), instance);
  return new Cell(holder.slots, route.at(-1) ?? 0);
}

export function factOf({ instance }: Thing, fact: string): Datum {
  const { holder, index } = cellOf(instance, fact);
  return holder[index] ?? null;
}

export function setFact(instance: Instance, fact: string, value: Datum): void {
  const { holder, index } = cellOf(instance, fact);
  holder[index] = value;
}
