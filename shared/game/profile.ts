import type { ContentType } from './content-type.ts';
import type { DeclaredWord } from './declared-word.ts';
import type { Evidence, Field } from './field.ts';

export interface EnumFact {
  /** In the game's order, where `complete`. */
  readonly members: readonly { readonly name: string; readonly evidence: Evidence }[];
  /** False where the game has further members that are not published. */
  readonly complete: boolean;
}

export interface StructFact {
  readonly fields: Readonly<Record<string, Field>>;
  /** False where the game's struct may have further members. */
  readonly complete: boolean;
  readonly evidence: Evidence;
}

/** A class of the base game that mods may refer to. */
export interface GameClass {
  readonly name: string;
  readonly base: string;
  readonly evidence: Evidence;
}

export interface NameList {
  readonly names: readonly string[];
  readonly evidence: Evidence;
  readonly source: string;
  readonly caveat?: string;
  /** Those of `names` that extensions add, of which `evidence` and `caveat` do not speak. */
  readonly declared?: readonly string[];
}

export interface Stat {
  /** As properties spell it: `Tactics`. */
  readonly name: string;
  /** The method of `Character.Stats` that reads it. */
  readonly getter: string;
  readonly evidence: Evidence;
}

export const supports = ['documented', 'bindable', 'preview-only'] as const;

/** Something that an event can do. A `documented` one is a published property, and the game never sees a `preview-only` one. */
export interface EventFeature {
  readonly id: string;
  readonly area: string;
  readonly label: string;
  readonly support: (typeof supports)[number];
  /** Those that a bindable one chiefly rests on. What one event needs is worked out from its script. */
  readonly bindings: readonly string[];
}

/** All that the studio knows of the game. Plain data. */
export interface Profile {
  readonly contentTypes: readonly ContentType[];
  readonly enums: Readonly<Record<string, EnumFact>>;
  readonly structs: Readonly<Record<string, StructFact>>;
  readonly stats: readonly Stat[];
  /** Base-game content, such as `UTimid`. */
  readonly gameClasses: readonly GameClass[];
  /** Documented classes that a mod may derive from and that have no form, such as `UPolicy`. */
  readonly otherBases: readonly string[];
  readonly names: Readonly<Record<string, NameList>>;
  readonly eventFeatures: readonly EventFeature[];
  /** The rule words that extensions add. */
  readonly words?: readonly DeclaredWord[];
}

/** Looks up a name that came from a user, for which `constructor` must not be found. */
export function entry<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}
