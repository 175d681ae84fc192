import type { Expression, FunctionNode, Identifier, Statement } from '../../script/ast.ts';
import { contains, type Span } from '../../script/span.ts';
import { pathOf } from '../../script/statement-forms.ts';
import { descendants } from '../../script/walk.ts';
import { slotIndex } from '../types.ts';
import type { Scope } from './scope.ts';

/** Of two things under an `#if` that may be off, the game may only ever see one. */
function isCertain({ site }: Scope, span: Span): boolean {
  return !site.source.uncertain.some((region) => contains(region, span));
}

/** Generous, so that it raises no false alarm: a loop or switch that returns anywhere counts. */
function returns(node: Statement): boolean {
  if (node.kind === 'block') return node.statements.some(returns);
  if (node.kind === 'if') {
    let rest: Statement | undefined = node;
    while (rest?.kind === 'if' && returns(rest.yes)) rest = rest.no;
    return !!rest && rest.kind !== 'if' && returns(rest);
  }
  if (node.kind === 'loop' && (!node.test || node.test.kind === 'bool')) return true;
  const mayAlways = node.kind === 'switch' || (node.kind === 'loop' && node.bodyFirst);
  return (
    node.kind === 'return' || (mayAlways && [...descendants(node)].some(({ kind }) => kind === 'return'))
  );
}

export function checkReturns(scope: Scope, { name, body }: FunctionNode): void {
  if (scope.returns.kind === 'void' || !body || returns(body)) return;
  const message = `${name.text} can reach its end without returning a value, which the game will not compile.`;
  scope.report('script-invalid', name, message);
}

export function checkFunctionsDiffer(scope: Scope, functions: readonly FunctionNode[]): void {
  const seen = new Set<string>();
  for (const node of functions.filter((one) => isCertain(scope, one))) {
    const types = node.parameters.map(({ type }) => `${scope.type(type).name} ${type.reference}`);
    const signature = [
      node.name.text,
      node.qualifiers.filter((word) => /^(const|destructor)$/.test(word)),
      types,
    ].join();
    if (seen.has(signature))
      scope.report('script-invalid', node.name, `${node.name.text} is declared twice. Keep one.`);
    seen.add(signature);
  }
}

export function checkLocalIsNew(scope: Scope, name: Identifier): void {
  if (!scope.declaredInBlock(name.text) || !isCertain(scope, name)) return;
  scope.report(
    'script-invalid',
    name,
    `${name.text} is already declared here. Leave out its type to change it.`,
  );
}

export function checkMayChange(scope: Scope, target: Expression): void {
  const [root = ''] = pathOf(target)?.split('.') ?? [];
  const slot = scope.self?.slots[slotIndex(scope.self, root)];
  if (!scope.isConst || !slot || slot.type.kind === 'object' || scope.local(root)) return;
  scope.report('script-invalid', target, `${scope.method} is const, so it cannot change ${root}.`);
}
