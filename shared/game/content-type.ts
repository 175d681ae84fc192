import type { Evidence, Field } from './field.ts';

export interface Parameter {
  readonly name: string;
  readonly type: string;
  /** The reference shows it both with and without `const`, so either is accepted. */
  readonly constOptional?: boolean;
}

export const formKinds = ['condition', 'requirements', 'button', 'name', 'modifiers'] as const;

export type FormKind = (typeof formKinds)[number];

/** A method that the game calls and a mod may override. */
export interface Method {
  readonly label: string;
  readonly help: string;
  readonly returns: string;
  readonly parameters: readonly Parameter[];
  readonly isConst: boolean;
  /** The statements that a new override starts with; they must compile against the documented API. */
  readonly starter: string;
  /** How it is written without code. A method that has none is written by another's form. */
  readonly form?: FormKind;
  /** For modifiers: the methods that take them back, and that put them into words. */
  readonly undoneBy?: string;
  readonly describedBy?: string;
  /** A switch among the properties, without which the game never asks it. */
  readonly enabledBy?: string;
  /** What its guard does while a binding is empty. Without one, no result is harmless, and it lies dormant. */
  readonly safeDefault?: string;
  /** Where it is not its type's. */
  readonly evidence?: Evidence;
}

/** The one declaration that drives a type's form, checks and script edits. Plain data. */
export interface ContentType {
  /** As the command line spells it. */
  readonly id: string;
  readonly label: string;
  readonly plural: string;
  readonly help: string;
  /** The game's class, such as `UTrait`. */
  readonly base: string;
  /** Documented game classes between `base` and `UObject`, nearest first. */
  readonly ancestors?: readonly string[];
  /** The folder under `Script/` for new classes. */
  readonly folder: string;
  /** In the order of the form. */
  readonly properties: Readonly<Record<string, Field>>;
  /** Members that the game keeps up to date and script may read, such as a building's `Level`. */
  readonly state?: Readonly<Record<string, Field>>;
  readonly methods: Readonly<Record<string, Method>>;
  /** The game's class has overridable methods that are not published. */
  readonly methodsUnpublished?: boolean;
  /** Forms open hand-written classes of this type, but `add` does not make one. */
  readonly handWrittenOnly?: boolean;
  readonly evidence: Evidence;
}

export function propertyWithRole(type: ContentType, role: NonNullable<Field['role']>): string | undefined {
  return Object.keys(type.properties).find((name) => type.properties[name]?.role === role);
}
