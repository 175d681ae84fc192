import type { FunctionNode } from '../../script/ast.ts';
import type { Resolver } from '../resolver.ts';
import type { DeclaredClass } from '../symbols.ts';
import type { Callable } from './code.ts';

/** The functions of these classes, in their order; constructors have no return type. */
export function functionsOf(classes: readonly DeclaredClass[]): Callable[] {
  return classes.flatMap((owner) =>
    owner.node.members.flatMap((node) =>
      node.kind === 'function' ? [{ node, source: owner.source, namespace: owner.namespace, owner }] : [],
    ),
  );
}

export function methodsNamed(classes: readonly DeclaredClass[], name: string): Callable[] {
  return functionsOf(classes).filter(({ node }) => node.returns && node.name.text === name);
}

export function isMarkedOverride({ macro }: FunctionNode): boolean {
  return macro?.words.includes('BlueprintOverride') ?? false;
}

export function constructorsOf(declared: DeclaredClass): Callable[] {
  return functionsOf([declared]).filter(
    ({ node }) =>
      !node.returns && node.name.text === declared.node.name.text && !node.qualifiers.includes('destructor'),
  );
}

/** The method that runs when `method` is called on an object of these classes. */
export function overrideOf(
  resolver: Resolver,
  classes: readonly DeclaredClass[],
  method: Callable,
): Callable {
  const signature = ({ node, namespace }: Callable): string =>
    node.parameters.map(({ type }) => resolver.type(type, namespace).name).join();
  return (
    methodsNamed(classes, method.node.name.text).find((other) => signature(other) === signature(method)) ??
    method
  );
}
