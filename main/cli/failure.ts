import type { Result } from '../../shared/host/contract.ts';

export interface FailureDetails {
  readonly file?: string;
  readonly line?: number;
  /** Where a fault starts within rule text, from 1, in characters. */
  readonly ruleLine?: number;
  readonly column?: number;
  /** Further lines for a reader: the statements at fault, or what to try next. */
  readonly notes?: readonly string[];
  /** The arguments are wrong, whatever the mod holds: exit 2 rather than 1. */
  readonly usage?: boolean;
}

/** Ends a command with a message and no stack trace. `runCli` prints it, as text or as JSON. */
export class CommandFailure extends Error {
  readonly code: string;
  readonly details: FailureDetails;

  constructor(code: string, message: string, details: FailureDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function orFail<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new CommandFailure(result.failure.code, result.failure.message);
}

export function failureLines({ message, details: { file, line, notes = [] } }: CommandFailure): string[] {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  return [`${place}error: ${message}`, ...notes.map((note) => `  ${note}`)];
}
