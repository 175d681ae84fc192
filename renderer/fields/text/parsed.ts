/** Why typed text cannot be written. */
export interface Fault {
  readonly fault: string;
  /** More typing may mend it, so it is no error until the field is left. */
  readonly unfinished?: boolean;
  /** Texts that say plainly each thing that the typed text may have meant. */
  readonly readings?: readonly string[];
}

export type Parsed<T> = { readonly value: T } | Fault;
