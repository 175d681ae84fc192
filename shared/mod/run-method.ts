import { isMarkedOverride, methodsNamed } from '../engine/compile/methods.ts';
import { type Datum, Instance } from '../engine/data.ts';
import type { Outcome } from '../engine/outcome.ts';
import { prepare, type PreparedMethod } from '../engine/prepare.ts';
import { present } from '../engine/present.ts';
import { type Dice, noDice, type Surroundings } from '../engine/surroundings.ts';
import { slotIndex } from '../engine/types.ts';
import { worldInstance, worldObject, type WorldObject } from '../engine/world.ts';
import { isList, isRecord, type Value } from '../game/value.ts';
import { builtInLexicon } from '../rules/lexicon.ts';
import { subjectOfType } from '../rules/vocabulary.ts';
import type { Subject } from '../rules/word.ts';
import type { Mod, ModClass } from './model.ts';
import { readingOf } from './read-mod.ts';
import { attempt, type Evaluation, placeIn } from './read/evaluation.ts';
import { findOverride } from './read/read-class.ts';

/** All that a method is run on. Each method takes what it needs, and what is left out is the words' samples. */
export type Scene = Readonly<Partial<Record<Subject, WorldObject>>>;

/** Why a class with no override of its own may still have one. */
function hiddenOverride(
  mod: Mod,
  self: ModClass,
  { instance }: Evaluation,
  method: string,
): Outcome<never> | undefined {
  const broken = [self.name, ...self.ancestors].map(mod.find).find((candidate) => candidate?.faults.length);
  if (broken?.faults[0]) {
    const { file, line } = placeIn(mod.scriptAt, broken.file, broken.faults[0]);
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

function simple(value: Value | undefined): Datum | undefined {
  return isList(value) || isRecord(value) ? undefined : value;
}

/** The class with the members that the game keeps up to date, such as `Level`. */
export function inState({ shape, slots }: Instance, state: WorldObject): Instance {
  return new Instance(
    shape,
    shape.slots.map(
      ({ name }, i) => simple(Object.hasOwn(state, name) ? state[name] : undefined) ?? slots[i] ?? null,
    ),
  );
}

const prepared = new WeakMap<Evaluation, Map<string, PreparedMethod>>();

/** An overridable method, ready for many calls. Undefined where the class has no override. */
export function prepareMethod(
  mod: Mod,
  className: string,
  method: string,
  state?: WorldObject,
): Outcome<PreparedMethod> | undefined {
  const { modClass, evaluation } = readingOf(mod, className) ?? {};
  if (!modClass?.type || !evaluation) return undefined;
  const ready = prepared.get(evaluation) ?? new Map<string, PreparedMethod>();
  const earlier = state ? undefined : ready.get(method);
  if (earlier) return { known: true, value: earlier };

  const { program, instance } = evaluation;
  const override = findOverride(instance.shape, modClass.type, method);
  if (!override) return hiddenOverride(mod, modClass, evaluation, method);
  const isDormant = override.node.name.text !== method;
  if (
    !isDormant &&
    !methodsNamed(instance.shape.classes, method).some(({ node }) => isMarkedOverride(node))
  ) {
    const { file, line } = placeIn(mod.scriptAt, override.source.path, override.node);
    return {
      known: false,
      reason: `${method} lacks UFUNCTION(BlueprintOverride), so the game may never call it.`,
      file,
      line,
    };
  }
  const value = prepare(program, state ? inState(instance, state) : instance, override);
  if (!state) prepared.set(evaluation, ready.set(method, value));
  return { known: true, value };
}

export function surroundingsOf(moment: WorldObject, { roll, below }: Dice): Surroundings {
  return { roll, below, fact: (name) => simple(moment[name] ?? builtInLexicon.find(name)?.sample) ?? null };
}

/**
 * Runs an overridable method; undefined where the class has no override. A method that returns nothing gives
 * its subject as it left it. Without dice, what hangs on chance is unknown.
 */
export function runMethod(
  mod: Mod,
  className: string,
  method: string,
  scene: Scene,
  dice = noDice,
): Outcome<Value> | undefined {
  const outcome = prepareMethod(mod, className, method, scene.building);
  return outcome?.known ? runPrepared(mod, outcome.value, scene, dice) : outcome;
}

export function runPrepared(
  mod: Mod,
  { takes, returns, call }: PreparedMethod,
  scene: Scene,
  dice: Dice,
): Outcome<Value> {
  const kind = takes && subjectOfType(takes.name);
  const subject = takes && kind ? worldInstance(takes, scene[kind] ?? {}) : null;
  return attempt(mod.scriptAt, () => {
    const result = call(subject, surroundingsOf(scene.moment ?? {}, dice));
    return returns.kind !== 'void' ? present(returns, result) : subject && worldObject(subject);
  });
}

/** A number property as the game holds it: 0.10000000149011612 where the form shows the 0.1 of `0.1f`. */
export function exactNumber(mod: Mod, className: string, property: string): number | undefined {
  const instance = readingOf(mod, className)?.evaluation?.instance;
  const datum = instance?.slots[slotIndex(instance.shape, property)];
  return typeof datum === 'number' && Number.isFinite(datum) ? datum : undefined;
}
