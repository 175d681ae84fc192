import type { Declarator, Statement, StatementOf, TypeNode, Unparsed } from '../../script/ast.ts';
import { contains } from '../../script/span.ts';
import { Unknown } from '../data.ts';
import { slotIndex } from '../types.ts';
import { isWritableReference } from './arguments.ts';
import { type Action, type Code, type Frame, runner } from './code.ts';
import { compileAs, convert, owned } from './conversion.ts';
import { compileForEach, compileLoop, compileSwitch } from './loops.ts';
import { compileTest } from './operators.ts';
import { mayLeave, spoil } from './salvage.ts';
import type { Scope } from './scope.ts';
import { sharing } from './sharing.ts';
import { checkLocalIsNew } from './validity.ts';

/** In steps. It keeps a loop that fails on every turn from holding up the editor. */
const salvageCost = 200;

export const perform = sharing((run: Code['run']): Action => (frame) => {
  run(frame);
  return 'next';
});

const assigning = sharing((run: Code['run'], index: number): Action => (frame) => {
  frame.locals[index] = run(frame);
  return 'next';
});

/** A statement that can never do anything, such as a guard that the engine passes. */
const idle: Action = () => 'next';

export function sequence(all: readonly Action[]): Action {
  const actions = all.filter((action) => action !== idle);
  const [only] = actions;
  if (only && actions.length === 1) return only;
  return (frame) => {
    for (const action of actions) {
      const signal = action(frame);
      if (signal !== 'next') return signal;
    }
    return 'next';
  };
}

function compileLocal(typeNode: TypeNode, { name, value }: Declarator, scope: Scope): Action {
  const declaredType = typeNode.name === 'auto' ? undefined : scope.type(typeNode);
  const given = value && scope.expression(value, { wanted: declaredType });
  const type = declaredType ?? given?.type ?? scope.type(typeNode);
  const cell = isWritableReference(typeNode) ? given?.cell : undefined;
  const code = value && given && convert(scope, given, type, value);
  const constant = typeNode.isConst ? code?.constant : undefined;
  checkLocalIsNew(scope, name);
  const index = scope.declare({
    name: name.text,
    type,
    isReference: !!cell,
    target: cell && given?.target,
    constant,
  });
  scope.effects.push({ kind: 'local', index });
  const run = cell ?? (code ? owned(code) : (frame: Frame) => scope.program.create(type, frame.run));
  return assigning(run, index);
}

/** Goes along an `else if` ladder without recursion, so that its length does not matter. */
function compileIf(node: StatementOf<'if'>, scope: Scope): Action {
  const arms: { test: (frame: Frame) => boolean; action: Action }[] = [];
  const branch = (statement: Statement): Action => scope.block(() => scope.statement(statement));
  let rest: Statement | undefined = node;
  for (; rest?.kind === 'if'; rest = rest.no) {
    const [test, action] = [compileTest(scope, rest.test), branch(rest.yes)];
    if (test.constant?.value !== false) arms.push({ test: runner<boolean>(test), action });
  }
  const otherwise = rest && branch(rest);
  const [only] = arms;
  if (!only) return otherwise ?? idle;
  if (arms.length === 1 && !otherwise) return (frame) => (only.test(frame) ? only.action(frame) : 'next');
  return (frame) => {
    for (const { test, action } of arms) if (test(frame)) return action(frame);
    return otherwise?.(frame) ?? 'next';
  };
}

function compileReturn({ value, start }: StatementOf<'return'>, scope: Scope): Action {
  scope.effects.push({ kind: 'jump', level: 0 });
  const code =
    value &&
    (scope.returns.kind === 'void' ? scope.expression(value) : compileAs(scope, value, scope.returns));
  const run = code && owned(code);
  const action: Action = (frame) => {
    frame.result = run ? run(frame) : null;
    return 'return';
  };
  return Object.assign(action, { returns: run && { code: { run, decision: code.decision }, offset: start } });
}

/** What did not parse may have set anything that it names. */
function compileUnparsed(node: Unparsed, scope: Scope): Action {
  for (const word of node.words) {
    const local = scope.local(word);
    if (local) scope.effects.push({ kind: 'local', index: local.index });
    else if (word === 'return') scope.effects.push({ kind: 'jump', level: 0 });
    else if (scope.self && slotIndex(scope.self, word) >= 0)
      scope.effects.push({ kind: 'member', path: [word], whole: false });
  }
  return perform(scope.unknown(node, 'This script has a syntax error.').run);
}

function compileKind(node: Statement, scope: Scope): Action {
  switch (node.kind) {
    case 'block':
      return scope.block(() => sequence(node.statements.map((statement) => scope.statement(statement))));
    case 'variables':
      return sequence(node.declarators.map((declarator) => compileLocal(node.type, declarator, scope)));
    case 'expression':
      return perform(scope.expression(node.expression).run);
    case 'if':
      return compileIf(node, scope);
    case 'loop':
      return scope.block(() => compileLoop(node, scope));
    case 'for-each':
      return scope.block(() => compileForEach(node, scope));
    case 'switch':
      return scope.block(() => compileSwitch(node, scope));
    case 'return':
      return compileReturn(node, scope);
    case 'break':
      scope.effects.push({ kind: 'jump', level: scope.level });
      return () => 'break';
    case 'continue':
      scope.effects.push({ kind: 'jump', level: scope.loopLevel });
      return () => 'continue';
    case 'empty':
      return () => 'next';
    case 'unparsed':
      return compileUnparsed(node, scope);
  }
}

export function compileStatement(node: Statement, scope: Scope): Action {
  const { source } = scope.site;
  const { level, program } = scope;
  const firstEffect = scope.effects.length;
  scope.property = undefined;
  let action = compileKind(node, scope);
  if (
    source.uncertain.some(
      (span) => contains(span, node) && !(scope.site.owner && contains(span, scope.site.owner.node)),
    )
  ) {
    action = perform(
      scope.cannotRun(node, 'This stands under an #if whose setting in the game is not known.').run,
    );
  }
  scope.property = undefined;
  const endEffect = scope.effects.length;
  // Writes to a struct's own members are not followed, so nothing can be saved within its methods.
  const canSalvage = !scope.self?.byValue;
  if (action === idle) return action;
  const counted: Action = (frame) => {
    try {
      frame.run.step();
      return action(frame);
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      error.place ??= { file: source.path, offset: node.start };
      if (!frame.run.making || !canSalvage || error.exhausted) throw error;
      const effects = scope.effects.slice(firstEffect, endEffect);
      if (mayLeave(effects, level)) throw error;
      frame.run.step(salvageCost);
      spoil(program, effects, frame, error);
      return 'next';
    }
  };
  return Object.assign(counted, { returns: action.returns });
}
