import { type Branch, type Code, type Frame, runner } from '../compile/code.ts';
import { decided } from '../compile/decision.ts';
import { comparisons } from './arithmetic.ts';

type Place = Pick<Branch, 'local' | 'outer' | 'inner'>;

function placeOf([local, outer, inner = -1, deeper]: readonly number[] = []): Place | undefined {
  return local === undefined || outer === undefined || deeper !== undefined
    ? undefined
    : { local, outer, inner };
}

/** For 64-bit floats only, since the short cut neither rounds nor wraps. */
export function notingSum(code: Code, operator: string, left: Code, right: Code): Code {
  if (!left.route || !right.route || (operator !== '+' && operator !== '-')) return code;
  return { ...code, sum: { routes: [left.route, right.route], sign: operator === '+' ? 1 : -1 } };
}

/**
 * Most clauses compare a member of a parameter with a constant, such as `Character.Stats.GetTactics() > 70`,
 * or else the sum or difference of two members. This does so with no call at all.
 */
export function quickComparison(operator: string, left: Code, right: Code): Code | undefined {
  const [compare, limit] = [comparisons[operator], right.constant?.value];
  const { route, sum } = left;
  const [first, second] = [placeOf(route ?? sum?.routes[0]), placeOf(sum?.routes[1])];
  if (!compare || typeof limit !== 'number' || !first || (sum && second?.local !== first.local))
    return undefined;
  const { local, outer, inner } = first;
  const addend = sum && second && { outer: second.outer, inner: second.inner, sign: sum.sign };
  const slowly = runner<number>(left);
  const test = (frame: Frame): boolean => compare(slowly(frame), limit);
  return decided((yes, no) => {
    const [below = no, at = no, above = no] = [0, 1, 2].map((value) => (compare(value, 1) ? yes : no));
    return { test, yes, no, local, outer, inner, addend, limit, below, at, above };
  });
}
