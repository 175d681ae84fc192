import type { Expression, ParsedScript, SyntaxFault } from './ast.ts';
import { positionsIn } from './lines.ts';
import { Cursor } from './parse/cursor.ts';
import { parseDeclarations } from './parse/declarations.ts';
import { parseExpression } from './parse/expressions.ts';
import { tolerantly } from './parse/recovery.ts';
import { type TokenOptions, tokenise } from './tokens.ts';

/** One slip tends to cause several faults on its line. The first found is the cause. */
function firstOnEachLine(text: string, faults: readonly SyntaxFault[]): SyntaxFault[] {
  const position = positionsIn(text);
  const byLine = new Map<number, SyntaxFault>();
  for (const fault of faults) {
    const { line } = position(fault.start);
    if (!byLine.has(line)) byLine.set(line, fault);
  }
  return [...byLine.values()].sort((a, b) => a.start - b.start);
}

/** Reads any text. What does not parse becomes a fault and an `unparsed` node, and the rest stands. */
export function parseScript(text: string, options: Pick<TokenOptions, 'flags'> = {}): ParsedScript {
  const { tokens, comments, uncertain, faults } = tokenise(text, options);
  const cursor = new Cursor(text, tokens, [...faults]);
  const declarations = parseDeclarations(cursor, false);
  return { text, declarations, comments, uncertain, faults: firstOnEachLine(text, cursor.faults) };
}

/** Reads text that must be exactly one expression. */
export function parseLoneExpression(
  text: string,
): { readonly expression: Expression } | { readonly fault: string } {
  const { tokens, comments, faults } = tokenise(text);
  const cursor = new Cursor(text, tokens, [...faults]);
  const expression = tolerantly(cursor, () => false, parseExpression);
  const [fault] = cursor.faults;
  if (fault) return { fault: fault.message };
  if (
    expression.kind === 'unparsed' ||
    !cursor.done ||
    comments.length > 0 ||
    text.trimStart().startsWith('#')
  ) {
    return { fault: 'Expected one expression and nothing else.' };
  }
  return { expression };
}
