import { Command, CommanderError } from 'commander';
import { appVersion } from '../services/app-files.ts';
import { addCommand } from './commands/add.ts';
import { campaignCommand } from './commands/campaign.ts';
import { checkCommand } from './commands/check.ts';
import { extendCommand } from './commands/extend.ts';
import { gameCommands } from './commands/game.ts';
import { modsCommand } from './commands/mods.ts';
import { newCommand } from './commands/new.ts';
import { packageCommand } from './commands/package.ts';
import { playCommand } from './commands/play.ts';
import { pluginsCommand } from './commands/plugins.ts';
import { previewCommand } from './commands/preview.ts';
import { refactorCommands } from './commands/refactor.ts';
import { runCommand } from './commands/run.ts';
import { setCommand } from './commands/set.ts';
import { showCommand } from './commands/show.ts';
import { simulateCommand } from './commands/simulate.ts';
import { studioCommand } from './commands/studio.ts';
import { testCommand } from './commands/test.ts';
import { CommandFailure, failureLines } from './failure.ts';
import { printErrorLines, printJson } from './output.ts';
import { addPluginFlags } from './plugin-problems.ts';
import { addSurroundingFlags } from './surroundings.ts';

const commands: readonly ((program: Command) => void)[] = [
  studioCommand,
  newCommand,
  showCommand,
  addCommand,
  setCommand,
  ...refactorCommands,
  checkCommand,
  previewCommand,
  simulateCommand,
  playCommand,
  testCommand,
  campaignCommand,
  ...gameCommands,
  modsCommand,
  extendCommand,
  pluginsCommand,
  runCommand,
  packageCommand,
];

/** Runs one command line, and leaves its outcome in `process.exitCode`. */
export async function runCli(args: readonly string[]): Promise<void> {
  const program = new Command('scriptorium')
    .description('A studio for making Fall of an Empire mods.')
    .version(appVersion)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();
  for (const register of commands) register(program);
  addSurroundingFlags(program);
  addPluginFlags(program);

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    const failure = asFailure(error);
    process.exitCode = failure.details.usage ? 2 : 1;
    // Commander has already told stderr.
    if (!(error instanceof CommanderError)) printErrorLines(failureLines(failure));
    if (args.includes('--json')) {
      const { file, line, ruleLine, column, notes } = failure.details;
      printJson({
        error: { code: failure.code, message: failure.message, file, line, ruleLine, column, notes },
      });
    }
  }
}

function asFailure(error: unknown): CommandFailure {
  if (error instanceof CommandFailure) return error;
  if (error instanceof CommanderError) {
    const message =
      error.code === 'commander.help' ? 'No command was given.' : error.message.replace(/^error: /, '');
    return new CommandFailure('usage', message, { usage: true });
  }
  const cause = error instanceof Error ? error.message : String(error);
  return new CommandFailure('internal', `Scriptorium itself failed: ${cause}`);
}
