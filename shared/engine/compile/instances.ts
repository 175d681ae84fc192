import { isList, type Value } from '../../game/value.ts';
import type { Run } from '../budget.ts';
import { type Datum, Instance, Unknown } from '../data.ts';
import { isShaped, type Shape, type Type } from '../types.ts';
import type { Frame, Step } from './code.ts';
import type { Program } from './scope.ts';

/** A profile's default, as the engine holds it. */
export function datumOf(program: Program, type: Type, value: Value | undefined, run: Run): Datum {
  if (value === undefined) return emptyValue(program, type, run);
  if (typeof value !== 'object' || value === null) {
    return type.kind === 'enum' && type.complete ? type.members.indexOf(String(value)) : value;
  }
  if (!isShaped(type))
    return type.kind === 'list' && isList(value)
      ? value.map((item) => datumOf(program, type.of, item, run))
      : emptyValue(program, type, run);
  const shape = type.shape();
  const slots = shape.slots.map((slot, i) => {
    const member = isList(value) ? value[i] : value[slot.name];
    return datumOf(
      program,
      slot.type,
      typeof member === 'number' && slot.type.name === 'float32' ? Math.fround(member) : member,
      run,
    );
  });
  return new Instance(shape, slots);
}

/** An instance with the game's defaults, before any script has run. */
export function blankInstance(program: Program, shape: Shape, run: Run): Instance {
  run.enter();
  run.allocate(shape.slots.length);
  const slots = shape.slots.map(({ type, initial }) => datumOf(program, type, initial, run));
  run.depth--;
  return new Instance(shape, slots);
}

/** Runs a struct's own set-up. Classes go through `construct`, which keeps a record. */
export function initialise(
  program: Program,
  self: Instance,
  run: Run,
  sections: readonly Step['section'][],
): Instance {
  run.enter();
  const frame: Frame = { run, self, locals: [], result: null };
  const { classes } = self.shape;
  const only = classes.length === 1 ? classes[0] : undefined;
  for (const step of only ? program.steps(only) : classes.toReversed().flatMap(program.steps)) {
    if (sections.includes(step.section) && step.action(frame) === 'return') break;
  }
  run.depth--;
  return self;
}

export function emptyValue(program: Program, type: Type, run: Run): Datum {
  switch (type.kind) {
    case 'number':
      return 0;
    case 'enum':
      // Which member comes first in a partly known enum is not published.
      return type.complete ? 0 : '';
    case 'bool':
      return false;
    case 'string':
    case 'text':
    case 'name':
      return '';
    case 'list':
      return [];
    case 'set':
    case 'map':
      return new Map();
    case 'struct':
      return initialise(program, blankInstance(program, type.shape(), run), run, ['member', 'constructor']);
    case 'unknown':
      return new Unknown(`${type.name} is not a type that the studio knows.`);
    default:
      return null;
  }
}
