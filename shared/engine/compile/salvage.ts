import { Cell, Instance, type Unknown } from '../data.ts';
import { type Shape, slotIndex } from '../types.ts';
import type { Effect, Frame } from './code.ts';
import { overrideOf } from './methods.ts';
import type { Program } from './scope.ts';

/** All that may be done, here or in anything that is called on an object of this shape. */
export function reachedEffects(program: Program, effects: readonly Effect[], shape: Shape): Effect[] {
  const reached = new Set([effects]);
  for (const batch of reached) {
    for (const effect of batch) {
      if (effect.kind !== 'call') continue;
      const called = effect.virtual
        ? overrideOf(program.resolver, shape.classes, effect.callable)
        : effect.callable;
      reached.add(program.function(called)().effects);
    }
  }
  return [...reached].flat();
}

export function writtenMembers(
  program: Program,
  effects: readonly Effect[],
  shape: Shape,
): (readonly string[])[] {
  return reachedEffects(program, effects, shape).flatMap((effect) =>
    effect.kind === 'member' ? [effect.path] : [],
  );
}

function spoilMember(self: Instance, [name = '', ...rest]: readonly string[], cause: Unknown): void {
  const index = slotIndex(self.shape, name);
  const held = self.slots[index];
  if (held instanceof Instance && rest.length > 0) spoilMember(held, rest, cause);
  else if (held !== undefined) self.slots[index] = cause;
}

/** Marks as unknown all that a statement which could not be run might have set. */
export function spoil(program: Program, effects: readonly Effect[], frame: Frame, cause: Unknown): void {
  const { making } = frame.run;
  if (making)
    for (const path of writtenMembers(program, effects, making.shape)) spoilMember(making, path, cause);
  for (const effect of effects) {
    if (effect.kind !== 'local') continue;
    const held = frame.locals[effect.index];
    if (held instanceof Cell) held.holder[held.index] = cause;
    else frame.locals[effect.index] = cause;
  }
}

/** Whether the statement might have jumped out of the loops and switches around it, at `level`. */
export function mayLeave(effects: readonly Effect[], level: number): boolean {
  return effects.some((effect) => effect.kind === 'jump' && effect.level <= level);
}
