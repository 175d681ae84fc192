import type { ExpressionOf } from '../../script/ast.ts';
import { type Code, runner } from '../compile/code.ts';
import { castNumber, noteDivision, numberTypeOf } from '../compile/conversion.ts';
import { folded } from '../compile/folding.ts';
import type { Scope } from '../compile/scope.ts';
import { bool, int, type NumberType, type Type, uint, wholeType } from '../types.ts';
import { arithmetic, bitwise, comparisons } from './arithmetic.ts';
import { fitter } from './convert.ts';
import { commonType } from './promote.ts';
import { notingSum, quickComparison } from './quick-comparison.ts';

type Binary = ExpressionOf<'binary'>;

export function commonNumberType(left: Code, right: Code): NumberType | undefined {
  const [a, b] = [numberTypeOf(left), numberTypeOf(right)];
  return (
    a && b && commonType({ type: a, isConstant: !!left.constant }, { type: b, isConstant: !!right.constant })
  );
}

function applied(
  type: Type,
  operation: (a: number, b: number) => number | boolean,
  left: Code,
  right: Code,
): Code {
  const first = runner<number>(left);
  const second = runner<number>(right);
  const fixed = right.constant?.value;
  // Most rules compare with a literal, and this saves them a call.
  if (typeof fixed === 'number')
    return folded({ type, run: (frame) => operation(first(frame), fixed) }, left);
  return { type, run: (frame) => operation(first(frame), second(frame)) };
}

function losesFraction(node: Binary, left: Code, right: Code): boolean {
  const [a, b] = [left.constant?.value, right.constant?.value];
  return (
    node.operator === '/' && (typeof a !== 'number' || typeof b !== 'number' || (b !== 0 && a % b !== 0))
  );
}

/** A property given `2000000000 * 2` would silently wrap around. */
function noteOverflow(scope: Scope, node: Binary, left: Code, right: Code, result: Code): void {
  const [a, b, wrapped] = [left.constant?.value, right.constant?.value, result.constant?.value];
  if (scope.property === undefined || result.type !== int) return;
  if (typeof a !== 'number' || typeof b !== 'number' || typeof wrapped !== 'number') return;
  const exact = { '+': a + b, '-': a - b, '*': a * b }[node.operator];
  if (exact !== undefined && exact !== wrapped) {
    scope.report(
      'prop-type',
      node,
      `${scope.text(node)} does not fit in an int, and wraps around to ${wrapped}.`,
    );
  }
}

/** A simulation need not ask `tactics > 70` again until Tactics reaches or passes 70. */
function noteLimit({ effects }: Scope, { fact = -1 }: Code, right: Code): void {
  const [read, limit] = [effects[fact], right.constant?.value];
  if (read?.kind === 'read' && typeof limit === 'number' && Number.isFinite(limit))
    effects[fact] = { ...read, limit };
}

function bitOperator(
  operator: string,
  left: Code,
  right: Code,
  from: readonly [NumberType, NumberType],
): Code | undefined {
  if (from.some(({ form }) => form === 'float')) return undefined;
  const isShift = operator.startsWith('<') || operator.startsWith('>');
  const wide = from[0].bits === 64 || (!isShift && from[1].bits === 64);
  const type = wholeType(from[0].form === 'signed' ? 'signed' : 'unsigned', wide ? 64 : 32);
  const operation = bitwise(operator, type);
  return (
    operation &&
    applied(
      type,
      operation,
      castNumber(left, from[0], type),
      castNumber(right, from[1], isShift ? uint : type),
    )
  );
}

/** Gives undefined unless both operands are numbers and the operator takes numbers. */
export function numberOperator(scope: Scope, node: Binary, left: Code, right: Code): Code | undefined {
  const [leftType, rightType, type] = [
    numberTypeOf(left),
    numberTypeOf(right),
    commonNumberType(left, right),
  ];
  if (!leftType || !rightType || !type) return undefined;
  const comparison = comparisons[node.operator];
  const operation = comparison ?? arithmetic(node.operator, type);
  if (!operation) return bitOperator(node.operator, left, right, [leftType, rightType]);
  if (type.form === 'float') for (const operand of [left, right]) noteDivision(scope, operand);
  const [first, second] = [castNumber(left, leftType, type), castNumber(right, rightType, type)];
  if (comparison) noteLimit(scope, first, second);
  const quick = comparison && quickComparison(node.operator, first, second);
  if (quick) return quick;
  const code = applied(comparison ? bool : type, operation, first, second);
  if (comparison) return code;
  if (type.form === 'float') return type.bits === 64 ? notingSum(code, node.operator, first, second) : code;
  // The compiler gives `3 - 0x10` a sign, rather than let unsigned constants wrap around.
  if (
    node.operator === '-' &&
    Number(first.constant?.value) < Number(second.constant?.value) &&
    type === uint
  )
    return castNumber(code, uint, int);
  noteOverflow(scope, node, left, right, code);
  return {
    ...code,
    division: left.division ?? right.division ?? (losesFraction(node, left, right) ? node : undefined),
  };
}

/** `-`, `+` and `~`. */
export function numberPrefix(operator: string, operand: Code): Code | undefined {
  const from = numberTypeOf(operand);
  if (!from || (operator === '~' && from.form === 'float')) return undefined;
  // Unlike C, AngelScript does not widen here: `-` on a uint8 gives an int8.
  const keepsType = operator === '+' || from.form === 'float';
  const type = keepsType ? from : wholeType(operator === '~' ? 'unsigned' : 'signed', from.bits);
  const fit = fitter(type);
  const run = runner<number>(operand);
  const change =
    operator === '+'
      ? fit
      : operator === '-'
        ? (value: number) => fit(-value)
        : (value: number) => fit(-value - 1);
  return folded({ type, run: (frame) => change(run(frame)), division: operand.division }, operand);
}
