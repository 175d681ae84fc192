import type { Expression } from '../../script/ast.ts';
import { writeName, writeString } from '../../script/literals.ts';
import { plainText } from '../data.ts';
import { converter, wholeRange } from '../numbers/convert.ts';
import { shownNumber } from '../numbers/shown.ts';
import { int, isAggregate, type NumberType, type Type } from '../types.ts';
import { type Code, runner } from './code.ts';
import { folded } from './folding.ts';
import type { Scope } from './scope.ts';
import { sharing } from './sharing.ts';

/** An enum counts as an int wherever its members' numbers are known. */
export function numberTypeOf({ type }: Code): NumberType | undefined {
  if (type.kind === 'enum' && type.complete) return int;
  return type.kind === 'number' ? type : undefined;
}

export function castNumber(code: Code, from: NumberType, to: NumberType): Code {
  const change = converter(from, to);
  const { route, sum, fact } = code;
  if (!change && (route || sum || fact !== undefined)) return { type: to, run: code.run, route, sum, fact };
  const run = runner<number>(code);
  const division = to.form === 'float' ? undefined : code.division;
  return folded({ type: to, run: change ? (frame) => change(run(frame)) : run, division }, code);
}

/** Reports `1 / 2` where a float is wanted: it is 0, not a half. */
export function noteDivision(scope: Scope, { division }: Code): void {
  if (!division) return;
  const left = scope.text(division.left);
  const rest = scope.text({ start: division.left.end, end: division.end });
  const message = `${scope.text(division)} divides whole numbers, so its fraction is lost before it becomes a float.`;
  scope.report(
    'int-division',
    division,
    message,
    (/^\d+$/.test(left) ? `${left}.0` : `float(${left})`) + rest,
  );
}

function convertNumber(scope: Scope, code: Code, from: NumberType, to: NumberType, node: Expression): Code {
  const value = code.constant?.value;
  if (to.form === 'float') noteDivision(scope, code);
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return scope.fail('prop-type', node, `${scope.text(node)} is too large for a ${to.name}.`);
  }
  if (typeof value === 'number' && to.form !== 'float') {
    const [least, most] = wholeRange(to);
    const isBitPattern = from.form !== 'float' && from.bits === to.bits;
    if (!isBitPattern && (value <= least - 1 || value >= most + 1)) {
      const message = `${scope.text(node)} does not fit in an ${to.name}, which holds ${least} to ${most}.`;
      // A local wraps around, as in the game. No form should show a wrapped value as if it were meant.
      if (from.form === 'float' || scope.property !== undefined)
        return scope.fail('prop-type', node, message);
      scope.report('prop-type', node, message);
    } else if (!Number.isInteger(value)) {
      const message = `An ${to.name} holds whole numbers, so ${shownNumber(value)} is cut to ${Math.trunc(value)}.`;
      scope.report('int-fraction', node, message, String(Math.round(value)));
    }
  }
  return castNumber(code, from, to);
}

function convertClass(
  scope: Scope,
  code: Code,
  base: string,
  to: Type & { kind: 'class' },
  node: Expression,
): Code {
  const source = scope.program.resolver.namedType(base, '');
  const lineage = source?.kind === 'object' ? source.shape().lineage : [];
  // A lineage that stops short of UObject has an unknown ancestor, which may well be the right one.
  if (base !== 'UObject' && lineage.includes('UObject') && !lineage.includes(to.base)) {
    scope.report('ref-wrong-type', node, `${base} is not a ${to.base}, which is what belongs here.`);
  }
  return { type: to, run: code.run };
}

/** Script that says the same in the wanted type, where that is obvious. */
function mended(scope: Scope, from: Type, to: Type, node: Expression): string | undefined {
  const code = scope.text(node);
  const operand = ['binary', 'conditional', 'assign'].includes(node.kind) ? `(${code})` : code;
  if (from.kind === 'string' && to.kind === 'text') {
    return (
      /^(Localization::GetText\(.*\))\s*\.ToString\(\)$/s.exec(code)?.[1] ?? `FText::FromString(${code})`
    );
  }
  if (from.kind === 'text' && to.kind === 'string')
    return /^FText::FromString\((.*)\)$/s.exec(code)?.[1] ?? `${operand}.ToString()`;
  if (node.kind === 'name-literal' && to.kind === 'string') return writeString(node.value);
  if (node.kind === 'number' && to.kind === 'bool' && node.value <= 1) return String(node.value !== 0);
  if (node.kind !== 'string') return undefined;
  if (to.kind === 'enum' && to.members.includes(node.value)) return `${to.name}::${node.value}`;
  return to.kind === 'number' && /^-?\d+(\.\d+)?$/.test(node.value) ? node.value : undefined;
}

/** How far `code` is from a parameter's type, for choosing among overloads; Infinity where it does not fit. */
export function conversionCost(code: Code, to: Type): number {
  const from = code.type;
  if (from.name === to.name) return 0;
  const number = numberTypeOf(code);
  if (number && to.kind === 'number') {
    if (number.form === to.form) return 1;
    return number.form === 'float' ? 4 : to.form === 'float' ? 3 : 2;
  }
  if (from.kind === 'unknown' || (from.kind === 'string' && to.kind === 'name')) return 5;
  return (to.kind === 'class' || to.kind === 'object') && (from.kind === to.kind || from.kind === 'null')
    ? 1
    : Infinity;
}

/** Converts as an assignment does, and reports what the game's compiler would refuse or warn of. */
export function convert(scope: Scope, code: Code, to: Type, node: Expression): Code {
  const from = code.type;
  if (from.kind === 'unknown') return { type: to, run: code.run };
  if (to.kind === 'unknown') return scope.cannotRun(node, `${to.name} is not a type that the studio knows.`);
  const number = numberTypeOf(code);
  if (number && to.kind === 'number') return convertNumber(scope, code, number, to, node);
  if (from.name === to.name) return code;
  if (from.kind === 'class' && to.kind === 'class') return convertClass(scope, code, from.base, to, node);
  if (from.kind === 'string' && to.kind === 'name') {
    if (node.kind === 'string') {
      scope.report(
        'name-literal',
        node,
        `This is an FName, which is written ${writeName(node.value)}.`,
        writeName(node.value),
      );
    }
    return { type: to, run: (frame) => plainText(code.run(frame)) };
  }
  if (conversionCost(code, to) < Infinity) return { type: to, run: code.run };
  if (from.kind === 'enum' && to.kind === 'number') {
    return { type: to, run: scope.cannotRun(node, `The numbers behind ${from.name} are not published.`).run };
  }
  const message = `${scope.property ?? 'This place'} takes ${to.name}, but ${excerpt(scope.text(node))} is ${from.name}.`;
  return { type: to, run: scope.fail('prop-type', node, message, mended(scope, from, to, node)).run };
}

function excerpt(code: string): string {
  return code.length > 60 || /[\r\n]/.test(code) ? 'this value' : code;
}

export function compileAs(scope: Scope, node: Expression, to: Type): Code {
  return convert(scope, scope.expression(node, { wanted: to }), to, node);
}

/** The value as something that can be stored without being shared with its source. */
export function owned(code: Code): Code['run'] {
  const { run } = code;
  return isAggregate(code.type) ? copying(run) : run;
}

const copying = sharing(
  (run: Code['run']): Code['run'] =>
    (frame) =>
      frame.run.copy(run(frame)),
);
