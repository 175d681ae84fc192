import { createInterface } from 'node:readline';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { storyPath } from '../../../shared/events/schema/story.ts';
import { eventsOf } from '../../../shared/mod/events/built.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { presetIds, type SetupChoice, setupFor } from '../../../shared/play/saved/make-setup.ts';
import { unreadFiles } from '../../../shared/play/saved/run-scenario.ts';
import { numberAssumptions, readWhole } from '../../../shared/simulation/assumptions.ts';
import { CommandFailure, failureLines } from '../failure.ts';
import { soundEvent } from '../find-class.ts';
import { openMod } from '../open-mod.ts';
import { printErrorLines, printJson, printLines } from '../output.ts';
import { obey, orderLines } from '../play/orders.ts';
import { playJson, sceneLines } from '../play/play-output.ts';
import { orRefuse, refuse, Sitting, snapshotNamed } from '../play/sitting.ts';
import { counted } from '../problem-text.ts';

interface Options extends SetupChoice {
  readonly load?: string;
  readonly choices?: string;
  readonly json?: true;
}

/** Fails where nothing could be played, and otherwise says what will be missed. */
function warningsOn(mod: Mod, event: string | undefined): string[] {
  if (event !== undefined) soundEvent(mod, event);
  const [unread, { built, faults }] = [unreadFiles(mod), eventsOf(mod)];
  const fatal = unread.find(({ file }) => file === storyPath || built.length === 0);
  if (fatal) throw new CommandFailure('file-unusable', fatal.message, { file: fatal.file, line: fatal.line });
  if (eventSources(mod).length === 0)
    refuse('The mod has no events to play.', 'Add one with: scriptorium add DIR event CLASS');
  return [
    ...unread.map(({ file, line, message }) => `${file}:${line} is left out. ${message}`),
    ...(faults.length > 0
      ? [`The events have ${counted(faults.length, 'fault')}. Run: scriptorium check DIR`]
      : []),
  ];
}

/** Ends with the input, and on Ctrl+C. */
async function* typedLines(isPrompted: boolean): AsyncGenerator<string> {
  const reader = createInterface({ input: process.stdin, ...(isPrompted && { output: process.stdout }) });
  let isOpen = isPrompted;
  reader.on('close', () => (isOpen = false)).on('SIGINT', () => reader.close());
  try {
    if (isOpen) reader.prompt();
    for await (const line of reader) {
      yield line;
      if (isOpen) reader.prompt();
    }
    // The shell's prompt would follow ours on the same line.
    if (isPrompted) printLines(['']);
  } finally {
    reader.close();
    // A pipe that stays open would keep the process alive after quit.
    process.stdin.destroy();
  }
}

async function play(dir: string, event: string | undefined, options: Options): Promise<void> {
  const { load, choices, json } = options;
  const preset = options.preset === 'own' ? undefined : options.preset;
  const { mod } = await openMod(dir);
  const known = warningsOn(mod, event);
  const { origin, stale } =
    load === undefined
      ? { origin: orRefuse(setupFor(mod, { ...options, preset }), true).setup, stale: [] }
      : snapshotNamed(mod, load);
  const [sitting, warnings] = [new Sitting(dir, mod, origin), [...known, ...stale]];
  const { world, setup } = sitting.playthrough.play;
  const said: { order: string; lines: string[] }[] = [];
  const isPrompted = choices === undefined && !json && process.stdin.isTTY;
  const say = json ? () => undefined : printLines;

  printErrorLines(warnings.map((warning) => `warning: ${warning}`));
  say([
    `You are ${world.ruler.name} of ${world.player.name}. The seed is ${setup.seed}.`,
    ...(choices === undefined ? ['Type an option’s number, wait, back, help or quit.'] : []),
    ...(event === undefined ? sceneLines(sitting.playthrough.play) : sitting.do({ do: 'start', event })),
  ]);
  let nth = 0;
  for await (const order of choices?.split(',') ??
    (json && process.stdin.isTTY ? [] : typedLines(isPrompted))) {
    nth++;
    if (!isPrompted && order.trim() !== '') say([`> ${order.trim()}`]);
    try {
      const lines = await obey(sitting, order);
      if (!lines) break;
      if (json) said.push({ order: order.trim(), lines });
      say(lines);
    } catch (error) {
      if (!(error instanceof CommandFailure)) throw error;
      // Whoever types can try again, but the rest of a list was meant for another page.
      if (choices !== undefined || json)
        throw new CommandFailure(
          error.code,
          `Choice ${nth} (${order.trim()}): ${error.message}`,
          error.details,
        );
      printErrorLines(failureLines(error));
    }
  }
  if (sitting.playthrough.play.stopped !== undefined) process.exitCode = 1;
  if (json) printJson({ ...playJson(sitting.playthrough), said, files: sitting.files, warnings });
}

function seedOf(typed: string): number {
  const seed = readWhole(numberAssumptions.seed, typed);
  if (typeof seed !== 'number') throw new InvalidArgumentError(seed.fault);
  return seed;
}

export function playCommand(program: Command): void {
  program
    .command('play')
    .description('Play the mod’s events, by hand or from a list of choices.')
    .argument('<dir>', 'the mod')
    .argument('[event]', 'start this one at once')
    .option('--choices <list>', 'orders between commas, instead of typed ones: boats,1,wait')
    .option('--seed <n>', 'the same seed and choices give the same game (default: 1)', seedOf)
    .addOption(new Option('--preset <id>', 'a world instead of the mod’s own').choices(['own', ...presetIds]))
    .option('--ruler <name>', 'whom to play as')
    .option('--faction <name>', 'which faction to play')
    .addOption(
      new Option('--load <name>', 'go on from a snapshot').conflicts(['seed', 'preset', 'ruler', 'faction']),
    )
    .option('--json', 'print JSON at the end')
    .addHelpText('after', () => ['', 'Orders:', ...orderLines()].join('\n'))
    .action(play);
}
