import type { Datum, Instance } from '../data.ts';
import { bool } from '../types.ts';
import { type Branch, type Code, type Decision, type Frame, runner } from './code.ts';

export type Holder = { readonly slots?: readonly Datum[] } | null | undefined;

/** Goes as far as it can without a frame, for a method whose only local is its subject. Mostly that is all the way. */
export function followOn(first: Branch, subject: Instance | null): Branch | boolean {
  let next: Branch | boolean = first;
  const slots = subject?.slots;
  while (typeof next !== 'boolean' && next.outer >= 0) {
    let value: Datum | undefined = slots?.[next.outer];
    if (next.inner >= 0) value = (value as Holder)?.slots?.[next.inner];
    if (typeof value !== 'number' || Number.isNaN(value)) break;
    next = value < next.limit ? next.below : value === next.limit ? next.at : next.above;
  }
  return next;
}

export function follow(first: Branch | boolean, frame: Frame): boolean {
  let next = first;
  while (typeof next !== 'boolean') {
    let value = next.outer < 0 ? undefined : (frame.locals[next.local] as Holder)?.slots?.[next.outer];
    if (next.inner >= 0) value = (value as Holder)?.slots?.[next.inner];
    // Anything but a plain number takes the usual way, to its answer or its reason.
    if (typeof value !== 'number' || Number.isNaN(value)) next = next.test(frame) ? next.yes : next.no;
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
    ((yes, no) => ({ test, yes, no, local: 0, outer: -1, inner: -1, limit: 0, below: no, at: no, above: no }))
  );
}
