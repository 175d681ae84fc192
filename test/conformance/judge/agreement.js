import { inspect } from 'node:util';
import { alteredText } from './values.js';

export const show = (value) => inspect(value, { depth: 6, breakLength: Infinity, compact: true });

const isObject = (value) => typeof value === 'object' && value !== null;

/** Deep equality, with numbers left to `numbersMatch`. The order of a record's keys does not count. */
export function matches(ours, theirs, numbersMatch) {
  if (typeof ours === 'number' && typeof theirs === 'number') return numbersMatch(ours, theirs);
  if (!isObject(ours) || !isObject(theirs)) return ours === theirs;
  const keys = Object.keys(ours);
  return (
    Array.isArray(ours) === Array.isArray(theirs) &&
    keys.length === Object.keys(theirs).length &&
    keys.every((key) => Object.hasOwn(theirs, key) && matches(ours[key], theirs[key], numbersMatch))
  );
}

export const exactly = (a, b) => a === b || Object.is(a, b);

/** A form shows 0.15000000596 as 0.15, so a shown number may be off by one step of a 32-bit float. */
export const asShown = (shown, real) =>
  exactly(shown, real) || Math.abs(shown - real) <= Math.abs(real) * 2 ** -23;

/** A value that JSON cannot hold, or that hangs on a translation, is rightly unknown. */
export function isUnknowable(value) {
  if (isObject(value)) return Object.values(value).some(isUnknowable);
  return value === alteredText || (typeof value === 'number' && !Number.isFinite(value));
}

/** How the studio's outcome differs from the machine's answer, if it does. */
export function difference(outcome, answer, numbersMatch) {
  const theirs = answer.threw ? `throws "${answer.threw}"` : `gives ${show(answer.value)}`;
  if (!outcome.known) {
    if (answer.threw || isUnknowable(answer.value)) return undefined;
    return { kind: 'unknown', message: `the studio says unknown (${outcome.reason}), the machine ${theirs}` };
  }
  if (!answer.threw && matches(outcome.value, answer.value, numbersMatch)) return undefined;
  return { kind: 'differs', message: `the studio gives ${show(outcome.value)}, the machine ${theirs}` };
}
