import type { Declaration, Expression, Member } from '../ast.ts';
import type { Span } from '../span.ts';
import { descendants, type Node } from '../walk.ts';
import { type Local, localAt, localsOf } from './locals.ts';

/** What the syntax tree says of a word. One of which it says nothing is a type, or stands in code that is not parsed. */
export type Role =
  /** `name` is in full: `Salt::UBold` for a class and for its constructor, and `Salt::UBold::Price` for a member. */
  | { readonly kind: 'declares'; readonly name: string }
  /** `at` is where it is declared, which may be here. */
  | { readonly kind: 'local'; readonly at: Span }
  /** After a dot. `of` is `this`, or the type of the local before the dot, as typed. */
  | { readonly kind: 'member'; readonly of: string | undefined }
  /** `isWritten`: it is assigned to, or is what a `default` speaks of. */
  | { readonly kind: 'value'; readonly isWritten: boolean };

/** A namespace or a class, by its full name. */
export interface Region extends Span {
  readonly kind: 'namespace' | 'class';
  readonly name: string;
}

export interface Roles {
  /** By the offset at which the word ends. */
  readonly byEnd: Map<number, Role>;
  /** In the order that they open. */
  readonly regions: Region[];
}

function typeOfObject(object: Expression, locals: readonly Local[]): string | undefined {
  if (object.kind === 'this') return 'this';
  return object.kind === 'identifier' && object.scope === undefined
    ? localAt(locals, object.name, object.start)?.type.name
    : undefined;
}

/** What a statement or an expression changes. */
function writtenBy(node: Node): Expression | undefined {
  if (node.kind === 'assign' || node.kind === 'step') return node.target;
  const call =
    node.kind === 'default' && node.statement.kind === 'expression' ? node.statement.expression : undefined;
  return call?.kind === 'call' && call.callee.kind === 'member' ? call.callee : undefined;
}

function rootOf(target: Expression | undefined): Expression | undefined {
  let root = target;
  while (root?.kind === 'member' || root?.kind === 'index') root = root.object;
  return root;
}

function noteCode({ byEnd }: Roles, node: Declaration | Member): void {
  const locals = node.kind === 'function' ? localsOf(node) : [];
  for (const { name } of locals) byEnd.set(name.end, { kind: 'local', at: name });
  const written = new Set<Node | undefined>();
  for (const inner of descendants(node)) {
    written.add(rootOf(writtenBy(inner)));
    if (inner.kind === 'member')
      byEnd.set(inner.member.end, { kind: 'member', of: typeOfObject(inner.object, locals) });
    if (inner.kind !== 'identifier') continue;
    const local = inner.scope === undefined ? localAt(locals, inner.name, inner.start) : undefined;
    byEnd.set(
      inner.end,
      local ? { kind: 'local', at: local.name } : { kind: 'value', isWritten: written.has(inner) },
    );
  }
}

function note(roles: Roles, nodes: readonly (Declaration | Member)[], around: string): void {
  const full = (name: string): string => (around === '' ? name : `${around}::${name}`);
  const declare = ({ end }: Span, name: string): void =>
    void roles.byEnd.set(end, { kind: 'declares', name });
  for (const node of nodes) {
    if (node.kind === 'variables') for (const { name } of node.declarators) declare(name, full(name.text));
    if (node.kind === 'enum')
      for (const { name } of node.members) declare(name, full(`${node.name.text}::${name.text}`));
    if ('name' in node) {
      const isConstructor = node.kind === 'function' && `::${around}`.endsWith(`::${node.name.text}`);
      declare(node.name, isConstructor && !node.returns ? around : full(node.name.text));
    }
    if (node.kind === 'namespace' || node.kind === 'class' || node.kind === 'struct') {
      const [name, isNamespace] = [full(node.name.text), node.kind === 'namespace'];
      roles.regions.push({
        kind: isNamespace ? 'namespace' : 'class',
        name,
        start: node.name.end,
        end: node.end,
      });
      note(roles, node.kind === 'namespace' ? node.declarations : node.members, name);
    } else noteCode(roles, node);
  }
}

export function rolesIn(declarations: readonly Declaration[]): Roles {
  const roles: Roles = { byEnd: new Map(), regions: [] };
  note(roles, declarations, '');
  return roles;
}
