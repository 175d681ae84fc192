import Type, { type Static } from 'typebox';
import { exactly } from '../services/schema.ts';

export interface PluginCode {
  readonly id: string;
  readonly path: string;
  readonly entry: string;
  readonly needs: readonly string[];
  readonly checks: readonly string[];
  readonly commands: readonly string[];
  /** Only the plugin's own, as they were hashed. */
  readonly files: Readonly<Record<string, string>>;
}

export interface CommandInput {
  readonly args: Readonly<Record<string, unknown>>;
  readonly options: Readonly<Record<string, unknown>>;
}

/** What one worker does: it loads the plugins in order, then runs a command of the last, or else its checks. */
export interface Errand {
  readonly plugins: readonly PluginCode[];
  /** As JSON, which crosses to a worker several times faster than its objects would. */
  readonly mod: string;
  readonly command: { readonly name: string; readonly input: CommandInput } | undefined;
}

export const noteSchema = Type.Union([
  /** `doing` opens a sentence: "While loading, it". */
  exactly({ kind: Type.Literal('step'), plugin: Type.Integer(), doing: Type.String() }),
  exactly({
    kind: Type.Literal('print'),
    stream: Type.Enum(['stdout', 'stderr']),
    text: Type.String(),
    stack: Type.String(),
  }),
  /** `what` ends the step's sentence. */
  exactly({ kind: Type.Literal('fault'), what: Type.String(), stack: Type.String() }),
  exactly({ kind: Type.Literal('answer'), json: Type.String() }),
  exactly({ kind: Type.Literal('done') }),
]);

/** From the worker to its host. */
export type Note = Static<typeof noteSchema>;
