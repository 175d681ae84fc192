import type { Argument, Expression } from '../ast.ts';
import { readNumber, readString } from '../literals.ts';
import type { Cursor } from './cursor.ts';
import { parseFormatString } from './format-string.ts';
import { parseQualifiedName, parseType, scanType } from './types.ts';

/** Loosest first. Unlike in C, the bitwise operators bind tighter than comparisons. */
const levels = [
  ['||'],
  ['&&'],
  ['==', '!=', '^^'],
  ['<', '<=', '>', '>='],
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const precedence = new Map(
  levels.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);
const assignments = new Set([
  '=',
  '+=',
  '-=',
  '*=',
  '/=',
  '%=',
  '**=',
  '&=',
  '|=',
  '^=',
  '<<=',
  '>>=',
  '>>>=',
]);
const prefixes = new Set(['-', '+', '!', '~']);

/** The operator at the cursor and its length in tokens: `>>` and its kin arrive in pieces. */
function peekOperator(cursor: Cursor): readonly [string, number] {
  let operator = cursor.peek().text;
  let length = 1;
  while (length < 3 && cursor.at('>', length - 1)) {
    const next = cursor.peek(length);
    if (!next.text.startsWith('>') || next.start !== cursor.peek(length - 1).end) break;
    operator += next.text;
    length++;
  }
  return [operator, length];
}

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const left = parseBinary(cursor, 0);
    if (cursor.accept('?')) {
      const yes = parseExpression(cursor);
      cursor.expect(':');
      const no = parseExpression(cursor);
      return { kind: 'conditional', test: left, yes, no, start: left.start, end: no.end };
    }
    const [operator, length] = peekOperator(cursor);
    if (!assignments.has(operator)) return left;
    cursor.index += length;
    const value = parseExpression(cursor);
    return { kind: 'assign', operator, target: left, value, start: left.start, end: value.end };
  });
}

function parseBinary(cursor: Cursor, loosest: number): Expression {
  let left = parseUnary(cursor);
  for (;;) {
    const [operator, length] = peekOperator(cursor);
    const level = precedence.get(operator);
    if (level === undefined || level < loosest) return left;
    cursor.index += length;
    const right = parseBinary(cursor, level + 1);
    left = { kind: 'binary', operator, left, right, start: left.start, end: right.end };
  }
}

function parseUnary(cursor: Cursor): Expression {
  const { text, start } = cursor.peek();
  if (!prefixes.has(text) && text !== '++' && text !== '--') return parsePostfix(cursor);
  cursor.next();
  const operand = cursor.nested(() => parseUnary(cursor));
  if (prefixes.has(text)) return { kind: 'unary', operator: text, operand, start, end: operand.end };
  return { kind: 'step', by: text === '++' ? 1 : -1, prefix: true, target: operand, start, end: operand.end };
}

function parsePostfix(cursor: Cursor): Expression {
  let node = parsePrimary(cursor);
  for (const { start } = node; ;) {
    if (cursor.accept('.')) {
      const member = cursor.name('a member name');
      node = { kind: 'member', object: node, member, start, end: member.end };
    } else if (cursor.at('(')) {
      node = { kind: 'call', callee: node, args: parseArguments(cursor), start, end: cursor.previous.end };
    } else if (cursor.accept('[')) {
      node = {
        kind: 'index',
        object: node,
        index: parseExpression(cursor),
        start,
        end: cursor.expect(']').end,
      };
    } else if (cursor.at('++') || cursor.at('--')) {
      node = {
        kind: 'step',
        by: cursor.at('++') ? 1 : -1,
        prefix: false,
        target: node,
        start,
        end: cursor.next().end,
      };
    } else return node;
  }
}

export function parseArguments(cursor: Cursor): Argument[] {
  const args: Argument[] = [];
  cursor.expect('(');
  while (!cursor.at(')')) {
    if (cursor.atName() && (cursor.at('=', 1) || cursor.at(':', 1))) {
      const name = cursor.next().text;
      cursor.next();
      args.push({ name, value: parseExpression(cursor) });
    } else args.push({ value: parseExpression(cursor) });
    if (!cursor.accept(',')) break;
  }
  cursor.expect(')');
  return args;
}

function parseNamed(cursor: Cursor): Expression {
  const first = cursor.peek();
  if (cursor.at('<', 1)) {
    const typeEnd = scanType(cursor);
    if (typeEnd > 0 && cursor.at('(', typeEnd)) {
      return {
        kind: 'construct',
        type: parseType(cursor),
        args: parseArguments(cursor),
        ...cursor.spanFrom(first),
      };
    }
  }
  const global = cursor.accept('::');
  const { text, end } = parseQualifiedName(cursor, 'a value');
  const split = text.lastIndexOf('::');
  if (split < 0)
    return { kind: 'identifier', scope: global ? '' : undefined, name: text, start: first.start, end };
  return {
    kind: 'identifier',
    scope: text.slice(0, split),
    name: text.slice(split + 2),
    start: first.start,
    end,
  };
}

function parsePrimary(cursor: Cursor): Expression {
  const token = cursor.peek();
  const { start, end, text } = token;
  if (token.kind === 'string') {
    // Strings that stand side by side are one.
    let value = '';
    while (cursor.peek().kind === 'string') value += readString(cursor.next().text);
    return { kind: 'string', value, ...cursor.spanFrom(token) };
  }
  if (token.kind === 'number') return { kind: 'number', ...readNumber(cursor.next().text), start, end };
  if (token.kind === 'name')
    return { kind: 'name-literal', value: cursor.next().text.slice(2, -1), start, end };
  if (token.kind === 'format') {
    return { kind: 'format', parts: parseFormatString(cursor, cursor.next(), parseExpression), start, end };
  }
  if (cursor.accept('true') || cursor.accept('false'))
    return { kind: 'bool', value: text === 'true', start, end };
  if (cursor.accept('nullptr')) return { kind: 'null', start, end };
  if (cursor.accept('this')) return { kind: 'this', start, end };
  if (cursor.accept('('))
    return { kind: 'group', inner: parseExpression(cursor), start, end: cursor.expect(')').end };
  if (!cursor.accept('{')) return parseNamed(cursor);
  const items: Expression[] = [];
  while (!cursor.at('}')) {
    items.push(parseExpression(cursor));
    if (!cursor.accept(',')) break;
  }
  return { kind: 'braces', items, start, end: cursor.expect('}').end };
}
