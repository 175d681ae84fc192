import { type Datum, Unknown } from './data.ts';

export interface Dice {
  /** From 0 up to, but not including, 1. */
  readonly roll: () => number;
  /** Whether a roll falls below these odds. */
  readonly below: (odds: number) => boolean;
}

/** All that a method may learn besides its arguments. */
export interface Surroundings extends Dice {
  /** The fact of a word of the moment, such as `day` or `season`. */
  readonly fact: (name: string) => Datum;
  /** Answers a bridge call that only an event may make. */
  readonly ask?: (binding: string, args: readonly Datum[]) => Datum;
  /** Hears of each function as it is entered, and may ask to hear its result. */
  readonly watch?:
    ((name: string, args: readonly Datum[]) => ((result: Datum) => void) | undefined) | undefined;
}

function leftToChance(): never {
  throw new Unknown('The result is left to chance.');
}

export const noDice: Dice = {
  roll: leftToChance,
  below: (odds) => odds >= 1 || (odds > 0 && leftToChance()),
};

/** Classes are made before any game begins. */
export const nowhere: Surroundings = {
  roll: leftToChance,
  below: leftToChance,
  fact: (name) => {
    throw new Unknown(`There is no ${name} yet when a class is made.`);
  },
};
