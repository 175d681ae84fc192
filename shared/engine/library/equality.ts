import { type Datum, Localised, plainText, Unknown } from '../data.ts';
import type { Type } from '../types.ts';

/** Names are compared without case, and `None` is the empty name. */
function nameKey(datum: Datum): string {
  const lower = plainText(datum).toLowerCase();
  return lower === 'none' ? '' : lower;
}

/** The same, for a place where one name comes up many times in a row. */
function repeatedNameKey(): (datum: Datum) => string {
  let [last, key]: [Datum, string] = ['', ''];
  return (datum) => {
    if (datum !== last) key = nameKey(datum);
    last = datum;
    return key;
  };
}

/** A ladder of tests compares one name with many constants. */
const leftNameKey = repeatedNameKey();

function sameString(a: Datum, b: Datum): boolean {
  if (a instanceof Localised && b instanceof Localised && a.ns === b.ns && a.key === b.key) return true;
  const left = plainText(a);
  const right = plainText(b);
  if (left === right || left.length !== right.length || left.toLowerCase() !== right.toLowerCase())
    return left === right;
  throw new Unknown(
    'Two strings differ only by case, and whether the game takes them as equal is not published.',
  );
}

/** The form of a key that a map or set compares; undefined where the type cannot be a key. */
export function keyMaker(type: Type): ((datum: Datum) => unknown) | undefined {
  if (type.kind === 'name') return nameKey;
  if (type.kind === 'string') return (datum) => plainText(datum).toLowerCase();
  return ['number', 'bool', 'enum', 'class', 'object', 'null'].includes(type.kind)
    ? (datum) => datum
    : undefined;
}

export function equality(type: Type): ((a: Datum, b: Datum) => boolean) | undefined {
  if (type.kind === 'string') return sameString;
  if (type.kind !== 'name') return keyMaker(type) && ((a, b) => a === b);
  const rightNameKey = repeatedNameKey();
  return (a, b) => leftNameKey(a) === rightNameKey(b);
}
