import { Worker } from 'node:worker_threads';
import { entryOf } from '../../shared/plugins/declared.ts';
import type { PluginFault, RunnablePlugin } from '../../shared/plugins/plugin.ts';
import { causeOf, errorCode } from '../services/disk-failure.ts';
import { inTurn } from '../services/in-turn.ts';
import { validator } from '../services/schema.ts';
import { type Errand, type Note, noteSchema, type PluginCode } from './errand.ts';
import { workerCode } from './worker-code.ts';

const isNote = validator(noteSchema);

const mostCharacters = 32 * 2 ** 20;
const longestCause = 400;

export interface Print extends Pick<PluginFault, 'file' | 'line'> {
  readonly plugin: RunnablePlugin;
  readonly stream: 'stdout' | 'stderr';
  readonly text: string;
}

export interface Failure {
  readonly plugin: RunnablePlugin;
  readonly fault: PluginFault;
  /** It met a limit, so trying it again is costly. */
  readonly isRunaway: boolean;
}

export interface Outcome {
  /** One for each check, or for the command. */
  readonly answers: readonly unknown[];
  readonly prints: readonly Print[];
  readonly failure?: Failure | undefined;
}

function limit(variable: string, usual: number): number {
  const given = Number(process.env[variable]);
  return given > 0 ? Math.min(given, 1e6) : usual;
}

function codeOf({ id, path, set, manifest }: RunnablePlugin): PluginCode {
  return {
    id,
    path,
    entry: entryOf(path, manifest),
    needs: manifest.needs ?? [],
    checks: manifest.checks?.map(({ name }) => name) ?? [],
    commands: manifest.commands?.map(({ name }) => name) ?? [],
    files: Object.fromEntries(Object.entries(set.files).filter(([file]) => file.startsWith(`${path}/`))),
  };
}

/** The innermost line of the plugin's own. A syntax error names its line above its message, and has no frame there. */
function placeIn(stack: string, { path, files, entry }: PluginCode): Pick<PluginFault, 'file' | 'line'> {
  for (const frame of stack.split('\n').filter((one) => one.includes(`${path}/`))) {
    const [, file = '', line] = /^(.+?):(\d+)(:\d+)?\)?$/.exec(frame.slice(frame.indexOf(`${path}/`))) ?? [];
    if (Object.hasOwn(files, file)) return { file, line: Number(line) };
  }
  return { file: entry, line: 1 };
}

function sentence(doing: string, what: string): string {
  const isModule =
    /Unexpected token 'export'|import statement outside|dynamic import callback|import\.meta/.test(what);
  const line = what.replace(/\s+/g, ' ').trim();
  const cause =
    line.length > longestCause ? `${line.slice(0, longestCause)}…` : line.replace(/(?<![.!?])$/, '.');
  return `${doing} ${cause}${isModule ? ' A plugin is CommonJS: use require() and exports, not import and export.' : ''}`;
}

function watchWorker(
  plugins: readonly [RunnablePlugin, ...RunnablePlugin[]],
  errand: Errand,
  settle: (outcome: Outcome) => void,
): void {
  const seconds = limit('SCRIPTORIUM_PLUGIN_SECONDS', errand.command ? 120 : 10);
  const megabytes = limit('SCRIPTORIUM_PLUGIN_MEGABYTES', 512);
  const worker = new Worker(workerCode, {
    eval: true,
    workerData: errand,
    execArgv: [],
    stdout: true,
    stderr: true,
    // Only a backstop: at this limit one large allocation ends the whole process, and buffers are not counted.
    resourceLimits: { maxOldGenerationSizeMb: 4 * megabytes },
  });
  const [answers, prints]: [unknown[], Print[]] = [[], []];
  let [plugin, doing, room] = [plugins[0], 'While starting, it', mostCharacters];
  let code = codeOf(plugin);
  let timer: NodeJS.Timeout | undefined;
  let gauge: NodeJS.Timeout | undefined;

  function finish(failure?: Failure): void {
    clearTimeout(timer);
    clearInterval(gauge);
    worker.removeAllListeners().on('error', () => undefined);
    // A thread that is stuck in a system call ends only after it, so the answer does not wait for long.
    const patience = setTimeout(() => settle({ answers, prints, failure }), 1000);
    void worker.terminate().finally(() => {
      clearTimeout(patience);
      settle({ answers, prints, failure });
    });
  }

  function fail(what: string, stack = '', isRunaway = false): void {
    finish({ plugin, isRunaway, fault: { ...placeIn(stack, code), message: sentence(doing, what) } });
  }

  const outOfMemory = (): void => fail(`used more than ${megabytes} MB of memory, and was stopped`, '', true);

  /** From the first step, so that the size of the mod does not count against the plugin. */
  function startLimits(): void {
    const most = process.memoryUsage.rss() + megabytes * 2 ** 20;
    gauge ??= setInterval(() => process.memoryUsage.rss() > most && outOfMemory(), 25);
    timer ??= setTimeout(
      () => fail(`ran for more than ${seconds} s, and was stopped`, '', true),
      seconds * 1000,
    );
  }

  function take(note: Note): void {
    room -= note.kind === 'print' ? note.text.length + 200 : note.kind === 'answer' ? note.json.length : 0;
    if (room < 0) return fail('gave too much output, and was stopped', '', true);
    if (note.kind === 'done') return finish();
    if (note.kind === 'fault') return fail(note.what, note.stack);
    if (note.kind === 'answer') answers.push(JSON.parse(note.json));
    else if (note.kind === 'print')
      prints.push({ plugin, stream: note.stream, text: note.text, ...placeIn(note.stack, code) });
    else {
      [plugin, doing] = [plugins[note.plugin] ?? plugin, note.doing];
      code = errand.plugins[note.plugin] ?? code;
      startLimits();
    }
    return undefined;
  }

  worker.on('message', (note: unknown) => {
    try {
      if (isNote(note)) take(note);
    } catch (error) {
      fail(`sent what cannot be read: ${causeOf(error)}`);
    }
  });
  worker.on('error', (error) =>
    errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : fail(`stopped: ${causeOf(error)}`),
  );
  worker.on('exit', (status) => fail(`ended its thread with code ${status}`));
}

/**
 * Loads `plugins` in a new thread, and runs a command of the last or else its checks. One runs at a time, so that a rise
 * in the process's memory is that one's doing.
 */
export function runWorker(
  [first, ...rest]: readonly RunnablePlugin[],
  mod: string,
  command?: Errand['command'],
): Promise<Outcome> {
  if (!first) return Promise.resolve({ answers: [], prints: [] });
  const errand = { plugins: [first, ...rest].map(codeOf), mod, command };
  return inTurn(
    'plugin worker',
    () => new Promise((settle) => watchWorker([first, ...rest], errand, settle)),
  );
}
