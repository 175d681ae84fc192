import { numbersIn } from './candidates.ts';
import { bestFirst, blindPlans, goalOf, guidedPlans, type Plan } from './many-changes.ts';
import { type Goal, type Hunt, nearestValue, singleChanges, sizeOf } from './one-change.ts';
import type { Question } from './question.ts';
import { changed, type Sample } from './sample.ts';

/** For each stage of a search, in runs of an ordinary rule. */
const allowance = 3000;

function huntIn(question: Question): Hunt {
  const end = question.effort() + allowance;
  return { question, marks: numbersIn(question), isSpent: () => question.effort() > end };
}

/** Drops each change that the others make needless, and brings the rest as near as they can come. */
function trimmed(hunt: Hunt, sample: Sample, plan: Plan, goal: Goal): Plan {
  const shorter = plan.reduce((kept, change) => {
    const rest = kept.filter((other) => other !== change);
    return goal(changed(sample, rest)) ? rest : kept;
  }, plan);
  if (shorter.length < plan.length) return trimmed(hunt, sample, shorter, goal);
  return plan.reduce((kept, change) => {
    const others = kept.filter((other) => other !== change);
    const rest = changed(sample, others);
    if (goal(rest)) return others;
    const nearer = nearestValue(hunt, rest, change.fact, goal);
    const isNearer = nearer && sizeOf([nearer], sample) < sizeOf([change], sample);
    return isNearer ? kept.map((other) => (other === change ? nearer : other)) : kept;
  }, plan);
}

/**
 * The least that must change for a no to become possible, or a possible yes to become a no: one fact if one is
 * found to do it. Whatever it proposes, the method itself has been run on. Undefined if the search finds nothing.
 */
export function nearestChange(question: Question, sample: Sample): Plan | undefined {
  const now = question.odds(sample.scene);
  if (!now.known) return undefined;
  const wanted = now.value === 0;
  const { facts, rule } = question;
  const goal = goalOf(huntIn(question), wanted);
  const [single] = bestFirst(singleChanges(huntIn(question), sample, facts, goal), sample);
  if (single || facts.length < 2) return single;

  const flips = (plan: Plan): boolean => goal(changed(sample, plan));
  const guided = rule ? guidedPlans(huntIn(question), sample, rule, wanted).filter(flips) : [];
  const plans = guided.length > 0 ? guided : blindPlans(huntIn(question), sample, facts, goal);
  const hunt = huntIn(question);
  const trimmedPlans = plans.map((plan) => trimmed(hunt, sample, plan, goal));
  return bestFirst(trimmedPlans, sample).find(flips);
}
