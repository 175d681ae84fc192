import type { Question } from '../../../shared/cast/reasons/question.ts';
import { isRecord } from '../../../shared/game/value.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { viewOf } from '../../../shared/mod/rules.ts';
import type { Scene } from '../../../shared/mod/run-method.ts';

/** A reason that only the game can word makes the method's result unknown, but its rule still gives the answer. */
export function gateOf(question: Question): Question {
  const odds: Question['odds'] = (scene, part) => {
    const whole = question.odds(scene, part);
    const byRule = whole.known || part || !question.rule ? whole : question.odds(scene, question.rule);
    return byRule.known ? byRule : whole;
  };
  return { ...question, odds };
}

/** What a no from this method looks like to a player. */
export function refusalOf(mod: Mod, gate: Question, scene: Scene): string {
  const result = gate.value(scene);
  const state = result.known && isRecord(result.value) ? result.value['State'] : undefined;
  if (state !== undefined) return state === 'Hidden' ? 'Hidden' : 'Greyed out';
  const view = viewOf(mod, gate.self, gate.method);
  if (view?.kind !== 'form' || view.form.kind !== 'button') return 'Not allowed';
  const applies = view.form.cases.find(({ rule }) => {
    const odds = gate.odds(scene, rule);
    return odds.known && odds.value > 0;
  });
  return applies?.hides ? 'Hidden' : 'Greyed out';
}
