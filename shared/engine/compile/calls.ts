import type { ExpressionOf } from '../../script/ast.ts';
import { libraryFunctions, libraryMethods } from '../library/library.ts';
import { type Declared, isKind, qualify } from '../symbols.ts';
import { classType, isContainer, isShaped, nothing, unknown } from '../types.ts';
import { compileArguments, noteHandedOver } from './arguments.ts';
import { callBridge } from './bridge.ts';
import { type Callable, type Code, constant } from './code.ts';
import { construct } from './constructing.ts';
import { misspeltFact, slotCode } from './members.ts';
import { methodsNamed } from './methods.ts';
import { compileThis } from './names.ts';
import { callNative } from './native-calls.ts';
import type { Scope } from './scope.ts';
import { callScript } from './script-calls.ts';

type Call = ExpressionOf<'call'>;

const fillers = new Set(['Add', 'AddUnique', 'Append', 'Insert', 'Empty', 'Reset', 'Remove']);

function callables(found: readonly Declared[]): Callable[] {
  return found.flatMap((declared) => (isKind(declared, 'function') ? [declared] : []));
}

function isMixin({ node }: Callable): boolean {
  return node.qualifiers.includes('mixin');
}

/** Its arguments are still compiled, for the faults in them and for what they might set. */
function unrunnable(node: Call, scope: Scope, failure: Code): Code {
  noteHandedOver(
    scope,
    compileArguments(scope, node.args).map(({ code }) => code),
  );
  return { type: unknown, run: failure.run };
}

function callMethod(node: Call, callee: ExpressionOf<'member'>, scope: Scope): Code {
  const called = callee.member.text;
  const object = scope.expression(callee.object, { writing: fillers.has(called) });
  const { type, cell } = object;
  if (isContainer(type) && cell && (called === 'Empty' || called === 'Reset')) {
    // Emptying needs no old value, so it makes an unknown list known again.
    scope.wrote(object);
    const run: Code['run'] = (frame) => {
      const { holder, index } = cell(frame);
      return (holder[index] = scope.program.create(type, frame.run));
    };
    return { type: nothing, run };
  }
  const natives = libraryMethods(type, called);
  if (natives.length > 0) return callNative(scope, node, called, natives, node.args, object);
  if (isShaped(type)) {
    const shape = type.shape();
    const slot = shape.slots.findIndex(({ getter }) => getter === called);
    if (slot >= 0 && node.args.length === 0) return slotCode(scope, object, shape, slot);
    const methods = methodsNamed(shape.classes, called);
    if (methods.length > 0)
      return callScript(scope, node, methods, compileArguments(scope, node.args), {
        code: object,
        virtual: true,
      });
  }
  const mixins = callables(scope.program.resolver.lookUp(called, scope.site.namespace)).filter(isMixin);
  if (mixins.length > 0)
    return callScript(scope, node, mixins, [
      { node: callee.object, code: object },
      ...compileArguments(scope, node.args),
    ]);
  if (type.kind !== 'object') scope.wrote(object);
  if (type.kind === 'unknown') return unrunnable(node, scope, object);
  const slip = isShaped(type) ? misspeltFact(scope, type.shape(), callee.member, '') : undefined;
  if (slip) return unrunnable(node, scope, slip);
  const isWrongKind = called === 'Add' && !isShaped(type);
  const reason = isWrongKind
    ? `${scope.text(callee.object)} is ${type.name}, not a list, so it has no Add.`
    : `${called} is not a published method of ${type.name}.`;
  return unrunnable(node, scope, scope.fail(isWrongKind ? 'prop-type' : 'cannot-run', callee.member, reason));
}

function staticClass(node: Call, className: string, scope: Scope): Code {
  const type = scope.program.resolver.namedType(className, scope.site.namespace);
  if (type && type.kind !== 'object')
    return scope.fail('ref-wrong-type', node, `${className} is not a class.`);
  if (!type) {
    const span = { start: node.start, end: node.start + className.length };
    scope.report(
      'ref-unknown',
      span,
      `${className} is not in this mod, and is not known to be in the base game.`,
    );
  }
  return constant(classType(type?.name ?? className, true), type?.name ?? className);
}

/** The methods that `Name(…)`, `Super::Name(…)` or `UParent::Name(…)` may mean within a class. */
function ownMethods({ scope: prefix, name }: ExpressionOf<'identifier'>, scope: Scope): Callable[] {
  const classes = scope.self?.classes ?? [];
  const from =
    prefix === undefined
      ? 0
      : prefix === 'Super'
        ? 1
        : classes.findIndex((declared) => declared.name === prefix);
  return from < 0 ? [] : methodsNamed(classes.slice(from), name);
}

function callNamed(node: Call, callee: ExpressionOf<'identifier'>, scope: Scope): Code {
  const { resolver } = scope.program;
  if (callee.scope && callee.name === 'StaticClass') return staticClass(node, callee.scope, scope);
  if (callee.name === 'super' && node.args.length === 0) return constant(nothing, null);
  const methods = ownMethods(callee, scope);
  if (methods.length > 0) {
    const receiver = { code: compileThis(node, scope), virtual: callee.scope === undefined };
    return callScript(scope, node, methods, compileArguments(scope, node.args), receiver);
  }
  const namespace = callee.scope === '' ? '' : scope.site.namespace;
  const qualified = qualify(callee.scope ?? '', callee.name);
  const found = resolver.lookUp(qualified, namespace);
  const bridged = callBridge(scope, node, found[0]);
  if (bridged) return bridged;
  const functions = callables(found);
  if (functions.length > 0) {
    const args = compileArguments(scope, node.args);
    // Within a class, a mixin may be called as if it were one of its methods.
    const takesThis =
      scope.self && functions.every((one) => isMixin(one) && one.node.parameters.length > args.length);
    return callScript(
      scope,
      node,
      functions,
      takesThis ? [{ node, code: compileThis(node, scope) }, ...args] : args,
    );
  }
  const type = resolver.namedType(qualified, namespace);
  if (type) return construct(scope, node, type, node.args);
  const natives = libraryFunctions(qualified);
  if (natives.length > 0) return callNative(scope, node, qualified, natives, node.args);
  const reason =
    callee.scope === 'Super'
      ? `What the game's own ${callee.name} does is not published.`
      : `${qualified} is not in the mod or in the game's published API.`;
  return unrunnable(node, scope, scope.cannotRun(callee, reason));
}

export function compileCall(node: Call, scope: Scope): Code {
  const { callee } = node;
  if (callee.kind === 'member') return callMethod(node, callee, scope);
  if (callee.kind === 'identifier') return callNamed(node, callee, scope);
  return unrunnable(node, scope, scope.cannotRun(callee, 'The studio cannot call this.'));
}
