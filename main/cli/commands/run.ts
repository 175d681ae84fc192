import type { Command } from 'commander';
import { applyPluginEdits } from '../../../shared/plugins/edits.ts';
import { planPlugins } from '../../../shared/plugins/plan.ts';
import { fullRights, type Plugin } from '../../../shared/plugins/plugin.ts';
import { reasonOf, standingProblems } from '../../../shared/plugins/standing.ts';
import { pluginsFor } from '../../plugins/run-checks.ts';
import { type CommandOutcome, runPluginCommand } from '../../plugins/run-command.ts';
import { CommandFailure } from '../failure.ts';
import { type OpenMod, openMod, saveMod } from '../open-mod.ts';
import { columns, printErrorLines, printJson, printLines } from '../output.ts';
import { pluginUse } from '../plugin-problems.ts';
import { findOffer, inputOf, type Offer, offersOf, parserOf } from '../plugin-usage.ts';
import { problemLines } from '../problem-text.ts';
import { refused } from '../refusal.ts';

interface Options {
  readonly json?: true;
  readonly dryRun?: true;
  readonly help?: true;
}

/** Commander drops a `--` unless an unknown flag came first, and the plugin's own parser needs it. */
function withSeparator(words: readonly string[], typed: readonly string[]): readonly string[] {
  if (!typed.includes('--')) return words;
  const tail = typed.slice(typed.indexOf('--') + 1).slice(-words.length || typed.length);
  const head = words.slice(0, words.length - tail.length);
  return [...head.filter((word) => word !== '--'), '--', ...tail];
}

function listOffers(offers: readonly Offer[], { json }: Options): void {
  if (json) {
    return printJson({
      commands: offers.map(({ plugin, command }) => ({ plugin: plugin.id, state: plugin.state, ...command })),
    });
  }
  const rows = offers.map(({ plugin: { id, state }, command, label }) => {
    const origin = state === 'ready' ? id : `${id}: ${state}`;
    return [label, `${command.description?.replace(/\s+/g, ' ') ?? ''}  (${origin})`.trim()] as const;
  });
  printLines(rows.length === 0 ? ['No plugin has a command.'] : ['Commands of plugins:', ...columns(rows)]);
}

function notReady(plugin: Plugin): CommandFailure {
  const cause = plugin.state === 'skipped' ? plugin.cause : plugin;
  const advice = [
    `Read the plugins, then run: scriptorium plugins "${cause.set.folder}" --trust`,
    fullRights,
  ];
  const details =
    'fault' in cause
      ? { ...cause.fault, notes: cause === plugin ? [] : [cause.fault.message] }
      : { notes: advice };
  return new CommandFailure(
    `plugin-${cause.state}`,
    `The plugin ${plugin.id} was not run. ${reasonOf(plugin)}`,
    details,
  );
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

async function conclude(opened: OpenMod, outcome: CommandOutcome, { json, dryRun }: Options): Promise<void> {
  const { stdout, stderr, result } = outcome;
  printErrorLines(linesOf(stderr));
  if (!json) printLines(linesOf(stdout));
  if ('fault' in result) {
    const { message, ...place } = result.fault;
    throw new CommandFailure('plugin-failed', `The plugin ${result.plugin.id} failed. ${message}`, place);
  }
  const { data = null, exitCode, edits } = result;
  const edited = applyPluginEdits(opened.mod, exitCode === 0 ? edits : []);
  if (!edited.ok) throw refused({ ...edited.refusal, offer: undefined });
  const [before, after] = [opened.mod.files, edited.mod.files];
  const files = dryRun
    ? Object.keys({ ...before, ...after }).filter((path) => before[path]?.text !== after[path]?.text)
    : await saveMod(opened, edited.mod);
  const unused =
    exitCode !== 0 && edits.length > 0 ? ['The command failed, so its edits were not made.'] : [];
  const warnings = [...edited.warnings, ...unused];
  process.exitCode = exitCode;
  if (json) return printJson({ output: stdout, data, exitCode, files, warnings });
  printLines(files.map((path) => `${dryRun ? 'Would change' : 'Changed'} ${path}`));
  printErrorLines(warnings.map((warning) => `warning: ${warning}`));
}

export function runCommand(program: Command): void {
  const run = program
    .command('run')
    .description('Run a command of a trusted plugin. Without one, list them.')
    .usage('[options] <dir> [command] [args...]')
    .argument('[dir]', 'the mod')
    .argument('[command]', 'its name, or PLUGIN/NAME')
    .argument('[args...]', 'its own arguments and flags')
    .option('--dry-run', 'say which files its edits would change, and change none')
    .option('--json', 'print JSON')
    // The help that is wanted may be a plugin's, which is known only once the mod is read.
    .helpOption(false)
    .option('-h, --help', 'display help for this command, or for the plugin’s')
    .allowUnknownOption();
  run.action(async (dir: string | undefined, name: string | undefined, words: string[], options: Options) => {
    if (options.help && name === undefined) return run.outputHelp();
    if (dir === undefined) return run.error("error: missing required argument 'dir'");
    const opened = await openMod(dir);
    const plugins = planPlugins(await pluginsFor(opened.root, opened.mod, pluginUse()));
    const offers = offersOf(plugins);
    const broken = standingProblems(plugins.filter(({ manifest }) => !manifest)).flatMap(problemLines);
    if (name === undefined) {
      printErrorLines(broken);
      return listOffers(offers, options);
    }
    const offer = findOffer(offers, name, broken);
    if (options.help) return parserOf(offer).outputHelp();
    const input = inputOf(offer, withSeparator(words, program.args));
    const { plugin, command } = offer;
    if (plugin.state !== 'ready') throw notReady(plugin);
    return conclude(
      opened,
      await runPluginCommand(plugins, plugin, opened.mod, { name: command.name, input }),
      options,
    );
  });
}
