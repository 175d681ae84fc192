import type { Declaration, Expression, Member, Statement } from './ast.ts';

export type Node = Declaration | Member | Statement | Expression;

function children(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'namespace':
      return node.declarations;
    case 'class':
    case 'struct':
      return node.members;
    case 'enum':
      return node.members.map((member) => member.value);
    case 'function':
      return [...node.parameters.map((parameter) => parameter.fallback), node.body];
    case 'default':
      return [node.statement];
    case 'variables':
      return node.declarators.map((declarator) => declarator.value);
    case 'block':
      return node.statements;
    case 'expression':
      return [node.expression];
    case 'if':
    case 'conditional':
      return [node.test, node.yes, node.no];
    case 'loop':
      return [node.setup, node.test, ...node.advance, node.body];
    case 'for-each':
      return [node.source, node.body];
    case 'switch':
      return [node.subject, ...node.cases.flatMap((arm) => [arm.label, ...arm.statements])];
    case 'return':
      return [node.value];
    case 'format':
      return node.parts.map((part) => (typeof part === 'string' ? undefined : part.value));
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.index];
    case 'call':
      return [node.callee, ...node.args.map((argument) => argument.value)];
    case 'construct':
      return node.args.map((argument) => argument.value);
    case 'unary':
      return [node.operand];
    case 'step':
      return [node.target];
    case 'binary':
      return [node.left, node.right];
    case 'assign':
      return [node.target, node.value];
    case 'group':
      return [node.inner];
    case 'braces':
      return node.items;
    default:
      return [];
  }
}

/** A node and all within it, parents first. It keeps its own stack, since `a + b + …` can be very deep. */
export function* descendants(root: Node): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of children(node).toReversed()) if (child) pending.push(child);
  }
}

export function withoutBrackets(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'group') inner = inner.inner;
  return inner;
}
