import type { Argument, Expression, ExpressionOf, Statement } from './ast.ts';
import { withoutBrackets } from './walk.ts';

/** `GainedEvent.Title` for that expression, with or without `this.`; undefined for anything but names. */
export function pathOf(expression: Expression): string | undefined {
  const names: string[] = [];
  let node = withoutBrackets(expression);
  for (; node.kind === 'member'; node = withoutBrackets(node.object)) names.unshift(node.member.text);
  if (node.kind === 'identifier' && node.scope === undefined) return [node.name, ...names].join('.');
  return node.kind === 'this' ? names.join('.') : undefined;
}

function expressionOf(statement: Statement): Expression | undefined {
  return statement.kind === 'expression' ? withoutBrackets(statement.expression) : undefined;
}

/** The links of `A = B = 5;`, outermost first. A plain assignment has one. */
export function assignmentChain(statement: Statement): ExpressionOf<'assign'>[] {
  const chain: ExpressionOf<'assign'>[] = [];
  let node = expressionOf(statement);
  for (; node?.kind === 'assign' && node.operator === '='; node = withoutBrackets(node.value))
    chain.push(node);
  return chain;
}

/** The value that a plain or chained assignment gives to `path`. */
export function assignedValue(statement: Statement, path: string): Expression | undefined {
  const chain = assignmentChain(statement);
  return chain.some(({ target }) => pathOf(target) === path) ? chain.at(-1)?.value : undefined;
}

export function adjusts(statement: Statement, path: string): boolean {
  const node = expressionOf(statement);
  return (
    (node?.kind === 'step' || (node?.kind === 'assign' && node.operator !== '=')) &&
    pathOf(node.target) === path
  );
}

/** The arguments of `path.Method(…);`, where the method is one of `methods`. */
export function callArguments(
  statement: Statement,
  path: string,
  ...methods: string[]
): readonly Argument[] | undefined {
  const node = expressionOf(statement);
  if (node?.kind !== 'call' || node.callee.kind !== 'member') return undefined;
  return methods.includes(node.callee.member.text) && pathOf(node.callee.object) === path
    ? node.args
    : undefined;
}

/** The arguments of a call to a named function, such as `FText::FromString`. */
export function argumentsTo(expression: Expression, called: string): Expression[] | undefined {
  if (expression.kind !== 'call' || expression.callee.kind !== 'identifier') return undefined;
  const { scope, name } = expression.callee;
  return (scope ? `${scope}::${name}` : name) === called
    ? expression.args.map(({ value }) => value)
    : undefined;
}
