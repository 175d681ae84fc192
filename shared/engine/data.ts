import type { Shape } from './types.ts';

/** Thrown where script cannot be run, and stored in whatever that script might have set. */
export class Unknown {
  constructor(
    readonly reason: string,
    /** Filled in by the innermost statement that sees it. */
    public place?: { readonly file: string; readonly offset: number },
    /** A budget ran out, so carrying on would be of no use. */
    readonly exhausted = false,
  ) {}
}

/** Text from `Localization::GetText`. Which file the game reads it from is not published. */
export class Localised {
  constructor(
    readonly ns: string,
    readonly key: string,
  ) {}
}

export class Instance {
  constructor(
    readonly shape: Shape,
    readonly slots: Datum[],
  ) {}
}

/** Something that can be assigned to: a local, a member, a list's item or a map's value. */
export class Cell {
  constructor(
    readonly holder: Datum[],
    readonly index: number,
  ) {}
}

/** A map or set. Each entry is `[key, value]`, filed under the form of the key that is compared. */
export type Table = Map<unknown, Datum[]>;

/** A value while script runs. Its static type says which of these it is. */
export type Datum =
  number | boolean | string | null | Localised | Instance | Unknown | Cell | Datum[] | Table;

export function known(datum: Datum | undefined): Datum {
  if (datum instanceof Unknown) throw datum;
  if (datum === undefined) throw new Unknown('A variable is read before it is declared.');
  return datum;
}

export function instanceOf(datum: Datum): Instance {
  if (datum instanceof Instance) return datum;
  throw new Unknown('The script uses an object that is nullptr, which is an error in the game.');
}

export function plainText(datum: Datum): string {
  if (typeof datum === 'string') return datum;
  const key = datum instanceof Localised ? ` ${datum.ns}/${datum.key}` : '';
  throw new Unknown(`The text behind the key${key} is in a table that only the game has.`);
}
