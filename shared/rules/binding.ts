import type { Subject } from './word.ts';

/** What the engine does for a bridge call, whatever the modder has bound it to. */
export type Meaning =
  | { readonly kind: 'read' | 'holds' | 'adjust'; readonly of: Subject; readonly fact: string }
  | { readonly kind: 'build-result' }
  /** Whoever runs the script answers it, by the binding's name. Only an event's surroundings can. */
  | { readonly kind: 'asked' };

/** A function of the bridge, whose body the modder supplies. */
export interface CallBinding {
  readonly kind: 'call';
  readonly name: string;
  readonly help: string;
  /** Script types. One in braces, such as `{Faction}`, is a type binding. */
  readonly returns: string;
  readonly parameters: readonly { readonly type: string; readonly name: string }[];
  /** Its body until it is bound. It compiles against the documented API, and no guarded method reaches it. */
  readonly unbound: string;
  readonly meaning: Meaning;
  /** For a call that only events make: its heading on the Game API page. */
  readonly group?: string;
  /** The rule word that it serves. */
  readonly word?: string;
}

/** A class of the game whose name is not published. It is `UObject` until bound. */
export interface TypeBinding {
  readonly kind: 'type';
  readonly name: string;
  readonly help: string;
}

/** A class template, whose holes the studio fills. */
export interface ScaffoldBinding {
  readonly kind: 'scaffold';
  readonly name: string;
  readonly help: string;
  /** What each hole is filled with. Those of an option stand within `{{#options}}` and `{{/options}}`. */
  readonly holes: Readonly<Record<string, string>>;
  readonly optionHoles?: Readonly<Record<string, string>>;
  /** The holes that it is of no use without. */
  readonly required: readonly string[];
  /** Shows the shape. Its names are made up. */
  readonly example: string;
}

export type Binding = CallBinding | TypeBinding | ScaffoldBinding;
