import Type from 'typebox';
import type { Edit } from '../../shared/mod/edit.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { fitted, Nonsense } from '../../shared/plugins/answer.ts';
import { entryOf } from '../../shared/plugins/declared.ts';
import { editsFrom } from '../../shared/plugins/edits.ts';
import { modJson } from '../../shared/plugins/mod-data.ts';
import { withNeeds } from '../../shared/plugins/plan.ts';
import type { Plugin, RunnablePlugin } from '../../shared/plugins/plugin.ts';
import { exactly } from '../services/schema.ts';
import type { CommandInput } from './errand.ts';
import { type Failure, runWorker } from './run-worker.ts';

const resultSchema = exactly({
  output: Type.Optional(Type.String()),
  data: Type.Optional(Type.Unknown()),
  exitCode: Type.Optional(Type.Integer({ minimum: 0, maximum: 125 })),
  edits: Type.Optional(Type.Array(Type.Unknown())),
});

export interface CommandResult {
  readonly data: unknown;
  readonly exitCode: number;
  readonly edits: readonly Edit[];
}

export interface CommandOutcome {
  readonly stdout: string;
  readonly stderr: string;
  readonly result: CommandResult | Failure;
}

export async function runPluginCommand(
  plugins: readonly Plugin[],
  plugin: RunnablePlugin,
  mod: Mod,
  command: { readonly name: string; readonly input: CommandInput },
): Promise<CommandOutcome> {
  const loading = withNeeds(
    plugins.filter((one) => one.state === 'ready'),
    plugin,
  );
  const { answers, prints, failure } = await runWorker(loading, modJson(mod), command);
  const printedOn = (name: string): string =>
    prints.flatMap(({ stream, text }) => (stream === name ? text : [])).join('');
  const printed = { stdout: printedOn('stdout'), stderr: printedOn('stderr') };
  if (failure) return { ...printed, result: failure };
  try {
    const { output = '', data, exitCode = 0, edits = [] } = fitted(resultSchema, answers[0], 'Its result');
    const result = { data, exitCode, edits: editsFrom(mod, edits, 'its result') };
    return { ...printed, stdout: printed.stdout + output, result };
  } catch (error) {
    if (!(error instanceof Nonsense)) throw error;
    const message = `Its command “${command.name}” gave what cannot be used. ${error.message}`;
    const fault = { file: entryOf(plugin.path, plugin.manifest), line: 1, message };
    return { ...printed, result: { plugin, fault, isRunaway: false } };
  }
}
