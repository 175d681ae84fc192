import type { Argument } from '../../script/ast.ts';
import type { Span } from '../../script/span.ts';
import type { Run } from '../budget.ts';
import type { Datum } from '../data.ts';
import type { Native } from '../library/native.ts';
import { unknown } from '../types.ts';
import { evaluator, type Passed, referenceTo } from './arguments.ts';
import type { Code } from './code.ts';
import { conversionCost, convert } from './conversion.ts';
import type { Scope } from './scope.ts';

function cost({ takes }: Native, passed: readonly Passed[]): number {
  return passed.reduce((sum, { code }, i) => sum + conversionCost(code, takes[i] ?? unknown), 0);
}

/** Calls whichever overload the arguments fit best. `receiver` is a method's object. */
export function callNative(
  scope: Scope,
  span: Span,
  called: string,
  natives: readonly Native[],
  args: readonly Argument[],
  receiver?: Code,
): Code {
  if (receiver && natives.some(({ writes }) => writes)) scope.wrote(receiver);
  if (natives.some(({ rolls }) => rolls)) scope.effects.push({ kind: 'roll' });
  const candidates = natives.filter(({ takes }) => takes.length === args.length);
  const passed = args.map(({ value }, i) => ({
    node: value,
    code: scope.expression(value, { wanted: candidates[0]?.takes[i] }),
  }));
  const [best] = candidates.toSorted((a, b) => cost(a, passed) - cost(b, passed) || 0);
  if (!best || args.some(({ name }) => name !== undefined)) {
    const forms = natives
      .map(({ takes }) => `${called}(${takes.map((type) => type.name).join(', ')})`)
      .join(' or ');
    const isFill = called === 'Add' || called === 'FLinearColor';
    return scope.fail(isFill ? 'prop-type' : 'cannot-run', span, `These arguments do not fit ${forms}.`);
  }
  const runners = passed.map(({ node, code }, i) =>
    i === best.out ? referenceTo(scope, code) : convert(scope, code, best.takes[i] ?? unknown, node).run,
  );
  const implementation = best.run as (run: Run, ...args: Datum[]) => Datum;
  // The receiver is worked out last, as a first argument is. Most calls need no list of arguments.
  const all = receiver ? [receiver.run, ...runners] : runners;
  const [[first, second, third], values, type] = [all, evaluator(all), best.returns];
  if (!first || third) return { type, run: (frame) => implementation(frame.run, ...values(frame)) };
  if (!second) return { type, run: (frame) => implementation(frame.run, first(frame)) };
  return {
    type,
    run: (frame) => {
      const last = second(frame);
      return implementation(frame.run, first(frame), last);
    },
  };
}
