import type { FunctionNode, Macro, Member, ParameterNode, TypeNode, Variables } from '../ast.ts';
import type { Span } from '../span.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import { atMemberStart, skipConstruct } from './recovery.ts';
import { parseBlock, parseStatement, parseVariables } from './statements.ts';
import { parseType, scanType } from './types.ts';

const macros = new Set(['UCLASS', 'USTRUCT', 'UENUM', 'UFUNCTION', 'UPROPERTY', 'UMETA']);
const qualifierWords = new Set(
  'const override final property no_discard allow_discard accept_temporary_this unsafe_during_construction defaults'.split(
    ' ',
  ),
);

export function parseMacro(cursor: Cursor): Macro | undefined {
  if (!macros.has(cursor.peek().text) || !cursor.at('(', 1)) return undefined;
  const first = cursor.next();
  const words: string[] = [];
  let depth = 0;
  do {
    if (cursor.done || cursor.at('{') || cursor.at(';') || atMemberStart(cursor)) {
      cursor.fault(first, `The bracket after ${first.text} is never closed.`);
      break;
    }
    const token = cursor.next();
    if (token.kind === 'word') words.push(token.text);
    if (token.text === '(') depth++;
    if (token.text === ')') depth--;
  } while (depth > 0);
  return { name: first.text, words, ...cursor.spanFrom(first) };
}

function parseParameters(cursor: Cursor): ParameterNode[] {
  const parameters: ParameterNode[] = [];
  cursor.expect('(');
  if (cursor.at('void') && cursor.at(')', 1)) cursor.next();
  while (!cursor.at(')')) {
    const type = parseType(cursor);
    const name = cursor.atName() ? cursor.next() : undefined;
    const fallback = cursor.accept('=') ? parseExpression(cursor) : undefined;
    parameters.push({ type, name, fallback, ...cursor.spanFrom(type) });
    if (!cursor.accept(',')) break;
  }
  cursor.expect(')');
  return parameters;
}

/** Tells `FVector Origin(1, 2, 3);` from a function, by what follows the brackets. */
function atVariableWithArguments(cursor: Cursor): boolean {
  const typeEnd = scanType(cursor, 2);
  if (cursor.at(')', 2) || (typeEnd > 0 && cursor.atName(typeEnd))) return false;
  let ahead = 2;
  for (let depth = 1; depth > 0 && cursor.peek(ahead).kind !== 'end'; ahead++) {
    if (cursor.at('(', ahead)) depth++;
    if (cursor.at(')', ahead)) depth--;
  }
  return cursor.at(';', ahead) || cursor.at(',', ahead);
}

export function parseFunctionOrVariables(
  cursor: Cursor,
  first: Span,
  macro: Macro | undefined,
): FunctionNode | Variables {
  const qualifiers: string[] = [];
  while ((cursor.at('mixin') || cursor.at('local')) && cursor.peek(1).kind === 'word')
    qualifiers.push(cursor.next().text);
  const head = cursor.peek();
  if (cursor.accept('~')) qualifiers.push('destructor');
  const returns: TypeNode | undefined = cursor.atName() && cursor.at('(', 1) ? undefined : parseType(cursor);
  if (returns && (!cursor.at('(', 1) || atVariableWithArguments(cursor)))
    return parseVariables(cursor, first, returns);
  const name = cursor.name();
  const parameters = parseParameters(cursor);
  while (qualifierWords.has(cursor.peek().text)) qualifiers.push(cursor.next().text);
  const signature = cursor.spanFrom(head);
  const body = returns && cursor.accept(';') ? undefined : parseBlock(cursor, true);
  return {
    kind: 'function',
    macro,
    returns,
    name,
    parameters,
    qualifiers,
    signature,
    body,
    ...cursor.spanFrom(first),
  };
}

/** Gives undefined for an `access` declaration, which only the compiler cares about. */
export function parseMember(cursor: Cursor): Member | undefined {
  const first = cursor.peek();
  if (cursor.accept('default'))
    return { kind: 'default', statement: parseStatement(cursor), ...cursor.spanFrom(first) };
  if (cursor.at('access') && cursor.at('=', 2)) {
    skipConstruct(cursor, atMemberStart);
    return undefined;
  }
  if (cursor.atName() && ['=', '.', '+=', '-='].includes(cursor.peek(1).text)) {
    cursor.stop(first, `Outside a constructor, a statement needs the word default: default ${first.text} …`);
  }
  let macro: Macro | undefined;
  for (let before = -1; before !== cursor.index;) {
    before = cursor.index;
    macro = parseMacro(cursor) ?? macro;
    if (cursor.at('private') || cursor.at('protected')) cursor.next();
    if (cursor.at('access') && cursor.at(':', 1)) cursor.index += 3;
  }
  return parseFunctionOrVariables(cursor, first, macro);
}
