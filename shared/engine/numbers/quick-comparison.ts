import { type Code, type Frame, runner } from '../compile/code.ts';
import { decided } from '../compile/decision.ts';
import { comparisons } from './arithmetic.ts';

/**
 * Most clauses compare a member of a parameter with a constant, such as `Character.Stats.GetTactics() > 70`.
 * This does so with no call at all.
 */
export function quickComparison(operator: string, left: Code, right: Code): Code | undefined {
  const [compare, limit] = [comparisons[operator], right.constant?.value];
  const [local, outer, inner = -1, deeper] = left.route ?? [];
  if (
    !compare ||
    typeof limit !== 'number' ||
    local === undefined ||
    outer === undefined ||
    deeper !== undefined
  )
    return undefined;
  const slowly = runner<number>(left);
  const test = (frame: Frame): boolean => compare(slowly(frame), limit);
  return decided((yes, no) => {
    const [below = no, at = no, above = no] = [0, 1, 2].map((value) => (compare(value, 1) ? yes : no));
    return { test, yes, no, local, outer, inner, limit, below, at, above };
  });
}
