import { spawnSync } from 'node:child_process';
import { ensureCompiler } from '../../../scripts/compiler.js';
import { isStandInFile, lower } from '../lowering/lower.js';
import { inDialect, plainValue } from './values.js';

/** Installing is left to `npm test`, which does it once, before the workers start. */
export const compiler = ensureCompiler({ install: false });

function recipe({ class: name, set = {} }) {
  const members = Object.entries(set);
  return [name, members.length, ...members.flat()].join(' ');
}

function command(probe) {
  if (!probe.method) return `make ${recipe(probe)}\n`;
  const { method, args = [] } = probe;
  return `call ${recipe(probe)} ${method} ${args.length} ${args.map(recipe).join(' ')}\n`;
}

function ask(sections, probes) {
  const files = sections.map(
    ({ file, code }) => `section ${Buffer.byteLength(file)} ${Buffer.byteLength(code)}\n${file}${code}\n`,
  );
  const input = [...files, 'build\n', ...probes.map(command)].join('');
  const { status, signal, stdout, stderr, error } = spawnSync(compiler.path, { input, maxBuffer: 2 ** 29 });
  if (status !== 0)
    throw new Error(`The AngelScript host failed (${signal ?? status}): ${stderr} ${error ?? ''}`);
  return stdout
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function describeClasses(built, { declarations, types }) {
  const described = declarations
    .filter(({ kind }) => kind !== 'enum')
    .map(({ name, kind, file }) => {
      const { parent, properties, methods } = built.classes[name];
      const spelt = Object.entries(properties).map(([member, type]) => [member, inDialect(type, types)]);
      const written = methods
        .filter((method) => !/^(Construct|Default|get)_/.test(method.name))
        .map((method) => ({ ...method, declaration: inDialect(method.declaration, types) }));
      const inMod = !isStandInFile(file);
      return [
        name,
        { name, kind, file, inMod, parent, properties: Object.fromEntries(spelt), methods: written },
      ];
    });
  return new Map(described);
}

/**
 * Compiles scripts (text by path) against the stand-in, then answers the probes, all in one run of the host.
 *
 * A probe is `{class, set?}` for a new object's members, or `{class, set?, method, args?}` for a call. Each
 * argument is a `{class, set?}` too, and `set` gives numbers to members by their paths. An answer is
 * `{value, arguments}`, with the arguments as a void method left them, or `{threw, file, line}`.
 *
 * Gives `{ok: false, errors}` or `{ok: true, classes, enums, answers}`.
 */
export function runScripts(scripts, probes = []) {
  const lowered = lower(scripts);
  if (lowered.errors.length > 0) return { ok: false, errors: lowered.errors };
  const { types } = lowered;
  const [built, ...answers] = ask(lowered.sections, probes);
  if (!built.ok) {
    const errors = built.messages
      .filter(({ severity }) => severity === 'error')
      .map(({ file, line, message }) => ({ file, line, message: inDialect(message, types) }));
    return { ok: false, errors };
  }
  const plain = (raw) => plainValue(raw, types);
  return {
    ok: true,
    classes: describeClasses(built, lowered),
    enums: built.enums,
    warnings: built.messages.map(({ file, line, message }) => ({ file, line, message })),
    answers: answers.map((raw) =>
      raw.threw ? raw : { value: plain(raw.value), arguments: raw.arguments?.map(plain) },
    ),
  };
}

/** As `runScripts`, but script that does not compile fails the test, with each error's place and source. */
export function mustRun(scripts, probes) {
  const result = runScripts(scripts, probes);
  if (result.ok) return result;
  const lines = result.errors.slice(0, 20).map(({ file, line, message }) => {
    const source = scripts[file]?.split('\n')[line - 1]?.trim() ?? '';
    return `${file}:${line}: ${message}\n    ${source.slice(0, 300)}`;
  });
  throw new Error(`The compiler refused the script:\n${lines.join('\n')}`);
}

let bare;

/** The stand-in with no mod: its `classes` and `enums`. */
export const standIn = () => (bare ??= mustRun({}));
