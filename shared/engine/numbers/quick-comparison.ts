import { type Code, type Frame, runner } from '../compile/code.ts';
import type { Datum } from '../data.ts';
import { bool } from '../types.ts';
import { comparisons } from './arithmetic.ts';

type Holder = { readonly slots?: readonly Datum[] } | null | undefined;

/**
 * Most clauses compare a member of a parameter with a constant, such as `Character.Stats.GetTactics() > 70`.
 * This does so in one closure rather than five. Anything but a plain number takes the usual way, to its reason.
 */
export function quickComparison(operator: string, left: Code, right: Code): Code | undefined {
  const [compare, limit] = [comparisons[operator], right.constant?.value];
  const [local, outer, inner, deeper] = left.route ?? [];
  if (
    !compare ||
    typeof limit !== 'number' ||
    local === undefined ||
    outer === undefined ||
    deeper !== undefined
  )
    return undefined;
  const slowly = runner<number>(left);
  const [below, at, above] = [compare(0, 1), compare(1, 1), compare(1, 0)];
  const run = (frame: Frame): boolean => {
    let value = (frame.locals[local] as Holder)?.slots?.[outer];
    if (inner !== undefined) value = (value as Holder)?.slots?.[inner];
    if (typeof value !== 'number') return compare(slowly(frame), limit);
    return value < limit ? below : value === limit ? at : above;
  };
  return { type: bool, run };
}
