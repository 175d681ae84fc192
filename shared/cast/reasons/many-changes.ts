import type { Rule } from '../../rules/rule.ts';
import { optionsOf, scaleOf, stopsFor } from './candidates.ts';
import { withoutNots } from './clauses.ts';
import { type Fact, factsOf, type FactValue, readsOf } from './facts.ts';
import { type Goal, type Hunt, singleChanges, sizeOf } from './one-change.ts';
import { type Change, changed, type Sample } from './sample.ts';

/** Changes that are made together. */
export type Plan = readonly Change[];

const plansKept = 4;

/** The fewest changes first, and then the smallest. */
export function bestFirst(plans: readonly Plan[], from: Sample): Plan[] {
  return plans.toSorted((a, b) => a.length - b.length || sizeOf(a, from) - sizeOf(b, from));
}

/** Whether a sample gives these odds: any at all if `wanted`, and otherwise none. */
export function goalOf({ question }: Hunt, wanted: boolean, part?: Rule): Goal {
  return ({ scene }) => {
    const odds = question.odds(scene, part);
    return odds.known && odds.value > 0 === wanted;
  };
}

function roughValues(hunt: Hunt, sample: Sample, fact: Fact, fine: boolean): FactValue[] {
  const { gives } = fact.word;
  if (gives.kind !== 'number') return optionsOf(fact, hunt.question);
  const scale = scaleOf(gives);
  return fine ? stopsFor(fact, scale, sample, hunt.marks, 4) : [scale.most, scale.least];
}

function* plansOfSize(values: readonly (readonly Change[])[], size: number): Generator<Plan> {
  if (size === 0) yield [];
  else if (values.length >= size) {
    const [first = [], ...rest] = values;
    for (const others of plansOfSize(rest, size - 1)) for (const change of first) yield [change, ...others];
    yield* plansOfSize(rest, size);
  }
}

/** Tries facts together, knowing nothing of the rule: at the ends of their ranges, and then in between. */
export function blindPlans(hunt: Hunt, sample: Sample, facts: readonly Fact[], goal: Goal): Plan[] {
  for (const fine of [false, true]) {
    const values = facts.map((fact) =>
      roughValues(hunt, sample, fact, fine).flatMap((to) => (to === sample.stated(fact) ? [] : { fact, to })),
    );
    for (let size = 2; size <= facts.length; size++) {
      const found: Plan[] = [];
      for (const plan of plansOfSize(values, size)) {
        if (hunt.isSpent() || found.length >= plansKept) break;
        if (goal(changed(sample, plan))) found.push(plan);
      }
      if (found.length > 0 || hunt.isSpent()) return found;
    }
  }
  return [];
}

function merged(earlier: Plan, later: Plan): Plan {
  return [...new Map([...earlier, ...later].map((change) => [change.fact.key, change])).values()];
}

/** Follows the rule's own shape to likely plans. One clause's mending may undo another's, so none is certain. */
export function guidedPlans(hunt: Hunt, sample: Sample, rule: Rule, wanted: boolean): Plan[] {
  const { core, negated } = withoutNots(rule);
  const holds = wanted !== negated;
  const goal = goalOf(hunt, wanted, rule);
  if (goal(sample)) return [[]];
  if (core.kind !== 'all' && core.kind !== 'any') {
    const facts = factsOf(readsOf(core), hunt.question.context);
    const single = singleChanges(hunt, sample, facts, goal);
    return single.length > 0 ? single : blindPlans(hunt, sample, facts, goal);
  }
  const best = (plans: readonly Plan[]): Plan[] => bestFirst(plans, sample).slice(0, plansKept);
  if ((core.kind === 'any') === holds)
    return best(core.parts.flatMap((part) => guidedPlans(hunt, sample, part, holds)));
  const mended = (plans: readonly Plan[], part: Rule): Plan[] =>
    best(
      plans.flatMap((plan) =>
        guidedPlans(hunt, changed(sample, plan), part, holds).map((more) => merged(plan, more)),
      ),
    );
  // The second round mends what the first undid.
  return [...core.parts, ...core.parts].reduce(mended, [[]]);
}
