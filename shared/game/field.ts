import type { Value } from './value.ts';

/** How a fact about the game is known. See docs/game.md. */
export type Evidence = 'documented' | 'installed' | 'observed' | 'inferred' | 'declared';

export interface FieldOptions {
  /** Shown beside the input. Without one, the property's name is spaced out. */
  readonly label?: string;
  readonly help?: string;
  /** The form section that holds the field. */
  readonly group?: string;
  /** The game's default, where it is not the type's empty value. */
  readonly default?: Value;
  /** The reference gives no default, so the empty value is the studio's assumption. */
  readonly defaultUnpublished?: boolean;
  /** No two classes may share a `key`. A `mod` is another mod's id. */
  readonly role?: 'name' | 'description' | 'icon' | 'resource' | 'group' | 'key' | 'mod';
  /** The reference sets it in the constructor, so new statements go there and not into `default`. */
  readonly inConstructor?: boolean;
  readonly evidence?: Evidence;
}

export interface NumberOptions extends FieldOptions {
  /** Such as "days" or "gold a month". */
  readonly unit?: string;
  /**
   * A `chance` must lie within 0 to 1. A `fraction` is a signed share, 0.05 for 5%. Both are shown as
   * percentages. A `multiplier` leaves things alone at 1.
   */
  readonly scale?: 'chance' | 'fraction' | 'multiplier';
  readonly nonNegative?: boolean;
  /** The range that the reference advises. */
  readonly usual?: readonly [number, number];
  /** Another property that this one may not exceed, as a shortest duration may not exceed the longest. */
  readonly atMost?: string;
  /** As an upper bound, 0 switches it off. */
  readonly zeroIsNoLimit?: boolean;
  readonly better?: 'higher' | 'lower';
  /** The character stat that this number is added to. */
  readonly stat?: string;
}

export interface TextOptions extends FieldOptions {
  readonly multiline?: boolean;
  /** Keys of `Profile.names` whose names a picker offers. */
  readonly suggest?: readonly string[];
}

/** One property's script type, with all that forms and checks need to know of it. Plain data. */
export type Field =
  | (NumberOptions & { readonly kind: 'int' | 'float' })
  /** FString, FText and FName. */
  | (TextOptions & { readonly kind: 'string' | 'text' | 'name' })
  | (FieldOptions & { readonly kind: 'bool' | 'colour' })
  | (FieldOptions & { readonly kind: 'enum'; readonly enum: string })
  /** `TSubclassOf<base>`: a class name, or null. */
  | (FieldOptions & { readonly kind: 'class'; readonly base: string })
  /** A pointer to something that only the Unreal editor makes. Shown as code. */
  | (FieldOptions & { readonly kind: 'asset'; readonly type: string })
  /** Known to exist, with a type that is not published. Shown as code. */
  | (FieldOptions & { readonly kind: 'unknown' })
  | (FieldOptions & { readonly kind: 'struct'; readonly struct: string })
  | (FieldOptions & { readonly kind: 'list' | 'set'; readonly of: Field })
  | (FieldOptions & { readonly kind: 'map'; readonly key: Field; readonly of: Field });

export const field = {
  int: (options: NumberOptions = {}): Field => ({ kind: 'int', ...options }),
  float: (options: NumberOptions = {}): Field => ({ kind: 'float', ...options }),
  bool: (options: FieldOptions = {}): Field => ({ kind: 'bool', ...options }),
  string: (options: TextOptions = {}): Field => ({ kind: 'string', ...options }),
  text: (options: TextOptions = {}): Field => ({ kind: 'text', ...options }),
  name: (options: TextOptions = {}): Field => ({ kind: 'name', ...options }),
  colour: (options: FieldOptions = {}): Field => ({ kind: 'colour', ...options }),
  enum: (name: string, options: FieldOptions = {}): Field => ({ kind: 'enum', enum: name, ...options }),
  class: (base: string, options: FieldOptions = {}): Field => ({ kind: 'class', base, ...options }),
  asset: (type: string, options: FieldOptions = {}): Field => ({ kind: 'asset', type, ...options }),
  struct: (name: string, options: FieldOptions = {}): Field => ({ kind: 'struct', struct: name, ...options }),
  list: (of: Field, options: FieldOptions = {}): Field => ({ kind: 'list', of, ...options }),
  set: (of: Field, options: FieldOptions = {}): Field => ({ kind: 'set', of, ...options }),
  map: (key: Field, of: Field, options: FieldOptions = {}): Field => ({ kind: 'map', key, of, ...options }),
};

/** Whether one expression sets it. */
export function isSingle(one: Field): boolean {
  return !['asset', 'unknown', 'struct'].includes(one.kind) && !('of' in one);
}

/** `bIsTemporary` gives "Is temporary", and `MinDurationDays` "Min duration days". */
export function fieldLabel(property: string, declared: Field): string {
  if (declared.label !== undefined) return declared.label;
  const words = property.replace(/^b(?=[A-Z])/, '').replace(/(?<=[a-z0-9])(?=[A-Z])/g, ' ');
  return words.charAt(0) + words.slice(1).toLowerCase();
}
