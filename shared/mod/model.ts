import type { Finding } from '../engine/finding.ts';
import type { Declared } from '../engine/symbols.ts';
import type { ContentType } from '../game/content-type.ts';
import type { Field } from '../game/field.ts';
import type { Profile } from '../game/profile.ts';
import type { Value } from '../game/value.ts';
import type { ClassNode, FunctionNode, ParsedScript, Statement, SyntaxFault } from '../script/ast.ts';
import type { Position } from '../script/lines.ts';
import type { Span } from '../script/span.ts';
import type { ModFiles, UnreadableFile } from './files.ts';
import type { Installation, Neighbour } from './installed/installation.ts';

/** What a mod is read from. Plain data. */
export interface ModSource {
  readonly files: ModFiles;
  readonly unreadable: readonly UnreadableFile[];
  /** The paths of what the Unreal editor made for it. They are never read. */
  readonly assets: readonly string[];
  readonly installation: Installation;
}

/** The script of the base game and of other mods, which the game compiles together with the mod's. */
export interface Outside {
  readonly neighbours: readonly Neighbour[];
  /** By paths that start with `Game/` or `Mods/`. */
  readonly scripts: ReadonlyMap<string, Script>;
  /** All that they declare, but for types that the profile describes. */
  readonly declared: readonly Declared[];
  /** The first call runs them all. */
  readonly classes: () => readonly ModClass[];
}

export type ScriptAt = (path: string) => Script | undefined;

/** One state of an open mod. It never changes: an edit gives a new one that shares what is untouched. */
export interface Mod extends ModSource {
  /** The profile that the studio came with. */
  readonly stock: Profile;
  /** The same, with the mod's extensions and what the installed game shows. */
  readonly profile: Profile;
  readonly outside: Outside;
  /** The mod's own. */
  readonly scripts: ReadonlyMap<string, Script>;
  /** A script of the mod's, or from outside it. */
  readonly scriptAt: ScriptAt;
  /** Every class of the mod, content or not, by file and then by place. Duplicates are all here. */
  readonly classes: readonly ModClass[];
  /** The first class of this exact name, in the mod or else outside it. `isOutsidePath` tells which by its file. */
  readonly find: (name: string) => ModClass | undefined;
}

export interface Script extends ParsedScript {
  readonly path: string;
  readonly position: (offset: number) => Position;
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly span: Span;
}

/** A statement of a constructor, or a `default`, that sets or may set a property. */
export interface Write extends Place {
  /** The class that holds the statement: this one, or an ancestor in the mod. */
  readonly class: string;
  readonly section: 'constructor' | 'default';
  /**
   * `assign` is a plain `X = …`, `adjust` is `+=` or `++`, and `add` is a plain `X.Add(…)`. `code` is all
   * else: a loop, a branch, a helper, `X.Empty()`.
   */
  readonly form: 'assign' | 'adjust' | 'add' | 'code';
  /** The statement as typed. */
  readonly code: string;
  readonly statement: Statement;
  /** For `add`: the list's entry, or the map's key. */
  readonly entry?: Value;
}

export interface PropertyState {
  /** `Tactics`, or `GainedEvent.Title`. */
  readonly path: string;
  readonly field: Field;
  /** What takes effect, defaults included. Undefined exactly when `unknown` is set. */
  readonly value: Value | undefined;
  /** Why the value could not be computed. */
  readonly unknown?: string;
  /** Who sets it last: nobody, an ancestor in the mod, or this class. */
  readonly origin: 'default' | 'inherited' | 'own';
  /** In the order that they run. */
  readonly writes: readonly Write[];
  /** The deciding expression as typed, where it is more than a literal: `30 * 6`, `BasePrice`. */
  readonly expression?: string;
}

export interface MethodState extends Place {
  readonly name: string;
  /** The class that declares it: this one, or an ancestor in the mod. */
  readonly class: string;
  readonly node: FunctionNode;
  /** What stands between its braces, without the common indent, with `\n` between lines. */
  readonly body: string;
}

/** A piece of a class that no field shows: a helper, a member variable, an unknown property. */
export interface KeptCode extends Place {
  readonly code: string;
}

export interface ModClass extends Place {
  readonly name: string;
  readonly node: ClassNode;
  /** The display name where it is inline text; otherwise the class name, spaced out. */
  readonly label: string;
  /** Undefined where the class does not derive from a content type. */
  readonly type: ContentType | undefined;
  /** Its ancestors whose script is at hand, in the mod or outside it, nearest first. */
  readonly ancestors: readonly string[];
  /** The first ancestor whose script is not. Undefined with no parent, or in a cycle. */
  readonly gameBase: string | undefined;
  /** Following its parents never ends. */
  readonly cyclic: boolean;
  /** Syntax faults within the class. While there are any, form edits are refused. */
  readonly faults: readonly SyntaxFault[];
  /** Every property of its type, and every field of its structs, by path. */
  readonly properties: Readonly<Record<string, PropertyState>>;
  /** The values that could be computed, by property name, defaults included. */
  readonly values: Readonly<Record<string, Value>>;
  /** The overridable methods of its type that it or an ancestor in the mod declares. */
  readonly methods: Readonly<Record<string, MethodState>>;
  readonly keptCode: readonly KeptCode[];
  /** From its own code and the free functions that this calls, not from its ancestors'. */
  readonly findings: readonly Finding[];
}

/** A class that derives from a content type. */
export type ContentClass = ModClass & { readonly type: ContentType };

export function isContent(candidate: ModClass): candidate is ContentClass {
  return candidate.type !== undefined;
}
