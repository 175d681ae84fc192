import { type ContentType, propertyWithRole } from '../../game/content-type.ts';
import type { ClassNode, Expression } from '../../script/ast.ts';
import { descendants } from '../../script/walk.ts';

function textOf(value: Expression): string | undefined {
  if (value.kind === 'string') return value.value;
  if (value.kind !== 'call' || value.callee.kind !== 'identifier') return undefined;
  const [{ scope, name }, [first]] = [value.callee, value.args];
  if (scope === 'Localization' && name === 'GetText') return '';
  return scope === 'FText' && name === 'FromString' && first?.value.kind === 'string'
    ? first.value.value
    : undefined;
}

/**
 * A class's display name without running it, since a picker may list thousands. Empty where it has none in words, and
 * undefined where only running it can tell.
 */
export function plainLabel(node: ClassNode, type: ContentType | undefined): string | undefined {
  const property = type && propertyWithRole(type, 'name');
  const mentions = [...descendants(node)].filter(
    (one) =>
      (one.kind === 'identifier' && one.name === property) ||
      (one.kind === 'member' && one.member.text === property),
  );
  if (mentions.length !== 1) return mentions.length === 0 ? '' : undefined;
  const statements = node.members.flatMap((member) => {
    if (member.kind === 'default') return member.statement;
    return (member.kind === 'function' && !member.returns && member.body?.statements) || [];
  });
  for (const statement of statements) {
    const set = statement.kind === 'expression' ? statement.expression : undefined;
    if (set?.kind === 'assign' && set.operator === '=' && set.target === mentions[0])
      return textOf(set.value);
  }
  return undefined;
}
