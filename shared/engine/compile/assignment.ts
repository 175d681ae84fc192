import type { Expression, ExpressionOf } from '../../script/ast.ts';
import { type Datum, known } from '../data.ts';
import { fitter } from '../numbers/convert.ts';
import { unknown } from '../types.ts';
import type { Code } from './code.ts';
import { compileAs, convert, owned } from './conversion.ts';
import { operate } from './operators.ts';
import type { Scope } from './scope.ts';
import { checkMayChange } from './validity.ts';

function compileTarget(node: Expression, scope: Scope): Code {
  const target = scope.expression(node, { writing: true });
  scope.wrote(target);
  checkMayChange(scope, node);
  if (target.type.kind === 'unknown') return { type: unknown, run: target.run };
  if (node.kind === 'call' && target.route)
    return scope.fail(
      'script-invalid',
      node,
      `${scope.text(node)} cannot be assigned to. To compare it, write ==.`,
    );
  return target.cell ? target : scope.cannotRun(node, `The studio cannot assign to ${scope.text(node)}.`);
}

/** The value is worked out before its target is, as AngelScript does it. */
export function compileAssignment(node: ExpressionOf<'assign'>, scope: Scope): Code {
  const target = compileTarget(node.target, scope);
  const { type, cell } = target;
  if (!cell) {
    scope.expression(node.value);
    return target;
  }
  if (node.operator === '=') {
    const value = owned(compileAs(scope, node.value, type));
    return {
      type,
      run: (frame) => {
        const datum = value(frame);
        const { holder, index } = cell(frame);
        return (holder[index] = datum);
      },
    };
  }
  const value = scope.expression(node.value);
  // Both sides wait in locals of their own, so that each is worked out once.
  const before = scope.scratch();
  const change = scope.scratch();
  const held =
    (index: number): Code['run'] =>
    (frame) =>
      frame.locals[index] ?? null;
  const binary = {
    kind: 'binary',
    operator: node.operator.slice(0, -1),
    left: node.target,
    right: node.value,
    start: node.start,
    end: node.end,
  } as const;
  const right = value.constant ? value : { ...value, run: held(change) };
  const combined = operate(scope, binary, { type, run: held(before) }, right);
  const result = convert(scope, { ...combined, division: undefined }, type, node).run;
  return {
    type,
    run: (frame) => {
      frame.locals[change] = value.run(frame);
      const { holder, index } = cell(frame);
      frame.locals[before] = known(holder[index]);
      return (holder[index] = result(frame));
    },
  };
}

export function compileStep(node: ExpressionOf<'step'>, scope: Scope): Code {
  const target = compileTarget(node.target, scope);
  const { type, cell } = target;
  if (!cell) return target;
  if (type.kind !== 'number')
    return scope.fail('prop-type', node, `${type.name} cannot be counted up or down.`);
  const fit = fitter(type);
  return {
    type,
    run: (frame): Datum => {
      const { holder, index } = cell(frame);
      const before = Number(known(holder[index]));
      holder[index] = fit(before + node.by);
      return node.prefix ? holder[index] : before;
    },
  };
}
