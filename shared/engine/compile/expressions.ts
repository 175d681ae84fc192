import type { Expression, ExpressionOf } from '../../script/ast.ts';
import { formatter } from '../library/printing.ts';
import * as types from '../types.ts';
import { compileAssignment, compileStep } from './assignment.ts';
import { compileCall } from './calls.ts';
import { type Code, constant, type Frame } from './code.ts';
import { compileBraces, compileConstruct } from './constructing.ts';
import { compileIndex, compileMember } from './members.ts';
import { compileName, compileThis } from './names.ts';
import { compileBinary, compileConditional, compileUnary } from './operators.ts';
import type { Scope, Use } from './scope.ts';
import { declaredFact } from './word-scripts.ts';

function compileFormat(node: ExpressionOf<'format'>, scope: Scope): Code {
  const parts = node.parts.map((part): ((frame: Frame) => string) => {
    if (typeof part === 'string') return () => part;
    const code = scope.expression(part.value);
    const print = formatter(code.type, part.specifier);
    if (print) return (frame) => part.label + print(code.run(frame));
    const { run } =
      code.type.kind === 'unknown'
        ? code
        : scope.cannotRun(part.value, `How the game prints this ${code.type.name} is not known.`);
    return (frame) => String(Number(run(frame)));
  });
  return {
    type: types.string,
    run: (frame) => parts.reduce((text, part) => frame.run.join(text, part(frame)), ''),
  };
}

export function compileExpression(node: Expression, scope: Scope, use: Use): Code {
  switch (node.kind) {
    case 'number':
      if (node.type === 'int64' && !Number.isSafeInteger(node.value))
        return constant(types.float, node.value);
      return constant(types[node.type], node.value);
    case 'bool':
    case 'string':
      return constant(types[node.kind], node.value);
    case 'name-literal':
      return constant(types.name, node.value);
    case 'null':
      return constant(types.nullptr, null);
    case 'format':
      return compileFormat(node, scope);
    case 'this':
      return compileThis(node, scope);
    case 'identifier':
      return compileName(node, scope, use);
    case 'member':
      return declaredFact(node, scope) ?? compileMember(node, scope, use);
    case 'index':
      return compileIndex(node, scope, use);
    case 'call':
      return declaredFact(node, scope) ?? compileCall(node, scope);
    case 'construct':
      return compileConstruct(node, scope);
    case 'braces':
      return compileBraces(node, scope, use);
    case 'unary':
      return compileUnary(node, scope);
    case 'binary':
      return compileBinary(node, scope);
    case 'conditional':
      return compileConditional(node, scope, use);
    case 'assign':
      return compileAssignment(node, scope);
    case 'step':
      return compileStep(node, scope);
    case 'group':
      return scope.expression(node.inner, use);
  }
}
