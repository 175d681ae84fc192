import type { Expression, FunctionNode, Statement } from '../../script/ast.ts';
import type { Span } from '../../script/span.ts';
import type { Run } from '../budget.ts';
import type { Cell, Datum, Instance } from '../data.ts';
import type { Declared, DeclaredClass, Source } from '../symbols.ts';
import type { Type } from '../types.ts';

/** One call in progress. */
export interface Frame {
  readonly run: Run;
  readonly self: Instance | null;
  /** Parameters first. A reference holds the `Cell` that it refers to. */
  readonly locals: Datum[];
  result: Datum;
}

/** Something that a statement may do, noted while it is compiled. */
export type Effect =
  /** Writes a member of the class being made; `path` goes down into structs. */
  | { readonly kind: 'member'; readonly path: readonly string[]; readonly whole: boolean }
  | { readonly kind: 'local'; readonly index: number }
  | { readonly kind: 'global'; readonly declared: Declared }
  | { readonly kind: 'call'; readonly callable: Callable; readonly virtual: boolean }
  /**
   * Reads the fact of a rule word. `item` is the one entry of a list that matters. With a `limit`, all that
   * matters of a number is whether it is below that, at it or above it.
   */
  | {
      readonly kind: 'read';
      readonly word: string;
      readonly item?: string | undefined;
      readonly limit?: number;
    }
  /** Adds to a fact of the world, through the bridge. */
  | { readonly kind: 'adjust' }
  /** Rolls the dice. */
  | { readonly kind: 'roll' }
  /** Leaves by `break` or `continue` for the loop at this level, or by `return` at level 0. */
  | { readonly kind: 'jump'; readonly level: number };

/** A second number on the same local, which is added to the first or taken from it. */
export interface Addend {
  readonly outer: number;
  readonly inner: number;
  readonly sign: 1 | -1;
}

/** One clause of a condition, and where each outcome leads: to another clause, or to the answer. */
export interface Branch {
  readonly test: (frame: Frame) => boolean;
  readonly yes: Branch | boolean;
  readonly no: Branch | boolean;
  /** A short cut, for a clause that compares the number on this route with `limit`. A slot of -1 is none. */
  readonly local: number;
  readonly outer: number;
  readonly inner: number;
  readonly addend: Addend | undefined;
  readonly limit: number;
  readonly below: Branch | boolean;
  readonly at: Branch | boolean;
  readonly above: Branch | boolean;
}

/** Links a condition's clauses to what follows if it holds and if it fails, and gives the first. */
export type Decision = (yes: Branch | boolean, no: Branch | boolean) => Branch;

/** An expression, compiled to a closure. One whose type is unknown always throws an `Unknown`. */
export interface Code {
  readonly type: Type;
  readonly run: (frame: Frame) => Datum;
  /** Present where it can be assigned to. */
  readonly cell?: (frame: Frame) => Cell;
  /** What assigning to it, or to a part of it, would change. */
  readonly target?: Effect | undefined;
  /** Where it is a parameter, or a member of one: the local, then a slot for each member. */
  readonly route?: readonly number[] | undefined;
  /** Where it is the 64-bit sum or difference of the numbers on two routes. */
  readonly sum?:
    { readonly routes: readonly [readonly number[], readonly number[]]; readonly sign: 1 | -1 } | undefined;
  /** Where it is a word's fact, unchanged: the index of that read among the scope's effects. */
  readonly fact?: number | undefined;
  /** For a condition: the same as `run`, in the form that a larger condition takes in. */
  readonly decision?: Decision;
  readonly constant?: { readonly value: Datum };
  /** The division of whole numbers that this value came from, where that may have lost a fraction. */
  readonly division?: (Expression & { readonly kind: 'binary' }) | undefined;
}

export type Signal = 'next' | 'break' | 'continue' | 'return';

export interface Action {
  (frame: Frame): Signal;
  /** Where all that it does is to return a value, so that a caller in a hurry can skip the rest. */
  readonly returns?: { readonly code: Pick<Code, 'run' | 'decision'>; readonly offset: number } | undefined;
}

/** A function, method or constructor of the mod. */
export interface Callable {
  readonly node: FunctionNode;
  readonly source: Source;
  readonly namespace: string;
  readonly owner?: DeclaredClass;
}

export interface CompiledFunction {
  readonly effects: readonly Effect[];
  readonly returns: Action['returns'];
  readonly call: (run: Run, self: Instance | null, args: Datum[]) => Datum;
}

/** A top-level statement of a constructor, a `default`, or a member's initial value. */
export interface Step {
  readonly owner: DeclaredClass;
  readonly section: 'member' | 'constructor' | 'default';
  readonly statement: Statement;
  /** The statement's, with the word `default` where there is one. */
  readonly span: Span;
  readonly action: Action;
  readonly effects: readonly Effect[];
}

export function constant(type: Type, value: Datum): Code {
  return { type, run: () => value, constant: { value } };
}

/** Types are checked while compiling, so a closure's result needs no check when it runs. */
export function runner<T extends Datum>(code: Code): (frame: Frame) => T {
  return code.run as (frame: Frame) => T;
}
