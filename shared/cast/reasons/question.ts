import type { Outcome } from '../../engine/outcome.ts';
import type { PreparedMethod } from '../../engine/prepare.ts';
import { type Dice, noDice } from '../../engine/surroundings.ts';
import { isRecord, type Value } from '../../game/value.ts';
import type { ContentClass, Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { preparePiece } from '../../mod/prepare-piece.ts';
import { contextOf, viewOf } from '../../mod/rules.ts';
import { prepareMethod, runPrepared, type Scene } from '../../mod/run-method.ts';
import type { RuleContext } from '../../rules/context.ts';
import { printRule } from '../../rules/expressions/print.ts';
import { type Form, rulesOf } from '../../rules/forms/form.ts';
import { not, type Rule, tidied } from '../../rules/rule.ts';
import { type Fact, factsOf, readsOf } from './facts.ts';
import { oddsOf } from './odds.ts';

/** One method of one class, ready to be asked about any scene, whole or a piece at a time. */
export interface Question {
  readonly self: ContentClass;
  readonly method: string;
  readonly context: RuleContext;
  /** What must hold for the answer to be yes. Undefined where the method is code, or gives no yes or no. */
  readonly rule: Rule | undefined;
  readonly facts: readonly Fact[];
  /** The odds of a yes, from the method itself or from a part of its rule. */
  readonly odds: (scene: Scene, part?: Rule) => Outcome<number>;
  /** What the method gives, or a part of its rule. */
  readonly value: (scene: Scene, part?: Rule) => Outcome<Value>;
  /** All the work that it has done, in runs of an ordinary rule. A search stops by this, and not by a clock. */
  readonly effort: () => number;
}

const stepsInRun = 200;

/** True, a requirement that is met, and a button that can be pressed are each a yes. */
function isYes(value: Value): boolean | undefined {
  if (!isRecord(value)) return typeof value === 'boolean' ? value : undefined;
  if (typeof value['allowed'] === 'boolean') return value['allowed'];
  return typeof value['State'] === 'string' ? value['State'] === 'Visible' : undefined;
}

function ruleFor(form: Form): Rule | undefined {
  if (form.kind === 'name' || form.kind === 'modifiers') return undefined;
  return tidied({ kind: 'all', parts: form.kind === 'button' ? rulesOf(form).map(not) : rulesOf(form) });
}

export function yesOrNo(outcome: Outcome<Value>, method: string): Outcome<boolean> {
  if (!outcome.known) return outcome;
  const value = isYes(outcome.value);
  return value === undefined
    ? { known: false, reason: `${method} does not return true or false.` }
    : { known: true, value };
}

function ask(mod: Mod, self: ContentClass, method: string): Question | undefined {
  const whole = prepareMethod(mod, self.name, method);
  if (!whole) return undefined;
  const context = contextOf(mod, self, method);
  const view = whole.known ? viewOf(mod, self, method) : undefined;
  const rule = view?.kind === 'form' ? ruleFor(view.form) : undefined;
  const givesReasons = view?.kind === 'form' && view.form.kind !== 'condition';
  const ready = new Map<Rule | undefined, Map<string, Outcome<PreparedMethod>>>();
  let effort = 0;

  function compile({ building }: Scene, part: Rule | undefined): Outcome<PreparedMethod> {
    const unrunnable = { known: false, reason: 'This cannot be run on its own.' } as const;
    if (!part) return prepareMethod(mod, self.name, method, building) ?? unrunnable;
    const value = preparePiece(mod, self, method, printRule(part, { context }).code, building);
    return value ? { known: true, value } : unrunnable;
  }

  function run(scene: Scene, part: Rule | undefined, dice: Dice): Outcome<Value> {
    const byState = ready.get(part) ?? new Map<string, Outcome<PreparedMethod>>();
    const state = scene.building ? JSON.stringify(scene.building) : '';
    const prepared = byState.get(state) ?? compile(scene, part);
    ready.set(part, byState.set(state, prepared));
    if (!prepared.known) return prepared;
    const outcome = runPrepared(mod, prepared.value, scene, dice);
    effort += 1 + prepared.value.spent() / stepsInRun;
    // A piece is in no file, so it has no line.
    return part && !outcome.known ? { known: false, reason: outcome.reason } : outcome;
  }

  function odds(scene: Scene, part?: Rule): Outcome<number> {
    const found = oddsOf((dice) => yesOrNo(run(scene, part, dice), method));
    // A reason that only the game can word makes the method's result unknown, but its rule still gives the answer.
    const byRule = !found.known && !part && rule && givesReasons ? odds(scene, rule) : found;
    return byRule.known ? byRule : found;
  }

  // The engine notes no read of a class's own members, such as `Level`.
  const level = context.subjects.building && /\bLevel\b/.test(self.methods[method]?.body ?? '');
  const reads = [
    ...(rule ? readsOf(rule) : []),
    ...(whole.known ? whole.value.reads : []),
    ...(level ? [{ word: 'level' }] : []),
  ];
  return {
    self,
    method,
    context,
    rule,
    facts: factsOf(reads, context),
    odds,
    value: (scene, part) => run(scene, part, noDice),
    effort: () => effort,
  };
}

const asked = perMod(() => new Map<string, Question | undefined>());

/** Undefined where the class does not override the method. */
export function questionOf(mod: Mod, self: ContentClass, method: string): Question | undefined {
  const [questions, key] = [asked(mod), `${self.name}.${method}`];
  if (!questions.has(key)) questions.set(key, ask(mod, self, method));
  return questions.get(key);
}
