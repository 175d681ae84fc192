import type { Edit } from '../mod/edit.ts';
import type { Span } from '../script/span.ts';

export type Severity = 'error' | 'warning' | 'note';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly span?: Span;
  readonly class?: string;
  /** A property's path, a method's name, or a key of `mod.json`. */
  readonly field?: string;
  readonly fix?: Fix;
}
