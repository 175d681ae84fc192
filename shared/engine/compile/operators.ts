import type { Expression, ExpressionOf } from '../../script/ast.ts';
import { argumentsTo } from '../../script/statement-forms.ts';
import { withoutBrackets } from '../../script/walk.ts';
import { plainText } from '../data.ts';
import { equality } from '../library/equality.ts';
import { printer } from '../library/printing.ts';
import { bool, classType, float, string, unknown } from '../types.ts';
import { type Code, type Effect, runner } from './code.ts';
import { compileAs, conversionCost, convert, numberTypeOf } from './conversion.ts';
import { decided, decisionOf } from './decision.ts';
import { folded } from './folding.ts';
import { commonNumberType, numberOperator, numberPrefix } from '../numbers/operators.ts';
import type { Scope, Use } from './scope.ts';

type Binary = ExpressionOf<'binary'>;

export function compileTest(scope: Scope, node: Expression): Code {
  return compileAs(scope, node, bool);
}

function logical(node: Binary, scope: Scope): Code {
  const operands = [compileTest(scope, node.left), compileTest(scope, node.right)] as const;
  const [first, second] = [decisionOf(operands[0]), decisionOf(operands[1])];
  if (node.operator === '&&')
    return folded(
      decided((yes, no) => first(second(yes, no), no)),
      ...operands,
    );
  if (node.operator === '||')
    return folded(
      decided((yes, no) => first(yes, second(yes, no))),
      ...operands,
    );
  const left = runner<boolean>(operands[0]);
  const right = runner<boolean>(operands[1]);
  return folded({ type: bool, run: (frame) => left(frame) !== right(frame) }, ...operands);
}

const longestKey = 200;

function joined(left: Code, right: Code): Code | undefined {
  const print = printer(right.type);
  if (left.type.kind !== 'string' || !print) return undefined;
  // Events build the same keys over and over, and a string that was a key before need not be hashed again.
  let [lastHead, lastTail, last] = ['', '', ''];
  return {
    type: string,
    run: (frame) => {
      const head = plainText(left.run(frame));
      const tail = print(right.run(frame));
      const text = frame.run.join(head, tail);
      if (text.length > longestKey) return text;
      if (head === lastHead && tail === lastTail) return last;
      lastHead = head;
      lastTail = tail;
      return (last = text);
    },
  };
}

function compared(left: Code, right: Code, wanted: boolean): Code | undefined {
  const type = conversionCost(right, left.type) < Infinity ? left.type : right.type;
  const same = equality(type);
  if (!same || conversionCost(left, type) === Infinity) return undefined;
  return {
    type: bool,
    run: (frame) => {
      const first = left.run(frame);
      if (typeof first === 'string') frame.run.step(first.length >> 6);
      return same(first, right.run(frame)) === wanted;
    },
  };
}

/** Applies an operator to operands that are already compiled, as `+=` needs too. */
export function operate(scope: Scope, node: Binary, left: Code, right: Code): Code {
  const { operator } = node;
  const unrunnable = [left, right].find(({ type }) => type.kind === 'unknown');
  if (unrunnable) return { type: unknown, run: unrunnable.run };
  const code =
    numberOperator(scope, node, left, right) ??
    (operator === '+' ? joined(left, right) : undefined) ??
    (operator === '==' || operator === '!=' ? compared(left, right, operator === '==') : undefined);
  if (!code && /^[<>]=?$/.test(operator) && [left, right].some(({ type }) => type === bool))
    return scope.fail(
      'script-invalid',
      node,
      'Script compares only two things at a time. Join two comparisons with &&.',
    );
  return (
    code ??
    scope.cannotRun(
      node,
      `The studio does not know ${operator} between ${left.type.name} and ${right.type.name}.`,
    )
  );
}

/** Dice that are told the odds can give a probability, or the next day on which the roll succeeds. */
function chance(node: Binary, scope: Scope): Code {
  scope.effects.push({ kind: 'roll' });
  const odds = runner<number>(compileAs(scope, node.right, float));
  return { type: bool, run: (frame) => frame.run.surroundings.below(odds(frame)) };
}

export function compileBinary(node: Binary, scope: Scope): Code {
  if (['&&', '||', '^^'].includes(node.operator)) return logical(node, scope);
  if (node.operator === '<' && argumentsTo(withoutBrackets(node.left), 'Math::FRand')?.length === 0)
    return chance(node, scope);
  const left = scope.expression(node.left);
  const firstEffect = scope.effects.length;
  const right = scope.expression(node.right, { wanted: left.type });
  // In `I + I++` the machine reads the left side late, but only where it needs no conversion.
  const { target } = left;
  const changesLeft = (effect: Effect): boolean =>
    effect.kind === 'local' && target?.kind === 'local' && effect.index === target.index;
  return scope.effects.slice(firstEffect).some(changesLeft)
    ? scope.cannotRun(
        node,
        `This both reads and changes ${scope.text(node.left)}, in an order that is not defined.`,
      )
    : operate(scope, node, left, right);
}

export function compileUnary(node: ExpressionOf<'unary'>, scope: Scope): Code {
  if (node.operator === '!') {
    const operand = compileTest(scope, node.operand);
    const decision = decisionOf(operand);
    return folded(
      decided((yes, no) => decision(no, yes)),
      operand,
    );
  }
  const operand = scope.expression(node.operand);
  if (operand.type.kind === 'unknown') return { type: unknown, run: operand.run };
  return (
    numberPrefix(node.operator, operand) ??
    scope.cannotRun(node, `The studio does not know ${node.operator} on ${operand.type.name}.`)
  );
}

export function compileConditional(node: ExpressionOf<'conditional'>, scope: Scope, { wanted }: Use): Code {
  const test = runner<boolean>(compileTest(scope, node.test));
  const first = scope.expression(node.yes, { wanted });
  const second = scope.expression(node.no, { wanted });
  let { type } = ['unknown', 'null'].includes(first.type.kind) ? second : first;
  if (type.kind === 'class' && wanted?.kind === 'class') type = wanted;
  else if (type.kind === 'class') type = classType('UObject');
  else if (type.kind === 'number' && numberTypeOf(second)) type = commonNumberType(first, second) ?? type;
  const yes = convert(scope, first, type, node.yes).run;
  const no = convert(scope, second, type, node.no).run;
  return { type, run: (frame) => (test(frame) ? yes(frame) : no(frame)) };
}
