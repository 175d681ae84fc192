import { cycleFrom } from '../../events/graph.ts';
import type { Mod, Script } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import type { Declaration, Expression, FunctionNode, Member } from '../../script/ast.ts';
import { check, type Report } from '../check.ts';
import { withEvent } from '../events/example.ts';
import { faultsOf } from '../events/faults.ts';
import { placeIn } from '../places.ts';

/** The names called whatever the values are: not behind `&&`, `||` or `?`. */
function certainCalls(expression: Expression): string[] {
  const names: string[] = [];
  const pending = [expression];
  for (const node of pending) {
    if (node.kind === 'group') pending.push(node.inner);
    else if (node.kind === 'unary') pending.push(node.operand);
    else if (node.kind === 'conditional') pending.push(node.test);
    else if (node.kind === 'assign') pending.push(node.value);
    else if (node.kind === 'binary')
      pending.push(node.left, ...(['&&', '||'].includes(node.operator) ? [] : [node.right]));
    else if (node.kind === 'call') {
      pending.push(...node.args.map(({ value }) => value));
      if (node.callee.kind === 'identifier' && node.callee.scope === undefined) names.push(node.callee.name);
    }
  }
  return names;
}

/** Those before the first statement that might leave the function. */
function openingCalls({ body }: FunctionNode): string[] {
  const names: string[] = [];
  for (const statement of body?.statements ?? []) {
    if (statement.kind === 'expression') names.push(...certainCalls(statement.expression));
    else if (statement.kind === 'variables')
      names.push(...statement.declarators.flatMap(({ value }) => (value ? certainCalls(value) : [])));
    else {
      const last = statement.kind === 'return' ? statement.value : statement.kind === 'if' && statement.test;
      return last ? [...names, ...certainCalls(last)] : names;
    }
  }
  return names;
}

type Endless = { readonly node: FunctionNode; readonly path: readonly string[] };

/** Among the functions of one class, namespace or file. An overloaded name may mean another function. */
function endlessAmong(
  members: readonly (Declaration | Member)[],
  overloaded: (name: string) => boolean,
): Endless[] {
  const functions = members.filter((node) => node.kind === 'function').filter(({ returns }) => returns);
  const calls = new Map(functions.map((node) => [node.name.text, openingCalls(node)]));
  const own = functions.flatMap((node) => {
    const path = cycleFrom(node.name.text, (name) => calls.get(name) ?? []);
    return path && !path.some(overloaded) ? { node, path } : [];
  });
  const inner = members.flatMap((node): (readonly (Declaration | Member)[])[] =>
    node.kind === 'namespace' ? [node.declarations] : node.kind === 'class' ? [node.members] : [],
  );
  return [...own.slice(0, 1), ...inner.flatMap((list) => endlessAmong(list, overloaded))];
}

function functionNames(members: readonly (Declaration | Member)[]): string[] {
  return members.flatMap((node) => {
    if (node.kind === 'namespace') return functionNames(node.declarations);
    return node.kind === 'class'
      ? functionNames(node.members)
      : node.kind === 'function'
        ? node.name.text
        : [];
  });
}

const allNames = perMod(({ scripts }) =>
  [...scripts.values()].flatMap(({ declarations }) => functionNames(declarations)),
);
const suspects = new WeakMap<Script, boolean>();

function endlessIn(mod: Mod, script: Script): Report[] {
  if (!suspects.has(script)) suspects.set(script, endlessAmong(script.declarations, () => false).length > 0);
  if (!suspects.get(script)) return [];
  const overloaded = (name: string): boolean =>
    allNames(mod).indexOf(name) !== allNames(mod).lastIndexOf(name);
  return endlessAmong(script.declarations, overloaded).map(({ node, path }) => ({
    ...placeIn(mod, script.path, node.name),
    message: `${node.name.text} always calls itself again, and so never ends: ${path.join(' → ')}.`,
  }));
}

export const macroRecursive = check({
  code: 'macro-recursive',
  severity: 'error',
  when: 'A function calls itself again before anything could stop it, or a named condition, effect or pool uses itself; shows the path.',
  on: 'mod',
  failing: 'bool IsBold(UPerson C) { return !IsMeek(C); }\nbool IsMeek(UPerson C) { return !IsBold(C); }',
  passing: 'int Sum(int N) { if (N == 0) return 0; return N + Sum(N - 1); }',
  run: (mod) => [...mod.scripts.values()].flatMap((script) => endlessIn(mod, script)),
  inEvents: {
    failing: withEvent({}, { conditions: [{ name: 'is_bold', when: 'not is_bold' }] }),
    passing: withEvent({ when: 'is_bold' }, { conditions: [{ name: 'is_bold', when: 'tactics > 70' }] }),
    run: faultsOf('macro-recursive'),
  },
});
