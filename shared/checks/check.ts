import type { Mod, ModClass } from '../mod/model.ts';
import type { Problem, Severity } from './problem.ts';

/** What a check says. The runner adds its code, its usual severity, and the class being checked. */
export type Report = Omit<Problem, 'code' | 'severity'> & { readonly severity?: Severity };

/**
 * One script, in a mod that is otherwise sound, or the files that differ from such a mod. Null is no file.
 * Paths that start `Game/` or `Mods/<folder>/` are the installed game's and other mods'.
 */
export type Example = string | Readonly<Record<string, string | null | { readonly unreadable: string }>>;

interface Examples {
  /** These run as tests: the first must be reported and its fix must clear it; the second must not be. */
  readonly failing: Example;
  readonly passing: Example;
}

interface Definition extends Examples {
  readonly code: string;
  readonly severity: Severity;
  /** When it is reported, in whole sentences of Markdown, for the manual. */
  readonly when: string;
  /** What its fix does. Present exactly if it has one. */
  readonly fix?: string;
  /** Where the same fault can be made in an event's file or the story's. */
  readonly inEvents?: InEvents;
}

export interface InEvents extends Examples {
  readonly run: (mod: Mod) => Iterable<Report>;
}

export interface ModCheck extends Definition {
  readonly on: 'mod';
  readonly run: (mod: Mod) => Iterable<Report>;
}

/** Never sees a class that did not parse. */
export interface ClassCheck extends Definition {
  /**
   * A `class` check reads only the class, its ancestors and their scripts, so its results are kept until the
   * class changes. A `class-in-mod` check looks at more, and also runs again when something that it looked at
   * has changed: see `lookup`.
   */
  readonly on: 'class' | 'class-in-mod';
  readonly run: (self: ModClass, mod: Mod) => Iterable<Report>;
}

/** Judges what all the others found. */
export interface LastCheck extends Definition {
  readonly on: 'problems';
  readonly run: (mod: Mod, found: readonly Problem[]) => Iterable<Report>;
}

export type Check = ModCheck | ClassCheck | LastCheck;

export function check(definition: Check): Check {
  return definition;
}
