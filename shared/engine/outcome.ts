/** What running script gave. What could not be run is never false, zero or empty: it is unknown. */
export type Outcome<T> =
  | { readonly known: true; readonly value: T }
  | { readonly known: false; readonly reason: string; readonly file?: string; readonly line?: number };
