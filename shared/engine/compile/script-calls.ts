import type { Expression } from '../../script/ast.ts';
import type { Span } from '../../script/span.ts';
import { instanceOf } from '../data.ts';
import { nothing, type Shape, type Type } from '../types.ts';
import { evaluator, isWritableReference, type Passed, referenceTo } from './arguments.ts';
import type { Callable, Code, CompiledFunction } from './code.ts';
import { compileAs, conversionCost, convert, owned } from './conversion.ts';
import { overrideOf } from './methods.ts';
import { Scope } from './scope.ts';
import { sharing } from './sharing.ts';

interface Match {
  readonly callable: Callable;
  /** By parameter; undefined where the default is used. */
  readonly args: readonly (Passed | undefined)[];
  readonly cost: number;
}

function match(scope: Scope, callable: Callable, passed: readonly Passed[]): Match | undefined {
  let cost = 0;
  const args = callable.node.parameters.map((parameter, i) => {
    const positional = passed[i]?.name === undefined ? passed[i] : undefined;
    const argument =
      positional ?? passed.find(({ name }) => name !== undefined && name === parameter.name?.text);
    if (argument)
      cost += conversionCost(argument.code, scope.program.resolver.type(parameter.type, callable.namespace));
    return argument;
  });
  const complete = args.every((argument, i) => argument ?? callable.node.parameters[i]?.fallback);
  return complete && passed.every((argument) => args.includes(argument))
    ? { callable, args, cost }
    : undefined;
}

/** Compiled on first use, since a default may call the very function that it belongs to. */
function defaultRunner(
  scope: Scope,
  { source, namespace }: Callable,
  fallback: Expression | undefined,
  type: Type,
): Code['run'] {
  let run: Code['run'] | undefined;
  return (frame) => {
    run ??= fallback
      ? owned(compileAs(new Scope(scope.program, { source, namespace }), fallback, type))
      : () => null;
    return run(frame);
  };
}

function argumentRunners(scope: Scope, { callable, args }: Match): Code['run'][] {
  return callable.node.parameters.map((parameter, i) => {
    const type = scope.program.resolver.type(parameter.type, callable.namespace);
    const argument = args[i];
    if (!argument) {
      return defaultRunner(scope, callable, parameter.fallback, type);
    }
    const sameType = argument.code.type.name === type.name;
    if (isWritableReference(parameter.type)) {
      if (sameType) return referenceTo(scope, argument.code);
      scope.wrote(argument.code);
      return scope.cannotRun(
        argument.node,
        `The studio cannot pass ${argument.code.type.name} by reference as ${type.name}.`,
      ).run;
    }
    const code = convert(scope, argument.code, type, argument.node);
    return parameter.type.isConst ? code.run : owned(code);
  });
}

const calling = sharing(
  (compiled: () => CompiledFunction, args: ReturnType<typeof evaluator>): Code['run'] =>
    (frame) =>
      compiled().call(frame.run, null, args(frame)),
);

export interface Receiver {
  readonly code: Code;
  /** False for `Super::`, which names one method rather than its latest override. */
  readonly virtual: boolean;
}

/** Calls whichever of `candidates` the arguments fit best. */
export function callScript(
  scope: Scope,
  span: Span,
  candidates: readonly Callable[],
  passed: readonly Passed[],
  receiver?: Receiver,
): Code {
  const { program } = scope;
  const [best] = candidates
    .flatMap((callable) => match(scope, callable, passed) ?? [])
    .sort((a, b) => a.cost - b.cost || 0);
  if (!best) return scope.cannotRun(span, `${candidates[0]?.node.name.text} does not take these arguments.`);
  const { callable } = best;
  const { returns, qualifiers } = callable.node;
  const args = evaluator(argumentRunners(scope, best));
  const compiled = program.function(callable);
  scope.effects.push({ kind: 'call', callable, virtual: receiver?.virtual ?? false });
  if (receiver?.code.type.kind === 'struct' && !qualifiers.includes('const')) scope.wrote(receiver.code);

  const type = returns ? program.resolver.type(returns, callable.namespace) : nothing;
  if (type.kind === 'unknown')
    return scope.cannotRun(span, `${type.name} is not a type that the studio knows.`);
  if (returns && isWritableReference(returns)) {
    return scope.cannotRun(span, 'The studio cannot run a function that returns a reference.');
  }
  if (!receiver) return { type, run: calling(compiled, args) };
  const overrides = new Map<Shape, CompiledFunction>();
  return {
    type,
    run: (frame) => {
      const values = args(frame);
      const self = instanceOf(receiver.code.run(frame));
      let method = overrides.get(self.shape);
      if (!method) {
        method = program.function(
          receiver.virtual ? overrideOf(program.resolver, self.shape.classes, callable) : callable,
        )();
        overrides.set(self.shape, method);
      }
      return method.call(frame.run, self, values);
    },
  };
}
