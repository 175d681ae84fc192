import type { Statement, StatementOf } from '../../script/ast.ts';
import { Cell, type Datum, type Table, Unknown } from '../data.ts';
import { equality } from '../library/equality.ts';
import { isContainer, type Type, unknown } from '../types.ts';
import { isWritableReference } from './arguments.ts';
import { type Action, type Code, runner } from './code.ts';
import { compileAs, convert, owned } from './conversion.ts';
import { partOf } from './members.ts';
import { compileTest } from './operators.ts';
import type { Scope } from './scope.ts';

function compileBody(body: Statement, scope: Scope): Action {
  const outer = scope.loopLevel;
  scope.loopLevel = ++scope.level;
  const action = scope.block(() => scope.statement(body));
  scope.level--;
  scope.loopLevel = outer;
  return action;
}

export function compileLoop(node: StatementOf<'loop'>, scope: Scope): Action {
  const setup = node.setup && scope.statement(node.setup);
  const test = node.test ? runner<boolean>(compileTest(scope, node.test)) : (): boolean => true;
  const advance = node.advance.map((expression) => scope.expression(expression).run);
  const body = compileBody(node.body, scope);
  return (frame) => {
    setup?.(frame);
    for (let first = node.bodyFirst; first || test(frame); first = false) {
      frame.run.step();
      const signal = body(frame);
      if (signal === 'return') return signal;
      if (signal === 'break') break;
      for (const run of advance) run(frame);
    }
    return 'next';
  };
}

function itemType(container: Type): Type {
  if (container.kind === 'map')
    return { kind: 'pair', name: `an entry of ${container.name}`, key: container.key, of: container.of };
  return isContainer(container) ? container.of : unknown;
}

function sizeOf(container: Datum[] | Table): number {
  return Array.isArray(container) ? container.length : container.size;
}

export function compileForEach(node: StatementOf<'for-each'>, scope: Scope): Action {
  let source = scope.expression(node.source);
  if (!isContainer(source.type) && source.type.kind !== 'unknown')
    source = scope.cannotRun(node.source, `The studio cannot loop over ${source.type.name}.`);
  const item = itemType(source.type);
  const type = node.type.name === 'auto' ? item : scope.type(node.type);
  const isReference = isWritableReference(node.type) || item.kind === 'pair';
  const index = scope.declare({
    name: node.name.text,
    type,
    isReference,
    target: isReference ? partOf(source.target) : undefined,
  });
  const current: Code = { type: item, run: (frame) => frame.locals[index] ?? null };
  const value = owned(convert(scope, current, type, node.source));
  const body = compileBody(node.body, scope);
  const container = runner<Datum[] | Table>(source);
  return (frame) => {
    const held = container(frame);
    const size = sizeOf(held);
    frame.run.step(size >> 4);
    const items = Array.isArray(held)
      ? held
      : Array.from(held.values(), (pair) => (item.kind === 'pair' ? pair : (pair[0] ?? null)));
    for (let at = 0; at < size; at++) {
      frame.locals[index] = isReference ? new Cell(items, at) : (items[at] ?? null);
      if (!isReference) frame.locals[index] = value(frame);
      const signal = body(frame);
      if (signal === 'return') return signal;
      if (signal === 'break') break;
      if (sizeOf(held) !== size)
        throw new Unknown('A loop changes the length of what it goes over, which is an error in the game.');
    }
    return 'next';
  };
}

export function compileSwitch(node: StatementOf<'switch'>, scope: Scope): Action {
  const subject = scope.expression(node.subject);
  const same = equality(subject.type) ?? ((): boolean => false);
  scope.level++;
  const arms = node.cases.map(({ label, statements }) => ({
    label: label && (subject.type.kind === 'unknown' ? subject : compileAs(scope, label, subject.type)).run,
    actions: statements.map((statement) => scope.statement(statement)),
  }));
  scope.level--;
  const fallback = arms.findIndex(({ label }) => !label);
  return (frame) => {
    const value = subject.run(frame);
    const matched = arms.findIndex(({ label }) => label && same(value, label(frame)));
    const first = matched < 0 ? fallback : matched;
    for (const { actions } of first < 0 ? [] : arms.slice(first)) {
      for (const action of actions) {
        const signal = action(frame);
        if (signal !== 'next') return signal === 'break' ? 'next' : signal;
      }
    }
    return 'next';
  };
}
