import { prepareExpression } from '../engine/prepare-expression.ts';
import type { PreparedMethod } from '../engine/prepare.ts';
import type { WorldObject } from '../engine/world.ts';
import { parseBody } from '../rules/forms/body.ts';
import type { ContentClass, Mod } from './model.ts';
import { readingOf } from './read-mod.ts';
import { findOverride } from './read/read-class.ts';
import { inState } from './run-method.ts';

/** An expression, such as one clause of a rule, compiled by the engine as a part of this class's method. */
export function preparePiece(
  mod: Mod,
  self: ContentClass,
  method: string,
  code: string,
  state?: WorldObject,
): PreparedMethod | undefined {
  const { program, instance } = readingOf(mod, self.name)?.evaluation ?? {};
  const override = instance && findOverride(instance.shape, self.type, method);
  const { text = '', statements: [first] = [] } = parseBody(`return ${code};`) ?? {};
  if (!program || !override || first?.kind !== 'return' || !first.value) return undefined;
  const held = state ? inState(instance, state) : instance;
  return prepareExpression(program, held, override, { node: first.value, text });
}
