import type { Datum, Instance } from '../data.ts';
import { bool } from '../types.ts';
import { type Branch, type Code, type Decision, type Frame, runner } from './code.ts';

export type Holder = { readonly slots?: readonly Datum[] } | null | undefined;

/** NaN for anything but a plain number, which takes the usual way to its answer or its reason. */
function numberAt(slots: readonly Datum[] | undefined, outer: number, inner: number): number {
  const value = inner < 0 ? slots?.[outer] : (slots?.[outer] as Holder)?.slots?.[inner];
  return typeof value === 'number' ? value : NaN;
}

function numberFor({ outer, inner, addend }: Branch, slots: readonly Datum[] | undefined): number {
  const value = numberAt(slots, outer, inner);
  return addend === undefined ? value : value + addend.sign * numberAt(slots, addend.outer, addend.inner);
}

/** Goes as far as it can without a frame, for a method whose only local is its subject. Mostly that is all the way. */
export function followOn(first: Branch, subject: Instance | null): Branch | boolean {
  let next: Branch | boolean = first;
  const slots = subject?.slots;
  while (typeof next !== 'boolean' && next.outer >= 0) {
    const value = numberFor(next, slots);
    if (Number.isNaN(value)) break;
    next = value < next.limit ? next.below : value === next.limit ? next.at : next.above;
  }
  return next;
}

export function follow(first: Branch | boolean, frame: Frame): boolean {
  let next = first;
  while (typeof next !== 'boolean') {
    const value: number = next.outer < 0 ? NaN : numberFor(next, (frame.locals[next.local] as Holder)?.slots);
    if (Number.isNaN(value)) next = next.test(frame) ? next.yes : next.no;
    else next = value < next.limit ? next.below : value === next.limit ? next.at : next.above;
  }
  return next;
}

/**
 * A condition of `&&`, `||` and `!` runs as one loop over its clauses, each of which names the next. That saves
 * a call for every operator. It is linked when first run, as most are only parts of a larger one.
 */
export function decided(decision: Decision): Code {
  let first: Branch | boolean | undefined;
  return { type: bool, decision, run: (frame) => follow((first ??= decision(true, false)), frame) };
}

export function decisionOf(code: Code): Decision {
  const test = runner<boolean>(code);
  return (
    code.decision ??
    ((yes, no) => ({
      test,
      yes,
      no,
      local: 0,
      outer: -1,
      inner: -1,
      addend: undefined,
      limit: 0,
      below: no,
      at: no,
      above: no,
    }))
  );
}
