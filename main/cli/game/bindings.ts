import { type Command, InvalidArgumentError } from 'commander';
import { didYouMean, nearest } from '../../../shared/game/nearest.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { eventsNeeding } from '../../../shared/mod/events/needs.ts';
import { acceptingEdits, type Offer, offerFor } from '../../../shared/mod/installed/proposals/proposals.ts';
import type { Sighting } from '../../../shared/mod/installed/usage/sighting.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { headingOf } from '../../../shared/rules/binding-code.ts';
import type { Binding } from '../../../shared/rules/binding.ts';
import { findBinding, typesNeededBy } from '../../../shared/rules/bindings.ts';
import { CommandFailure } from '../failure.ts';
import { type OpenMod, openMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { counted } from '../problem-text.ts';
import { refused } from '../refusal.ts';

interface Options {
  readonly all?: true;
  readonly accept?: string;
  readonly proposal?: number;
  readonly json?: true;
}

interface Empty extends Offer {
  readonly name: string;
  readonly kind: Binding['kind'];
  readonly heading: string;
  readonly needed: boolean;
}

function emptyBindings(mod: Mod, all: boolean): Empty[] {
  const { bindings, calls, supplied } = bridgeOf(mod);
  const needs = new Set([
    ...calls.flatMap((call) => [call.name, ...typesNeededBy(call)]),
    ...eventsNeeding(mod).keys(),
  ]);
  return bindings
    .filter(({ name }) => !Object.hasOwn(supplied, name) && (all || needs.has(name)))
    .map((binding) => {
      const { name, kind } = binding;
      const heading = binding.kind === 'call' ? headingOf(binding, supplied) : `${name} (a ${kind})`;
      return { name, kind, heading, needed: needs.has(name), ...offerFor(mod, binding) };
    });
}

function seenLine({ file, line, text }: Sighting): string {
  return `       ${file}:${line}: ${text}`;
}

function emptyLines({ heading, proposals, models }: Empty): string[] {
  return [
    heading,
    ...proposals.flatMap(({ code, also, seen, doubts }, i) => [
      ...code.split('\n').map((line, row) => `  ${row === 0 ? `${i + 1}.` : '  '} ${line}`.trimEnd()),
      ...seen.map(seenLine),
      ...[...Object.entries(also).map(([type, as]) => `It also binds ${type} to ${as}.`), ...doubts].map(
        (one) => `       ${one}`,
      ),
    ]),
    ...models.flatMap(({ class: name, seen, overrides }) => [
      `  See ${name}:`,
      ...[seen, ...overrides].map(seenLine),
    ]),
    ...(proposals.length + models.length === 0 ? ['  Nothing to propose.'] : []),
  ];
}

function list(mod: Mod, { all, json }: Options): void {
  const bindings = emptyBindings(mod, all === true);
  if (json) return printJson({ bindings });
  if (bindings.length === 0)
    return printLines([
      all ? 'No binding is empty.' : 'The mod lacks no binding. --all lists those that it does not need.',
    ]);
  const advice =
    mod.outside.scripts.size === 0
      ? 'No installed script was read. Name the game’s folder with `scriptorium game --set DIR`, or with --game.'
      : 'Accept a proposal with --accept NAME, and any but the first with --proposal N.';
  return printLines([
    ...bindings.flatMap(emptyLines),
    '',
    `${counted(bindings.length, 'empty binding')}. ${advice}`,
  ]);
}

async function accept(opened: OpenMod, name: string, { proposal: place = 1, json }: Options): Promise<void> {
  const { bindings, supplied } = bridgeOf(opened.mod);
  const binding = findBinding(bindings, name);
  if (!binding) {
    const guess = nearest(
      name,
      bindings.map((one) => one.name),
    );
    throw new CommandFailure('binding-unknown', `There is no binding ${name}.${didYouMean(guess)}`);
  }
  if (Object.hasOwn(supplied, name))
    throw new CommandFailure('binding-bound', `${name} is bound already, and is left as it is.`);
  const { proposals } = offerFor(opened.mod, binding);
  const proposal = proposals[place - 1];
  if (!proposal)
    throw new CommandFailure(
      'proposal-missing',
      `${name} has ${counted(proposals.length, 'proposal')}, so no number ${place}.`,
    );
  const result = applyEdits(opened.mod, acceptingEdits(binding, proposal));
  if (!result.ok) throw refused(result.refusal);
  const [files, bound] = [await saveMod(opened, result.mod), { ...proposal.also, [name]: proposal.code }];
  const notes = [...proposal.doubts, ...result.warnings];
  if (json) printJson({ bound, files, notes });
  else
    printLines([
      ...Object.entries(bound).flatMap(([one, code]) => `Bound ${one} to ${code}`.split('\n')),
      ...notes,
    ]);
}

function placeOf(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

export function bindingsCommand(program: Command): void {
  program
    .command('bindings')
    .description('List the bindings that the mod lacks, with the calls that installed scripts make.')
    .argument('<dir>', 'the mod')
    .option('--all', 'also the empty ones that it does not need')
    .option('--accept <binding>', 'bind this one as proposed')
    .option('--proposal <n>', 'which of its proposals (default: 1)', placeOf)
    .option('--json', 'print JSON')
    .action(async (dir: string, options: Options) => {
      if (options.proposal !== undefined && options.accept === undefined)
        throw new CommandFailure('usage', '--proposal goes with --accept.', { usage: true });
      const opened = await openMod(dir);
      return options.accept === undefined
        ? list(opened.mod, options)
        : accept(opened, options.accept, options);
    });
}
