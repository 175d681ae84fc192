import type { Span } from '../script/span.ts';

/** What the engine's compiler notices while it works out types. The checks turn these into problems. */
export type FindingCode =
  /** A value that its place cannot hold: the wrong kind, an int32 overflow, FText against FString. */
  | 'prop-type'
  /** A member that a fully known enum lacks, or a member without its scope. */
  | 'enum-unknown'
  /** A member that a partly known enum is not known to have. */
  | 'enum-unlisted'
  /** A name that is assigned or filled, and that the class or struct is not known to have. */
  | 'prop-unknown'
  /** `X::StaticClass()` of a class that neither the mod nor the profile has. */
  | 'ref-unknown'
  | 'ref-wrong-type'
  /** A plain string where an FName belongs. */
  | 'name-literal'
  /** A number with a fraction that is cut off to fit an int. */
  | 'int-fraction'
  /** An int divided by an int, whose cut-off result then becomes a float. */
  | 'int-division'
  /** Script that parses but breaks a rule of the language, such as a path that returns no value. */
  | 'script-invalid'
  /** A misspelt parameter or local, or a bridge call whose arguments do not fit its word. */
  | 'rule-invalid'
  /** Something that the engine cannot run, such as a call that is not in the documented API. */
  | 'cannot-run';

export interface Finding {
  readonly code: FindingCode;
  readonly message: string;
  readonly file: string;
  readonly span: Span;
  /** The property that the statement sets, as a path: `GainedEvent.Title`. */
  readonly property?: string;
  /** The method that holds it, unless that is a constructor or a `default`. */
  readonly method?: string;
  /** Script that mends the fault when it replaces `span`. */
  readonly replacement?: string;
}
