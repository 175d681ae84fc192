import type { Member, Statement } from '../../script/ast.ts';
import { contains } from '../../script/span.ts';
import { instanceOf, Unknown } from '../data.ts';
import { type DeclaredClass, qualify } from '../symbols.ts';
import { nothing, slotIndex } from '../types.ts';
import { isWritableReference } from './arguments.ts';
import type { Action, Callable, CompiledFunction, Frame, Step } from './code.ts';
import { compileAs, owned } from './conversion.ts';
import { constructorsOf } from './methods.ts';
import { type Program, Scope } from './scope.ts';
import { perform, sequence } from './statements.ts';
import { checkFunctionsDiffer, checkReturns } from './validity.ts';

export function compileFunction(program: Program, callable: Callable): CompiledFunction {
  const { node, source, namespace } = callable;
  const returns = node.returns ? program.resolver.type(node.returns, namespace) : nothing;
  const scope = new Scope(program, callable, returns, node.name.text);
  for (const { name, type } of node.parameters) {
    scope.declare({ name: name?.text ?? '', type: scope.type(type), isReference: isWritableReference(type) });
  }
  scope.isConst = node.qualifiers.includes('const');
  let body =
    node.body && scope.block(() => sequence(node.body?.statements.map((one) => scope.statement(one)) ?? []));
  const fault = source.faults.find((candidate) => contains(node, candidate));
  if (fault || !body)
    body = perform(
      scope.unknown(fault ?? node, `${node.name.text} has ${fault ? 'a syntax error' : 'no body'}.`).run,
    );
  else checkReturns(scope, node);
  const [run, fullName] = [body, qualify(namespace, node.name.text)];
  const ranOut = new Unknown(`${node.name.text} ends without returning a value.`, {
    file: source.path,
    offset: node.name.start,
  });
  return {
    effects: scope.effects,
    returns: run.returns,
    call: (budget, self, locals) => {
      const frame: Frame = { run: budget, self, locals, result: null };
      const { depth } = budget;
      try {
        budget.enter();
        const onResult = budget.surroundings.watch?.(fullName, locals);
        if (run(frame) !== 'return' && returns.kind !== 'void') throw ranOut;
        onResult?.(frame.result);
        return frame.result;
      } finally {
        budget.depth = depth;
      }
    },
  };
}

function initialValues(member: Member & { kind: 'variables' }, scope: Scope): Action {
  const actions = member.declarators.flatMap(({ name, value }) => {
    if (!value || !scope.self) return [];
    const index = slotIndex(scope.self, name.text);
    scope.effects.push({ kind: 'member', path: [name.text], whole: true });
    const run = owned(compileAs(scope, value, scope.type(member.type)));
    return perform((frame) => (instanceOf(frame.self).slots[index] = run(frame)));
  });
  return sequence(actions);
}

/** One class's share of making an instance, in order: initial values, its constructor, its defaults. */
export function compileSteps(program: Program, owner: DeclaredClass): Step[] {
  const scope = new Scope(program, { source: owner.source, namespace: owner.namespace, owner });
  const step = (
    section: Step['section'],
    statement: Statement,
    compile = (): Action => scope.statement(statement),
  ): Step => {
    const firstEffect = scope.effects.length;
    const action = compile();
    return { owner, section, statement, span: statement, action, effects: scope.effects.slice(firstEffect) };
  };
  const { members } = owner.node;
  checkFunctionsDiffer(
    scope,
    members.filter((member) => member.kind === 'function'),
  );
  const body =
    constructorsOf(owner).find(({ node }) => node.parameters.length === 0)?.node.body?.statements ?? [];
  return [
    ...members.flatMap((member) =>
      member.kind === 'variables' ? step('member', member, () => initialValues(member, scope)) : [],
    ),
    ...scope.block(() => body.map((statement) => step('constructor', statement))),
    ...members.flatMap((member) => {
      if (member.kind === 'default') return { ...step('default', member.statement), span: member };
      return member.kind === 'unparsed' ? step('default', member) : [];
    }),
  ];
}
