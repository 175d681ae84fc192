import { isRecord } from '../../game/value.ts';
import type { Mod } from '../../mod/model.ts';
import { viewOf } from '../../mod/rules.ts';
import type { Scene } from '../../mod/run-method.ts';
import type { Question } from './question.ts';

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
