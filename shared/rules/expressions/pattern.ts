import type { Expression } from '../../script/ast.ts';
import { parseLoneExpression } from '../../script/parse-script.ts';
import { withoutBrackets } from '../../script/walk.ts';

const parsed = new Map<string, Expression | undefined>();

function treeOf(pattern: string): Expression | undefined {
  if (!parsed.has(pattern)) {
    const reading = parseLoneExpression(pattern.replace(/\{(\d)\}/g, '__$1'));
    parsed.set(pattern, 'expression' in reading ? reading.expression : undefined);
  }
  return parsed.get(pattern);
}

function fits(pattern: Expression, bracketed: Expression, holes: Expression[]): boolean {
  const hole = pattern.kind === 'identifier' ? /^__(\d)$/.exec(pattern.name)?.[1] : undefined;
  if (hole !== undefined) return !!(holes[Number(hole)] = bracketed);
  const node = withoutBrackets(bracketed);
  switch (pattern.kind) {
    case 'identifier':
      return node.kind === 'identifier' && node.name === pattern.name && node.scope === pattern.scope;
    case 'number':
    case 'bool':
    case 'string':
    case 'name-literal':
      return node.kind === pattern.kind && node.value === pattern.value;
    case 'member':
      return (
        node.kind === 'member' &&
        node.member.text === pattern.member.text &&
        fits(pattern.object, node.object, holes)
      );
    case 'binary':
      return (
        node.kind === 'binary' &&
        node.operator === pattern.operator &&
        fits(pattern.left, node.left, holes) &&
        fits(pattern.right, node.right, holes)
      );
    case 'call': {
      const { callee, args } = pattern;
      // The dialect lets `GetTactics()` be read as the property `Tactics`.
      if (node.kind === 'member' && callee.kind === 'member' && args.length === 0)
        return `Get${node.member.text}` === callee.member.text && fits(callee.object, node.object, holes);
      if (node.kind !== 'call' || node.args.length !== args.length || !fits(callee, node.callee, holes))
        return false;
      return node.args.every(
        ({ name, value }, i) => name === undefined && args[i] && fits(args[i].value, value, holes),
      );
    }
    default:
      return false;
  }
}

/** What stands in the holes `{0}`, `{1}` and so on, if `node` is this pattern in any layout. */
export function matchPattern(pattern: string, node: Expression): Expression[] | undefined {
  const tree = treeOf(pattern);
  const holes: Expression[] = [];
  return tree && fits(tree, node, holes) ? holes : undefined;
}

export function fillPattern(pattern: string, args: readonly string[]): string {
  return pattern.replace(/\{(\d)\}/g, (_all, index: string) => args[Number(index)] ?? '');
}
