// These functions reach the worker as their own text, so that it needs no file: none in a build, none inside Electron's
// archive, and none when run from source. So they may use only each other and Node's globals.
import type { Errand, Note, PluginCode } from './errand.ts';

type Tell = (note: Note) => void;
type Exported = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

/** Gives a loader of CommonJS that looks only at the texts which it is handed. */
function moduleLoader(): (plugin: PluginCode) => Exported {
  const { posix } = process.getBuiltinModule('node:path');
  const modules = new Map<string, { exports: unknown }>();
  const loaded = new Map<string, unknown>();

  function find(plugin: PluginCode, from: string, name: string): unknown {
    if (process.getBuiltinModule('node:module').isBuiltin(name)) return process.getBuiltinModule(name);
    const refuse = (cause: string): never => {
      throw new Error(`Cannot require ${JSON.stringify(name)}: ${cause}`);
    };
    const id = /^plugin:(.*)/.exec(name)?.[1];
    if (id !== undefined)
      return plugin.needs.includes(id) ? loaded.get(id) : refuse('add it to "needs" in plugin.json.');
    if (!/^\.\.?(\/|$)/.test(name))
      return refuse('a plugin can require only its own files, as "./name", Node’s modules, and "plugin:ID".');
    const stem = posix.join(posix.dirname(from), name).replace(/\/$/, '');
    const path = ['', '.js', '.cjs', '.json', '/index.js']
      .map((ending) => stem + ending)
      .find((one) => /\.(c?js|json)$/.test(one) && Object.hasOwn(plugin.files, one));
    return path === undefined
      ? refuse('the plugin’s own folder has no such JavaScript or JSON file. Links are not followed.')
      : load(plugin, path);
  }

  function load(plugin: PluginCode, path: string): unknown {
    const known = modules.get(path);
    if (known) return known.exports;
    const text = plugin.files[path] ?? '';
    const loading: { exports: unknown } = { exports: path.endsWith('.json') ? JSON.parse(text) : {} };
    modules.set(path, loading);
    if (path.endsWith('.json')) return loading.exports;
    process
      .getBuiltinModule('node:vm')
      .compileFunction(text, ['exports', 'require', 'module'], { filename: path })
      .call(loading.exports, loading.exports, (name: string) => find(plugin, path, name), loading);
    return loading.exports;
  }

  return (plugin) => {
    loaded.set(plugin.id, load(plugin, plugin.entry));
    return Object(loaded.get(plugin.id));
  };
}

/** Whatever a plugin prints goes to the host, in order, and never to the real output, which may have to be JSON. */
function catchOutput(tell: Tell): void {
  const print = (stream: 'stdout' | 'stderr', chunk: string | Uint8Array): number => {
    const bytes = Buffer.from(chunk);
    tell({ kind: 'print', stream, text: bytes.toString(), stack: new Error().stack ?? '' });
    return bytes.length;
  };
  for (const stream of ['stdout', 'stderr'] as const) {
    process[stream].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      print(stream, chunk);
      const written = rest.at(-1);
      if (typeof written === 'function') process.nextTick(written);
      return true;
    };
  }
  const fs: Record<string, (...args: unknown[]) => unknown> = Object(process.getBuiltinModule('node:fs'));
  for (const name of ['writeSync', 'writeFileSync']) {
    const write = fs[name];
    fs[name] = (...args) =>
      args[0] === 1 || args[0] === 2
        ? print(args[0] === 1 ? 'stdout' : 'stderr', args[1] as string)
        : write?.(...args);
  }
}

/** Tells of each way in which the thread can end before its work is done. */
function catchEndings(tell: Tell): (error: unknown) => void {
  const thrown = (error: unknown): void => {
    const isError = error instanceof Error;
    const said = isError ? String(error) : process.getBuiltinModule('node:util').inspect(error);
    tell({ kind: 'fault', what: `threw ${said}`, stack: (isError && error.stack) || '' });
  };
  process.on('uncaughtException', thrown);
  process.on('unhandledRejection', thrown);
  process.once('beforeExit', () =>
    tell({ kind: 'fault', what: 'gave a promise that never settles', stack: '' }),
  );
  process.once('exit', (code) =>
    tell({ kind: 'fault', what: `called process.exit(${code})`, stack: new Error().stack ?? '' }),
  );
  return thrown;
}

/** Refuses what JSON would drop or turn into null, since a wrong value would then be written without a word. */
function strictJson(answer: unknown): string {
  const depths = new Map<unknown, number>();
  return JSON.stringify(answer, function (this: unknown, key: string, value: unknown) {
    const isOdd =
      typeof value === 'number' ? !Number.isFinite(value) : /^(function|symbol|bigint)$/.test(typeof value);
    if (isOdd || value instanceof Map || value instanceof Set || value instanceof Promise) {
      const shown = process.getBuiltinModule('node:util').inspect(value, { breakLength: Infinity });
      throw new TypeError(`${key === '' ? 'it' : `"${key}"`} is ${shown}`);
    }
    const depth = (depths.get(this) ?? 0) + 1;
    if (depth > 100) throw new TypeError('it is nested more than 100 deep');
    if (typeof value === 'object') depths.set(value, depth);
    return value;
  });
}

/** How the exports differ from what the manifest declares, if they do. */
function mismatch(plugin: PluginCode, exported: Exported): string | undefined {
  for (const group of ['checks', 'commands'] as const) {
    const names = Object.keys(exported[group] ?? {});
    const missing = plugin[group].find(
      (name) => !names.includes(name) || typeof exported[group]?.[name] !== 'function',
    );
    const stray = names.find((name) => !plugin[group].includes(name));
    if (missing) return `exported no function ${group}["${missing}"], which plugin.json declares`;
    if (stray) return `exported ${group}["${stray}"], which plugin.json does not declare`;
  }
  return undefined;
}

/** What was returned, awaited or yielded. */
async function gathered(returned: unknown): Promise<unknown> {
  const given = await returned;
  const isSequence = [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(given));
  if (typeof given !== 'object' || !isSequence) return given;
  const items: unknown[] = [];
  for await (const item of given as AsyncIterable<unknown>) items.push(item);
  return items;
}

function frozen(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

async function runErrand({ plugins, mod: json, command }: Errand, tell: Tell): Promise<void> {
  const stop = (what: string): void => tell({ kind: 'fault', what, stack: '' });
  const mod = frozen(JSON.parse(json));
  const load = moduleLoader();
  let exported: Exported = {};
  for (const [index, plugin] of plugins.entries()) {
    tell({ kind: 'step', plugin: index, doing: 'While loading, it' });
    exported = load(plugin);
    const fault = mismatch(plugin, exported);
    if (fault) return stop(fault);
  }

  const plugin = plugins.length - 1;
  const noun = command ? 'command' : 'check';
  for (const name of command ? [command.name] : (plugins[plugin]?.checks ?? [])) {
    tell({ kind: 'step', plugin, doing: `Its ${noun} “${name}”` });
    const group: Record<string, (...args: unknown[]) => unknown> = Object(exported[`${noun}s`]);
    const answer = await gathered(command ? group[name]?.(mod, command.input) : group[name]?.(mod));
    try {
      tell({ kind: 'answer', json: strictJson(answer ?? (command ? {} : [])) });
    } catch (error) {
      return stop(`gave what JSON cannot hold: ${String(Object(error).message).split('\n')[0]}`);
    }
  }
  // An error that was left to surface by itself comes before this.
  setImmediate(() => tell({ kind: 'done' }));
}

function start(): void {
  // A worker made from text has these as globals, and they would look on the disk.
  for (const name of ['require', 'module', 'exports', '__dirname', '__filename'])
    Reflect.deleteProperty(globalThis, name);
  Error.stackTraceLimit = 30;
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const tell: Tell = (note) => parentPort?.postMessage(note);
  catchOutput(tell);
  const thrown = catchEndings(tell);
  runErrand(workerData, tell).catch(thrown);
}

const parts = [moduleLoader, catchOutput, catchEndings, strictJson, mismatch, gathered, frozen, runErrand];

export const workerCode = `(() => { 'use strict';\n${parts.map(String).join('\n')}\n(${String(start)})(); })();`;
