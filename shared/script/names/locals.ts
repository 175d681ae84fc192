import type { FunctionNode, Identifier, Statement, TypeNode } from '../ast.ts';
import { descendants } from '../walk.ts';

/** A parameter or a local variable. It is seen from the end of its name up to `until`. */
export interface Local {
  readonly name: Identifier;
  readonly type: TypeNode;
  readonly until: number;
}

function declaredBy(statements: readonly (Statement | undefined)[], until: number): Local[] {
  return statements.flatMap((one) =>
    one?.kind === 'variables' ? one.declarators.map(({ name }) => ({ name, type: one.type, until })) : [],
  );
}

/** In the order that they are declared. */
export function localsOf(node: FunctionNode): Local[] {
  const parameters = node.parameters.flatMap(({ name, type }) =>
    name ? { name, type, until: node.end } : [],
  );
  const inBody = [...descendants(node)].flatMap((inner): Local[] => {
    if (inner.kind === 'block') return declaredBy(inner.statements, inner.end);
    if (inner.kind === 'loop') return declaredBy([inner.setup], inner.end);
    if (inner.kind === 'for-each') return [{ name: inner.name, type: inner.type, until: inner.end }];
    return inner.kind === 'switch'
      ? inner.cases.flatMap(({ statements }) => declaredBy(statements, inner.end))
      : [];
  });
  return [...parameters, ...inBody].sort((a, b) => a.name.start - b.name.start);
}

export function localAt(locals: readonly Local[], name: string, offset: number): Local | undefined {
  return locals.findLast((one) => one.name.text === name && one.name.end <= offset && offset < one.until);
}
