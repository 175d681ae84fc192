/** A property's value as forms, tables and the command line see it: plain JSON. */
export type Value = null | boolean | number | string | readonly Value[] | ValueRecord;

export interface ValueRecord {
  readonly [key: string]: Value;
}

/** The value of `Localization::GetText(ns, key)`. */
export type TextKey = { readonly ns: string; readonly key: string };

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isRecord(value: Value | undefined): value is ValueRecord {
  return typeof value === 'object' && value !== null && !isList(value);
}

export function isTextKey(value: Value | undefined): value is TextKey {
  return isRecord(value) && typeof value['ns'] === 'string' && typeof value['key'] === 'string';
}

/** Deep equality; the order of a record's keys does not count. */
export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  if (isRecord(a) && isRecord(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key]))
    );
  }
  return a === b;
}
