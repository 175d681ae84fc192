import type { Command } from 'commander';
import { nearMiss } from '../../../shared/game/nearest.ts';
import { propertyPlace } from '../../../shared/checks/places.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { entry } from '../../../shared/game/profile.ts';
import type { Value } from '../../../shared/game/value.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { methodOf, ruleTextOf } from '../../../shared/mod/rules.ts';
import { CommandFailure } from '../failure.ts';
import { findClass, soundEvent } from '../find-class.ts';
import { openMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { problemJson, problemLines } from '../problem-text.ts';
import { refused } from '../refusal.ts';
import { setOnEvent } from '../set-event.ts';

interface Options {
  readonly final?: true;
  readonly replace?: true;
  readonly json?: true;
}

export function setCommand(program: Command): void {
  const command = program
    .command('set')
    .description("Set a property or a rule, with the smallest edit to the class's script.")
    .argument('<dir>', 'the mod')
    .argument('<class>', 'the class')
    .argument(
      '<property>',
      "as the game names it: Tactics, or GainedEvent.Title for a struct's field; or a method, such as CanBeGained",
    )
    .argument(
      '<value>',
      "JSON, as show prints it: -5, true, '\"Text\"', '[\"UTimid\"]'. For a method, rule text: 'tactics > 70'",
    )
    .option('--final', 'where a loop or a helper computes the value, overrule it with one last statement')
    .option('--replace', 'let a rule replace hand-written script that the builder cannot show')
    .option('--json', 'print JSON')
    .action(set);
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => parseOptions(shieldValue(command, args));
}

/** Puts the operands behind `--`, so that the fourth is the value whatever it starts with. */
function shieldValue({ options }: Command, args: readonly string[]): string[] {
  const flags: string[] = [];
  const operands: string[] = [];
  for (const [index, arg] of args.entries()) {
    if (arg === '--') return [...flags, '--', ...operands, ...args.slice(index + 1)];
    const isAwaited = options.some(
      ({ long, required }) => required && long === args[index - 1] && long === flags.at(-1),
    );
    (isAwaited || (arg.startsWith('-') && operands.length !== 3) ? flags : operands).push(arg);
  }
  return [...flags, '--', ...operands];
}

async function set(dir: string, name: string, path: string, text: string, options: Options): Promise<void> {
  const opened = await openMod(dir);
  const event = soundEvent(opened.mod, name);
  if (event) return setOnEvent(opened, event, path, () => parseValue(text), options);
  const self = findClass(opened.mod, name);
  const isMethod = methodOf(self, path) !== undefined;
  if (!isMethod) requireProperty(self, path);
  const edit: Edit = isMethod
    ? {
        kind: 'set-rule',
        class: name,
        method: path,
        rule: text,
        replace: options.replace,
        reword: options.replace,
      }
    : { kind: 'set', class: name, path, value: parseValue(text) };

  let result = applyEdits(opened.mod, [edit]);
  if (!result.ok && !isMethod && options.final && result.refusal.offer)
    result = applyEdits(opened.mod, [result.refusal.offer]);
  if (!result.ok) throw refused(result.refusal, propertyPlace(opened.mod, self, path));
  const files = await saveMod(opened, result.mod);

  const { mod, moved } = result;
  const after = findClass(mod, name);
  const warnings = [...result.warnings, ...stillOff(dir, after, path)];
  const { file, line } = entry(after.methods, path) ?? propertyPlace(mod, after, path);
  const value =
    edit.kind === 'set'
      ? shown(edit.value)
      : (ruleTextOf(mod, after, path)?.replaceAll('\n', ' ') ?? 'not overridden');
  const before = new Set(
    runChecks(opened.mod).map(({ code, class: owner, field }) => `${code} ${owner} ${field}`),
  );
  const problems = runChecks(mod).filter(
    ({ code, class: owner, field }) =>
      (owner === name && field === path) || !before.has(`${code} ${owner} ${field}`),
  );
  if (options.json) return printJson({ files, moved, warnings, problems: problems.map(problemJson) });
  printLines([
    files.length === 0
      ? `${name}.${path} is already ${value}. Nothing was written.`
      : `${file}:${line}: ${name}.${path} is now ${value}.`,
    ...moved.map(
      (move) => `  also moved: ${move.class}.${move.path}, from ${shown(move.from)} to ${shown(move.to)}`,
    ),
    ...warnings.map((warning) => `warning: ${warning}`),
    ...problems.flatMap(problemLines),
  ]);
}

/** The form switches a rule on as it is added. A command changes only what it names, and so has to say this. */
function stillOff(dir: string, self: ContentClass, method: string): string[] {
  const flag = methodOf(self, method)?.enabledBy;
  if (flag === undefined || !entry(self.methods, method) || self.values[flag] !== false) return [];
  const folder = /^[\w./:-]+$/.test(dir) ? dir : `"${dir}"`;
  return [`${flag} is still off. Switch it on with: scriptorium set ${folder} ${self.name} ${flag} true`];
}

function shown(value: Value | undefined): string {
  return value === undefined ? 'unknown' : JSON.stringify(value);
}

function requireProperty(self: ContentClass, path: string): void {
  if (entry(self.properties, path)) return;
  const { file, line } = self;
  const known = Object.keys({ ...self.properties, ...self.type.methods });
  const meant = nearMiss(path, known);
  const listing =
    known.length > 0
      ? `It has: ${known.join(', ')}.`
      : 'None is known. Declare those that the game has under Extensions, or in Studio/extensions/.';
  throw new CommandFailure('prop-unknown', `${self.type.base} has no documented property ${path}.`, {
    file,
    line,
    notes: [meant === undefined ? listing : `Did you mean ${meant}?`],
  });
}

function parseValue(text: string): Value {
  try {
    const value: Value = JSON.parse(text);
    return value;
  } catch {
    const advice = /^[-+.\d]/.test(text)
      ? 'Write a number as in 5, -5 or 0.35: no plus, comma or unit, and a digit before any point.'
      : `Text needs double quotes, and most shells need single quotes around those: '"Iron Will"'.`;
    throw new CommandFailure('usage', `The value is not JSON: ${text}`, { notes: [advice], usage: true });
  }
}
