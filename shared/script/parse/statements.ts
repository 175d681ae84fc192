import type { Block, Declarator, Expression, Statement, SwitchCase, TypeNode, Variables } from '../ast.ts';
import type { Span } from '../span.ts';
import type { Cursor } from './cursor.ts';
import { parseArguments, parseExpression } from './expressions.ts';
import { atMemberStart, tolerantly } from './recovery.ts';
import { parseType, scanType } from './types.ts';

/** A body that has lost its opening brace is read as if it had one, or each of its lines would be a fault. */
export function parseBlock(cursor: Cursor, isBody = false): Block {
  const isOpenless =
    isBody && !cursor.at('{') && !cursor.at('}') && cursor.startsNewLine() && !atMemberStart(cursor);
  if (isOpenless) cursor.fault(cursor.previous, 'A { is missing after this heading.');
  const open = isOpenless ? cursor.peek() : cursor.expect('{');
  const statements = parseStatements(cursor, () => false);
  cursor.closeBrace(open);
  return { kind: 'block', statements, ...cursor.spanFrom(open) };
}

function parseStatements(cursor: Cursor, ends: () => boolean): Statement[] {
  const statements: Statement[] = [];
  while (!cursor.done && !cursor.at('}') && !atMemberStart(cursor) && !ends()) {
    statements.push(tolerantly(cursor, atMemberStart, parseStatement));
  }
  return statements;
}

/** Reads the names that follow `type`, and the closing semicolon. */
export function parseVariables(cursor: Cursor, first: Span, type: TypeNode): Variables {
  // Half a line above `Tactics = 5;` would otherwise pass as the type of a new variable, and swallow it.
  if (cursor.startsNewLine() && /^([A-Z]|[A-Z][a-z]\w*|b[A-Z]\w*)$/.test(type.name) && !type.isConst)
    cursor.stop(type, `${type.name} is not a whole statement.`);
  const declarators: Declarator[] = [];
  do {
    const name = cursor.name();
    let value: Expression | undefined;
    if (cursor.accept('=')) value = parseExpression(cursor);
    else if (cursor.at('('))
      value = { kind: 'construct', type, args: parseArguments(cursor), ...cursor.spanFrom(name) };
    declarators.push({ name, value });
  } while (cursor.atName(1) && cursor.accept(','));
  cursor.endStatement();
  return { kind: 'variables', type, declarators, ...cursor.spanFrom(first) };
}

function parseBracketed(cursor: Cursor): Expression {
  cursor.expect('(');
  const expression = parseExpression(cursor);
  cursor.expect(')');
  return expression;
}

/** A long `else if` ladder is flat to its author, so it does not count as nesting. */
function parseIf(cursor: Cursor): Statement {
  const arms: { start: number; test: Expression; yes: Statement }[] = [];
  let no: Statement | undefined;
  for (;;) {
    arms.push({ start: cursor.next().start, test: parseBracketed(cursor), yes: parseStatement(cursor) });
    if (!cursor.accept('else')) break;
    if (cursor.at('if')) continue;
    no = parseStatement(cursor);
    break;
  }
  const { end } = cursor.previous;
  for (const arm of arms.toReversed()) no = { kind: 'if', ...arm, no, end };
  return no ?? cursor.expected('if');
}

function parseFor(cursor: Cursor): Statement {
  const first = cursor.next();
  cursor.expect('(');
  const typeEnd = scanType(cursor);
  if (typeEnd > 0 && cursor.at(':', typeEnd + 1)) {
    const type = parseType(cursor);
    const name = cursor.name();
    cursor.expect(':');
    const source = parseExpression(cursor);
    cursor.expect(')');
    return { kind: 'for-each', type, name, source, body: parseStatement(cursor), ...cursor.spanFrom(first) };
  }
  const setup = parseSimple(cursor);
  const test = cursor.at(';') ? undefined : parseExpression(cursor);
  cursor.expect(';');
  const advance: Expression[] = [];
  while (!cursor.at(')')) {
    advance.push(parseExpression(cursor));
    if (!cursor.accept(',')) break;
  }
  cursor.expect(')');
  return {
    kind: 'loop',
    setup,
    test,
    advance,
    body: parseStatement(cursor),
    bodyFirst: false,
    ...cursor.spanFrom(first),
  };
}

function parseWhile(cursor: Cursor): Statement {
  const first = cursor.next();
  const test = parseBracketed(cursor);
  const body = parseStatement(cursor);
  return {
    kind: 'loop',
    setup: undefined,
    test,
    advance: [],
    body,
    bodyFirst: false,
    ...cursor.spanFrom(first),
  };
}

function parseDo(cursor: Cursor): Statement {
  const first = cursor.next();
  const body = parseStatement(cursor);
  cursor.expect('while');
  const test = parseBracketed(cursor);
  cursor.endStatement();
  return {
    kind: 'loop',
    setup: undefined,
    test,
    advance: [],
    body,
    bodyFirst: true,
    ...cursor.spanFrom(first),
  };
}

function parseSwitch(cursor: Cursor): Statement {
  const first = cursor.next();
  const subject = parseBracketed(cursor);
  const open = cursor.expect('{');
  const atLabel = (): boolean => cursor.at('case') || (cursor.at('default') && cursor.at(':', 1));
  const cases: SwitchCase[] = [];
  if (!atLabel() && !cursor.at('}')) cursor.expected('case');
  while (atLabel()) {
    const label = cursor.next().text === 'case' ? parseExpression(cursor) : undefined;
    cursor.expect(':');
    cases.push({ label, statements: parseStatements(cursor, atLabel) });
  }
  cursor.closeBrace(open);
  return { kind: 'switch', subject, cases, ...cursor.spanFrom(first) };
}

function parseJump(cursor: Cursor): Statement {
  const first = cursor.next();
  const value =
    first.text === 'return' && !cursor.at(';') && !cursor.at('}') ? parseExpression(cursor) : undefined;
  cursor.endStatement();
  const span = cursor.spanFrom(first);
  if (first.text === 'break' || first.text === 'continue') return { kind: first.text, ...span };
  return first.text === 'return' ? { kind: 'return', value, ...span } : { kind: 'empty', ...span };
}

function parseSimple(cursor: Cursor): Statement {
  const first = cursor.peek();
  if (cursor.accept(';')) return { kind: 'empty', ...cursor.spanFrom(first) };
  const typeEnd = scanType(cursor);
  if (typeEnd > 0 && cursor.atName(typeEnd)) return parseVariables(cursor, first, parseType(cursor));
  const expression = parseExpression(cursor);
  cursor.endStatement();
  return { kind: 'expression', expression, ...cursor.spanFrom(first) };
}

const byOpener = new Map<string, (cursor: Cursor) => Statement>([
  ['{', parseBlock],
  ['if', parseIf],
  ['for', parseFor],
  ['while', parseWhile],
  ['do', parseDo],
  ['switch', parseSwitch],
  ['return', parseJump],
  ['break', parseJump],
  ['continue', parseJump],
  ['fallthrough', parseJump],
]);

export function parseStatement(cursor: Cursor): Statement {
  return cursor.nested(() => (byOpener.get(cursor.peek().text) ?? parseSimple)(cursor));
}
