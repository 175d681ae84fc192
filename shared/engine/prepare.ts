import { limits, Run } from './budget.ts';
import type { Branch, Callable, Effect, Frame } from './compile/code.ts';
import { follow, followOn } from './compile/decision.ts';
import { reachedEffects } from './compile/salvage.ts';
import type { Program } from './compile/scope.ts';
import { type Datum, Instance, Unknown } from './data.ts';
import type { Surroundings } from './surroundings.ts';
import { isShaped, nothing, type Shape, type Type } from './types.ts';

/** One class's method, ready to be called any number of times. */
export interface PreparedMethod {
  readonly returns: Type;
  /** The kind of world object that it takes first, if it takes one. */
  readonly takes: Shape | undefined;
  /** Every fact that it may read. Its result hangs on nothing else but the dice. */
  readonly reads: readonly Extract<Effect, { kind: 'read' }>[];
  /** It may add to a fact through the bridge, so that calling it twice is not the same as once. */
  readonly adjusts: boolean;
  /** It may roll the dice. */
  readonly rolls: boolean;
  /** The steps that its last call took. */
  readonly spent: () => number;
  /** Calls it as the game would, leaving the class as it was. Throws an `Unknown` where it cannot be run. */
  readonly call: (subject: Instance | null, surroundings: Surroundings) => Datum;
}

export function prepare(program: Program, instance: Instance, method: Callable): PreparedMethod {
  const { node, namespace, source } = method;
  const compiled = program.function(method)();
  const effects = reachedEffects(program, compiled.effects, instance.shape);
  const changesItself = effects.some(({ kind }) => kind === 'member');
  const types = node.parameters.map(({ type }) => program.resolver.type(type, namespace));
  const takes =
    types[0] && isShaped(types[0]) && types[0].shape().origin === 'world' ? types[0].shape() : undefined;
  const absent = types.map(
    ({ name }) => new Unknown(`The preview has no ${name} to give ${node.name.text}.`),
  );
  const run = new Run();

  const call: PreparedMethod['call'] = (subject, surroundings) => {
    run.restart(surroundings);
    const self = changesItself ? new Instance(instance.shape, run.copyAll(instance.slots)) : instance;
    return compiled.call(run, self, subject ? [subject, ...absent.slice(1)] : [...absent]);
  };

  // A rule is mostly one `return`, and a simulation asks it millions of times: one frame then serves them all.
  const { returns } = compiled;
  const frame: Frame = { run, self: instance, locals: [null], result: null };
  const value = returns?.code.run;
  let first: Branch | undefined;
  const callQuickly: PreparedMethod['call'] | undefined =
    value &&
    ((subject, surroundings) => {
      first ??= returns.code.decision?.(true, false);
      const next = first && followOn(first, subject);
      if (typeof next === 'boolean') return next;
      run.restart(surroundings);
      frame.locals[0] = subject;
      try {
        return next ? follow(next, frame) : value(frame);
      } catch (error) {
        if (error instanceof Unknown) error.place ??= { file: source.path, offset: returns.offset };
        throw error;
      }
    });

  return {
    returns: node.returns ? program.resolver.type(node.returns, namespace) : nothing,
    takes,
    reads: effects.filter((effect) => effect.kind === 'read'),
    adjusts: effects.some(({ kind }) => kind === 'adjust'),
    rolls: effects.some(({ kind }) => kind === 'roll'),
    spent: () => limits.steps - run.steps,
    call: callQuickly && takes && types.length === 1 && !changesItself ? callQuickly : call,
  };
}
