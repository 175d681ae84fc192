import { type Command, InvalidArgumentError, Option } from 'commander';
import { castPath } from '../../../shared/cast/cast-schema.ts';
import { castWarnings } from '../../../shared/cast/cast-warnings.ts';
import { readCast } from '../../../shared/cast/read-cast.ts';
import {
  assumptionWarnings,
  readAssumptions,
  simulationFile,
} from '../../../shared/simulation/assumptions-file.ts';
import {
  conflictOutcomes,
  type CourtAssumptions,
  numberAssumptions,
  type NumberName,
  numberNames,
  readWhole,
} from '../../../shared/simulation/assumptions.ts';
import { openCourt } from '../../../shared/simulation/live-court.ts';
import { simulate } from '../../../shared/simulation/simulate.ts';
import { findPeople, timelineOf } from '../../../shared/simulation/timeline.ts';
import { doubtText } from '../../../shared/simulation/wording.ts';
import { CommandFailure } from '../failure.ts';
import { openMod } from '../open-mod.ts';
import { printErrorLines, printJson, printLines } from '../output.ts';
import { courtLines, timelineLines } from '../simulate-output.ts';

interface Options extends Partial<CourtAssumptions> {
  readonly getters?: 'bonuses' | 'base';
  readonly timeline?: string;
  readonly plain?: boolean;
  readonly json?: boolean;
}

async function simulateCourt(folder: string, options: Options): Promise<void> {
  const { getters, timeline: sought, plain, json, ...flagged } = options;
  const { mod } = await openMod(folder);
  const [world, saved] = [readCast(mod), readAssumptions(mod)];
  if (!world.ok)
    throw new CommandFailure('cast-invalid', world.fault.message, { file: castPath, line: world.fault.line });
  if (!saved.ok) {
    const { message, line } = saved.fault;
    throw new CommandFailure('simulation-invalid', message, { file: simulationFile.path, line });
  }
  const cast = getters
    ? { ...world.cast, assumptions: { gettersIncludeBonuses: getters === 'bonuses' } }
    : world.cast;
  const court = openCourt(mod, cast, { ...saved.assumptions, ...flagged }, plain);
  const result = simulate(court);

  const [person] = sought === undefined ? [] : findPeople(court, sought, 1);
  if (sought !== undefined && !person) {
    const notes = [`Give part of a name, or a number from 1 to ${result.lives}.`];
    throw new CommandFailure('usage', `Nobody at this court is called ${sought}.`, { usage: true, notes });
  }
  const timeline = person && timelineOf(court, person.number);
  const warnings = [
    ...assumptionWarnings(mod).map((warning) => ({ file: simulationFile.path, ...warning })),
    ...castWarnings(mod, world).map((warning) => ({ file: castPath, ...warning })),
  ];
  printErrorLines(
    result.unknown.map((doubt) => {
      const place = [doubt.file, doubt.line]
        .flatMap((part) => (part === undefined ? [] : `${part}:`))
        .join('');
      return `${place} warning: ${doubtText(doubt)}`.trim();
    }),
  );
  printErrorLines(warnings.map(({ file, line, message }) => `${file}:${line}: warning: ${message}`));
  if (json) printJson({ ...result, timeline, warnings });
  else printLines([...courtLines(result), ...(timeline ? timelineLines(timeline) : [])]);
}

function numberOption(name: NumberName): Option {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const { help, default: usual } = numberAssumptions[name];
  return new Option(`--${flag} <n>`, `${help} [${usual}]`).argParser((typed) => {
    const value = readWhole(numberAssumptions[name], typed);
    if (typeof value !== 'number') throw new InvalidArgumentError(value.fault);
    return value;
  });
}

export function simulateCommand(program: Command): void {
  const command = program
    .command('simulate')
    .description('Show what the mod’s traits do to a court over the years.')
    .argument('<dir>', 'the mod’s folder');
  for (const name of numberNames) command.addOption(numberOption(name));
  command
    .addOption(new Option('--conflict <outcome>', 'What a conflict does. [blocks]').choices(conflictOutcomes))
    .addOption(
      new Option('--getters <kind>', 'Which stats a rule sees. [bonuses]').choices(['bonuses', 'base']),
    )
    .option('--timeline <who>', 'Also tell one character’s life, by name or number.')
    .option('--plain', 'Ask every rule at every tick. It is slower, with the same result.')
    .option('--json', 'Print JSON.')
    .addHelpText(
      'after',
      `\nA flag overrules what is saved with the mod, which overrules the default in brackets.`,
    )
    .action(simulateCourt);
}
