import { isMarkedOverride, methodsNamed } from '../engine/compile/methods.ts';
import { invoke } from '../engine/invoke.ts';
import type { Outcome } from '../engine/outcome.ts';
import type { WorldObject } from '../engine/world.ts';
import type { Value } from '../game/value.ts';
import type { Mod } from './model.ts';
import { readingOf } from './read-mod.ts';
import { attempt, placeIn } from './read/evaluation.ts';
import { findOverride } from './read/read-class.ts';

/**
 * Runs an overridable method; undefined where the class has no override. A method that returns nothing
 * gives its first argument as it left it.
 */
export function runMethod(
  mod: Mod,
  className: string,
  method: string,
  args: readonly WorldObject[],
): Outcome<Value> | undefined {
  const { modClass, evaluation } = readingOf(mod, className) ?? {};
  if (!modClass?.type || !evaluation) return undefined;
  const { program, instance } = evaluation;
  const override = findOverride(instance.shape, modClass.type, method);
  const marked = methodsNamed(instance.shape.classes, method).some(({ node }) => isMarkedOverride(node));
  if (override && !marked) {
    const { file, line } = placeIn(mod.scripts, override.source.path, override.node);
    const reason = `${method} lacks UFUNCTION(BlueprintOverride), so the game may never call it.`;
    return { known: false, reason, file, line };
  }
  if (override) return attempt(mod.scripts, () => invoke(program, instance, override, args));

  const broken = [className, ...modClass.ancestors]
    .map(mod.find)
    .find((candidate) => candidate?.faults.length);
  if (broken?.faults[0]) {
    const { file, line } = placeIn(mod.scripts, broken.file, broken.faults[0]);
    return {
      known: false,
      reason: `${broken.name} has a syntax error, which may hide its ${method}.`,
      file,
      line,
    };
  }
  const { hiddenBase } = instance.shape;
  if (hiddenBase === undefined) return undefined;
  return {
    known: false,
    reason: `${method} comes from the base game's ${hiddenBase}, whose script is not published.`,
  };
}

/** A number property as the game holds it: 0.10000000149011612 where the form shows the 0.1 of `0.1f`. */
export function exactNumber(mod: Mod, className: string, property: string): number | undefined {
  const instance = readingOf(mod, className)?.evaluation?.instance;
  const datum = instance?.slots[instance.shape.slots.findIndex(({ name }) => name === property)];
  return typeof datum === 'number' && Number.isFinite(datum) ? datum : undefined;
}
