import type { Run } from '../budget.ts';
import type { Datum } from '../data.ts';
import type { Type } from '../types.ts';

/** A function or method of the game's engine. A method's object is its first argument. */
export interface Native {
  readonly takes: readonly Type[];
  readonly returns: Type;
  /** Each implementation names the kinds of data that `takes` guarantees it. */
  readonly run: (run: Run, ...args: never[]) => Datum;
  /** It changes its object. */
  readonly writes?: boolean;
  /** It rolls the dice. */
  readonly rolls?: boolean;
  /** The argument that is passed as a `Cell` and written to. */
  readonly out?: number;
}

/** By name. Where there are overloads, the closest fit is called. */
export type Natives = Readonly<Record<string, Native | readonly Native[] | undefined>>;

export function native(takes: readonly Type[], returns: Type, run: Native['run']): Native {
  return { takes, returns, run };
}

export function writer(takes: readonly Type[], returns: Type, run: Native['run']): Native {
  return { takes, returns, run, writes: true };
}

export function roller(takes: readonly Type[], returns: Type, run: Native['run']): Native {
  return { takes, returns, run, rolls: true };
}
