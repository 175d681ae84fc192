import type { Argument, Expression, TypeNode } from '../../script/ast.ts';
import { Cell, type Datum } from '../data.ts';
import { isAggregate } from '../types.ts';
import type { Code, Frame } from './code.ts';
import type { Scope } from './scope.ts';
import { sharing } from './sharing.ts';

/** An argument that is compiled but not yet converted to a parameter's type. */
export interface Passed {
  readonly name?: string | undefined;
  readonly node: Expression;
  readonly code: Code;
}

export function compileArguments(scope: Scope, args: readonly Argument[]): Passed[] {
  return args.map(({ name, value }) => ({ name, node: value, code: scope.expression(value) }));
}

/** Whether writing to such a parameter or local writes to something else. */
export function isWritableReference(type: TypeNode): boolean {
  return !type.isConst && (type.reference === 'out' || type.reference === 'inout');
}

/** The cell behind `code`, or a scratch one where it is only a value. */
export function referenceTo(scope: Scope, code: Code): Code['run'] {
  scope.wrote(code);
  return code.cell ?? ((frame) => new Cell([frame.run.copy(code.run(frame))], 0));
}

type Evaluator = (frame: Frame) => Datum[];

const ofFew = sharing((first?: Code['run'], second?: Code['run']): Evaluator => {
  if (!first) return () => [];
  if (!second) return (frame) => [first(frame)];
  return (frame) => {
    const last = second(frame);
    return [first(frame), last];
  };
});

/** AngelScript works arguments out from the last to the first. */
export function evaluator(args: readonly Code['run'][]): Evaluator {
  if (args.length <= 2) return ofFew(...args);
  const backwards = args.toReversed();
  return (frame) => backwards.map((run) => run(frame)).reverse();
}

/** A call that cannot be run may fill any list or struct that it is given, and all of the class if given that. */
export function noteHandedOver(scope: Scope, codes: readonly Code[]): void {
  for (const code of codes) {
    if (isAggregate(code.type)) scope.wrote(code);
    const shape = code.type.kind === 'object' ? code.type.shape() : undefined;
    if (shape?.origin !== 'content') continue;
    for (const { name } of shape.slots) scope.effects.push({ kind: 'member', path: [name], whole: false });
  }
}
