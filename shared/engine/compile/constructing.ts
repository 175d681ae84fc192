import type { Argument, ExpressionOf } from '../../script/ast.ts';
import type { Span } from '../../script/span.ts';
import { Instance } from '../data.ts';
import { libraryFunctions } from '../library/library.ts';
import { int, type Type, unknown } from '../types.ts';
import { compileArguments, evaluator } from './arguments.ts';
import type { Code } from './code.ts';
import { castNumber, compileAs, convert, numberTypeOf, owned } from './conversion.ts';
import { blankInstance, initialise } from './instances.ts';
import { constructorsOf } from './methods.ts';
import { callNative } from './native-calls.ts';
import type { Scope, Use } from './scope.ts';
import { callScript } from './script-calls.ts';

function constructStruct(
  scope: Scope,
  span: Span,
  type: Type & { kind: 'struct' | 'object' },
  args: readonly Argument[],
): Code | undefined {
  const shape = type.shape();
  const constructors = shape.classes.flatMap(constructorsOf).filter(({ node }) => node.parameters.length > 0);
  if (constructors.length === 0) return undefined;
  // The new struct waits in a local of its own, where the constructor finds it as its object.
  const index = scope.scratch();
  const self: Code = {
    type,
    run: (frame) =>
      (frame.locals[index] = initialise(
        scope.program,
        blankInstance(scope.program, shape, frame.run),
        frame.run,
        ['member'],
      )),
  };
  const call = callScript(scope, span, constructors, compileArguments(scope, args), {
    code: self,
    virtual: false,
  });
  return {
    type,
    run: (frame) => {
      call.run(frame);
      return frame.locals[index] ?? null;
    },
  };
}

/** `FLinearColor(1, 0, 0)`, `int(2.5)`, `FRoute()`: a type used as a function. */
export function construct(scope: Scope, span: Span, type: Type, args: readonly Argument[]): Code {
  const [only] = args;
  if (type.kind === 'unknown')
    return scope.cannotRun(span, `${type.name} is not a type that the studio knows.`);
  if (type.kind === 'object') return scope.cannotRun(span, 'The studio does not make objects.');
  if (!only) return { type, run: (frame) => scope.program.create(type, frame.run) };
  const natives = libraryFunctions(type.name);
  if (natives.length > 0 && (args.length > 1 || only.value.kind === 'string'))
    return callNative(scope, span, type.name, natives, args);
  const made = type.kind === 'struct' ? constructStruct(scope, span, type, args) : undefined;
  if (made) return made;
  if (args.length > 1)
    return scope.cannotRun(span, `The studio knows no ${type.name} that takes these arguments.`);
  const code = scope.expression(only.value, { wanted: type });
  const from = numberTypeOf(code);
  if (from && type.kind === 'number') return { ...castNumber(code, from, type), division: undefined };
  if (from && type.kind === 'enum' && type.complete) return { ...castNumber(code, from, int), type };
  return { type, run: owned(convert(scope, code, type, only.value)) };
}

export function compileConstruct(node: ExpressionOf<'construct'>, scope: Scope): Code {
  const [targetNode] = node.type.args;
  const [argument] = node.args;
  if (node.type.name !== 'Cast' || !targetNode || !argument)
    return construct(scope, node, scope.type(node.type), node.args);
  const type = scope.type(targetNode);
  const code = scope.expression(argument.value);
  if (code.type.kind === 'unknown') return { type: unknown, run: code.run };
  if (type.kind !== 'object')
    return scope.cannotRun(targetNode, `${type.name} is not a class that the studio knows.`);
  return {
    type,
    run: (frame) => {
      const object = code.run(frame);
      return object instanceof Instance && object.shape.lineage.includes(type.name) ? object : null;
    },
  };
}

export function compileBraces(node: ExpressionOf<'braces'>, scope: Scope, { wanted }: Use): Code {
  if (wanted?.kind !== 'list')
    return scope.cannotRun(node, 'The studio reads { … } only as the items of a TArray.');
  const items = evaluator(node.items.map((item) => owned(compileAs(scope, item, wanted.of))).reverse());
  return { type: wanted, run: (frame) => items(frame).reverse() };
}
