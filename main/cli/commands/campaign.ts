import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { builtInMeasureIds, wordMeasure } from '../../../shared/campaign/measures.ts';
import { retell } from '../../../shared/campaign/retell.ts';
import { orderFor } from '../../../shared/campaign/settings-file.ts';
import {
  batchNumberNames,
  batchNumbers,
  type BatchSettings,
  policyIds,
} from '../../../shared/campaign/settings.ts';
import { presetIds } from '../../../shared/play/saved/make-setup.ts';
import { type NumberAssumption, readWhole } from '../../../shared/simulation/assumptions.ts';
import { doubtText } from '../../../shared/simulation/wording.ts';
import { campaignLines, retellingLines } from '../campaign-output.ts';
import { playOnThreads } from '../campaign-threads.ts';
import { CommandFailure } from '../failure.ts';
import { openMod } from '../open-mod.ts';
import { printErrorLines, printJson, printLines } from '../output.ts';

interface Options extends Partial<BatchSettings> {
  readonly workers?: number;
  readonly replay?: number;
  readonly json?: boolean;
}

function showProgress(done: number, runs: number): void {
  if (process.stderr.isTTY) process.stderr.write(done < runs ? `\r${done} of ${runs}` : '\r\u001B[K');
}

async function playCampaigns(folder: string, options: Options): Promise<void> {
  const { workers = availableParallelism(), replay, json, ...flagged } = options;
  const { mod } = await openMod(folder);
  const made = orderFor(mod, {
    ...(flagged.measure && { policy: 'greedy' }),
    ...flagged,
    ...(flagged.preset === 'own' && { preset: undefined }),
  });
  if (!made.ok) {
    const { message, file, line } = made.fault;
    const usage = file === undefined && (flagged.ruler ?? flagged.measure) !== undefined;
    throw new CommandFailure(usage ? 'usage' : 'campaign-invalid', message, { file, line, usage });
  }
  const { order } = made;
  if (replay !== undefined) {
    const retelling = retell(mod, order, replay);
    return json ? printJson(retelling) : printLines(retellingLines(retelling));
  }
  const results = await playOnThreads(mod, order, workers, (done) => showProgress(done, order.settings.runs));
  const warnings = [
    ...results.gaps,
    ...results.unknown.map((doubt) => ({ ...doubt, message: doubtText(doubt) })),
  ];
  printErrorLines(
    warnings.map(
      ({ file, line, message }) => `${file ? `${file}${line ? `:${line}` : ''}: ` : ''}warning: ${message}`,
    ),
  );
  if (results.troubles.length > 0) process.exitCode = 1;
  return json ? printJson(results) : printLines(campaignLines(results));
}

function wholeOption(flags: string, help: string, limits: Pick<NumberAssumption, 'least' | 'most'>): Option {
  return new Option(flags, help).argParser((typed) => {
    const value = readWhole(limits, typed);
    if (typeof value !== 'number') throw new InvalidArgumentError(value.fault);
    return value;
  });
}

export function campaignCommand(program: Command): void {
  const command = program
    .command('campaign')
    .description('Play many seeded campaigns, and show how often each event, page and ending comes up.')
    .argument('<dir>', 'the mod’s folder');
  for (const name of batchNumberNames) {
    const [flag, number] = [
      name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
      batchNumbers[name],
    ];
    command.addOption(wholeOption(`--${flag} <n>`, `${number.help} [${number.default}]`, number));
  }
  command
    .addOption(new Option('--policy <policy>', 'How the player chooses. [random]').choices(policyIds))
    .option(
      '--measure <what>',
      `Choose greedily for one of ${builtInMeasureIds.join(', ')}, or ${wordMeasure}NAME for a declared word. [gold]`,
    )
    .addOption(new Option('--preset <world>', 'The world to play in. [own]').choices(['own', ...presetIds]))
    .option('--ruler <name>', 'Who is played. [the world’s ruler]')
    .addOption(
      wholeOption('--workers <n>', 'Threads. The result is the same for any. [one a core]', {
        least: 1,
        most: 64,
      }),
    )
    .addOption(
      wholeOption('--replay <seed>', 'Instead, tell all of the campaign with this seed.', batchNumbers.seed),
    )
    .option('--json', 'Print JSON.')
    .addHelpText(
      'after',
      '\nA flag overrules what is saved with the mod, which overrules the default in brackets.\nIt exits with 1 if any campaign stopped, looped or was stuck.',
    )
    .action(playCampaigns);
}
