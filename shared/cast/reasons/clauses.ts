import type { Outcome } from '../../engine/outcome.ts';
import type { Scene } from '../../mod/run-method.ts';
import { partsOf, type Rule } from '../../rules/rule.ts';
import { type ClauseWords, clauseWords } from './clause-text.ts';
import { type Truth, truthOf } from './odds.ts';
import type { Question } from './question.ts';

/** One clause of a rule, or a group of them, as it turns out in one scene. */
export interface Clause extends ClauseWords {
  readonly rule: Rule;
  /** Its odds of holding, whether or not it is reached. */
  readonly odds: Outcome<number>;
  /** Script skips what follows a clause that settles its group. */
  readonly reached: boolean;
  /** The clauses that decide give the result between them, whatever the others say. */
  readonly decides: boolean;
  /** Empty unless it is a group. */
  readonly parts: readonly Clause[];
}

const groupLabels = {
  all: ['All of', 'Not all of'],
  any: ['Any of', 'None of'],
} as const;

/** What stands under any number of `not`s, and whether that number is odd. */
export function withoutNots(rule: Rule): { readonly core: Rule; readonly negated: boolean } {
  if (rule.kind !== 'not') return { core: rule, negated: false };
  const { core, negated } = withoutNots(rule.parts[0]);
  return { core, negated: !negated };
}

export function clauseOf(
  question: Question,
  scene: Scene,
  rule: Rule,
  place = { reached: true, decides: true },
): Clause {
  const { core, negated } = withoutNots(rule);
  const clause = { rule, odds: question.odds(scene, rule), ...place };
  if (core.kind !== 'all' && core.kind !== 'any')
    return { ...clause, ...clauseWords(core, negated, question, scene), parts: [] };

  const stops = ['unknown', core.kind === 'all' ? 'false' : 'true'];
  const last = core.parts.findIndex((part) => stops.includes(truthOf(question.odds(scene, part))));
  const parts = partsOf(core).map((part, i) =>
    clauseOf(question, scene, part, {
      reached: place.reached && (last < 0 || i <= last),
      decides: place.decides && (last < 0 || i === last),
    }),
  );
  return { ...clause, label: groupLabels[core.kind][negated ? 1 : 0], parts };
}

export function leavesOf(clause: Clause): Clause[] {
  return clause.parts.length > 0 ? clause.parts.flatMap(leavesOf) : [clause];
}

export function stateOf({ reached, odds }: Clause): Truth | 'not-reached' {
  return reached ? truthOf(odds) : 'not-reached';
}
