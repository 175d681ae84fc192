import type { DeclaredClass } from '../../../engine/symbols.ts';
import type { Expression, ExpressionOf, TypeNode } from '../../../script/ast.ts';
import { contains } from '../../../script/span.ts';
import { descendants, type Node, withoutBrackets } from '../../../script/walk.ts';
import type { Script } from '../../model.ts';
import type { Neighbour } from '../installation.ts';

/** A parameter or a variable. It is taken to last to the end of its function. */
export interface Local {
  readonly name: string;
  readonly type: TypeNode;
  /** What it starts as. */
  readonly value: Expression | undefined;
  /** For a for-each: the list that it runs over. */
  readonly source?: Expression;
  /** Where it was declared, which leads on to the locals before it. */
  readonly site: Site;
}

/** Where an expression stands. */
export interface Site {
  readonly owner: Neighbour;
  readonly script: Script;
  readonly namespace: string;
  readonly self: DeclaredClass | undefined;
  readonly latest: Local | undefined;
}

/** What the code around an expression does with it, which is often all that tells its type. */
export type Role =
  | { readonly kind: 'statement' | 'test' | 'operand' }
  | { readonly kind: 'stored' | 'looped'; readonly type: TypeNode }
  | { readonly kind: 'beside'; readonly other: Expression }
  | { readonly kind: 'written'; readonly operator: string; readonly value: Expression };

/** One use of a name that is not a local: `Price`, `ESeason::Summer`, `Town.Unrest` or `Who.GetAge()`. */
export interface Mention {
  readonly name: string;
  readonly node: ExpressionOf<'identifier'> | ExpressionOf<'member'>;
  readonly call: ExpressionOf<'call'> | undefined;
  readonly role: Role | undefined;
  readonly site: Site;
}

export function localIn({ latest }: Site, name: string): Local | undefined {
  let local = latest;
  while (local && local.name !== name) local = local.site.latest;
  return local;
}

function rolesGivenBy(
  node: Node,
  returns: TypeNode | undefined,
): (readonly [Expression | undefined, Role])[] {
  switch (node.kind) {
    case 'expression':
      return [[node.expression, { kind: 'statement' }]];
    case 'if':
    case 'loop':
    case 'conditional':
      return [[node.test, { kind: 'test' }]];
    case 'unary':
      return [[node.operand, { kind: node.operator === '!' ? 'test' : 'operand' }]];
    case 'variables':
      return node.declarators.map(({ value }) => [value, { kind: 'stored', type: node.type }]);
    case 'return':
      return returns ? [[node.value, { kind: 'stored', type: returns }]] : [];
    case 'for-each':
      return [[node.source, { kind: 'looped', type: node.type }]];
    case 'assign':
      return [
        [node.target, { kind: 'written', operator: node.operator, value: node.value }],
        [node.value, { kind: 'beside', other: node.target }],
      ];
    case 'binary': {
      const { operator, left, right } = node;
      const role = (other: Expression): Role => {
        if (operator === '&&' || operator === '||') return { kind: 'test' };
        return ['==', '!=', '+'].includes(operator) ? { kind: 'beside', other } : { kind: 'operand' };
      };
      return [
        [left, role(right)],
        [right, role(left)],
      ];
    }
    default:
      return [];
  }
}

export interface Walked {
  readonly mentions: Mention[];
  readonly locals: Local[];
}

/** Adds what one function, `default` or variable holds. Code under an `#if` that may be off is left out. */
export function walk(root: Node, start: Site, { mentions, locals }: Walked): void {
  let site = start;
  const declare = (local: Omit<Local, 'site'>): void => {
    const latest = { ...local, site };
    locals.push(latest);
    site = { ...site, latest };
  };
  const returns = root.kind === 'function' ? root.returns : undefined;
  const [roles, calls] = [new Map<Node, Role>(), new Map<Node, ExpressionOf<'call'>>()];
  for (const node of descendants(root)) {
    for (const [child, role] of rolesGivenBy(node, returns))
      if (child) roles.set(withoutBrackets(child), role);
    if (node.kind === 'call') calls.set(node.callee, node);
    else if (node.kind === 'function') {
      for (const { name, type } of node.parameters)
        if (name) declare({ name: name.text, type, value: undefined });
    } else if (node.kind === 'variables') {
      for (const { name, value } of node.declarators) declare({ name: name.text, type: node.type, value });
    } else if (node.kind === 'for-each') {
      declare({ name: node.name.text, type: node.type, value: undefined, source: node.source });
    } else if (node.kind === 'identifier' || node.kind === 'member') {
      if (node.kind === 'identifier' && node.scope === undefined && localIn(site, node.name)) continue;
      if (site.script.uncertain.some((region) => contains(region, node))) continue;
      const [name, call] = [node.kind === 'member' ? node.member.text : node.name, calls.get(node)];
      mentions.push({ name, node, call, role: roles.get(call ?? node), site });
    }
  }
}
