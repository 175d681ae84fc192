import { asUnknown, limits, Run } from './budget.ts';
import type { Frame, Step } from './compile/code.ts';
import { datumOf } from './compile/instances.ts';
import { mayLeave, spoil, writtenMembers } from './compile/salvage.ts';
import type { Program } from './compile/scope.ts';
import { type Datum, Instance, Unknown } from './data.ts';
import type { DeclaredClass } from './symbols.ts';
import type { Shape } from './types.ts';

/** A step that ran, or that might have. */
export interface TakenStep {
  readonly step: Step;
  /** The members that it may have written, as paths. */
  readonly members: readonly (readonly string[])[];
  /** What it last gave to a container's `Add`. */
  readonly added: Datum | undefined;
}

export interface Construction {
  readonly instance: Instance;
  readonly taken: readonly TakenStep[];
}

/** After a budget runs out, each later step gets this share of a fresh one. */
const secondWind = 1 / 500;

function startingInstance(program: Program, shape: Shape, run: Run): Instance {
  const slots = shape.slots.map(({ type, initial }) => {
    try {
      return datumOf(program, type, initial, run);
    } catch (error) {
      // A variable of the class's own may be a struct whose set-up cannot be run.
      run.depth = 0;
      return asUnknown(error);
    }
  });
  const instance = new Instance(shape, slots);
  if (shape.hiddenBase === undefined) return instance;
  const hidden = new Unknown(
    `It comes from the base game's ${shape.hiddenBase}, whose values are not published.`,
  );
  const own = shape.classes.flatMap(({ node }) =>
    node.members.flatMap((member) => (member.kind === 'variables' ? member.declarators : [])),
  );
  instance.slots.fill(hidden, 0, shape.slots.length - own.length);
  return instance;
}

/** Makes an instance as the game is assumed to: parent first, then constructor, then `default`. */
export function construct(program: Program, declared: DeclaredClass): Construction {
  const shape = program.resolver.shape(declared);
  const instance = startingInstance(program, shape, new Run());
  const run = new Run();
  run.making = instance;
  const taken: TakenStep[] = [];
  for (const owner of shape.classes.toReversed()) {
    const frame: Frame = { run, self: instance, locals: [], result: null };
    // A constructor has returned, or cannot be told not to have.
    let ended: Unknown | 'returned' | undefined;
    for (const step of program.steps(owner)) {
      const skipped = step.section === 'constructor' ? ended : undefined;
      if (skipped === 'returned') continue;
      run.lastAdded = undefined;
      try {
        if (skipped) throw skipped;
        if (step.action(frame) === 'return') ended = 'returned';
      } catch (error) {
        const cause = asUnknown(error);
        cause.place ??= { file: owner.source.path, offset: step.statement.start };
        spoil(program, step.effects, frame, cause);
        if (mayLeave(step.effects, 0)) ended = cause;
        run.depth = 0;
        run.steps = Math.max(run.steps, limits.steps * secondWind);
        run.memory = Math.max(run.memory, limits.memory * secondWind);
      }
      taken.push({ step, members: writtenMembers(program, step.effects, shape), added: run.lastAdded });
    }
  }
  return { instance, taken };
}
