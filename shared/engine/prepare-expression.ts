import type { Expression } from '../script/ast.ts';
import { limits, Run } from './budget.ts';
import type { Callable } from './compile/code.ts';
import { type Program, Scope } from './compile/scope.ts';
import type { Instance } from './data.ts';
import type { PreparedMethod } from './prepare.ts';
import { isShaped } from './types.ts';

/**
 * An expression that is in no file, compiled as if it stood in a method, and called as that method is.
 * `text` is what `node` was parsed from. It must change nothing.
 */
export function prepareExpression(
  program: Program,
  instance: Instance,
  method: Callable,
  { node, text }: { readonly node: Expression; readonly text: string },
): PreparedMethod {
  // What is wrong with it is no finding of the class.
  const quiet: Program = { ...program, report: () => undefined };
  const scope = new Scope(quiet, { ...method, source: { ...method.source, text } });
  const types = method.node.parameters.map(({ name, type }) => {
    const declared = scope.type(type);
    scope.declare({ name: name?.text ?? '', type: declared, isReference: false });
    return declared;
  });
  const code = scope.expression(node);
  const run = new Run();
  return {
    returns: code.type,
    takes: types[0] && isShaped(types[0]) ? types[0].shape() : undefined,
    reads: scope.effects.filter((effect) => effect.kind === 'read'),
    adjusts: false,
    rolls: scope.effects.some(({ kind }) => kind === 'roll'),
    spent: () => limits.steps - run.steps,
    call: (subject, surroundings) => {
      run.restart(surroundings);
      return code.run({ run, self: instance, locals: [subject], result: null });
    },
  };
}
