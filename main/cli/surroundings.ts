import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Installation, nothingInstalled } from '../../shared/mod/installed/installation.ts';
import { readInstallation } from '../services/read-installation.ts';
import { printErrorLines } from './output.ts';

interface Flags {
  readonly game?: string;
  readonly with?: readonly string[];
  readonly alone?: true;
}

let running: Command | undefined;

/** They make or launch a mod, and read none. */
const exempt = new Set(['new', 'studio']);

/** An unset variable in a script gives an empty one. */
function named(folder: string): string {
  if (folder.trim() === '') throw new InvalidArgumentError('It names no folder.');
  return folder;
}

/** Gives every command that reads a mod the flags that say what stands around it. */
export function addSurroundingFlags(program: Command): void {
  for (const command of program.commands) {
    if (exempt.has(command.name()) || command.registeredArguments[0]?.name() !== 'dir') continue;
    command
      .option('--game <dir>', 'the game’s folder, instead of the one that is saved', named)
      .option('--with <dir>', 'another mod, or a folder of mods; may be repeated', (one, all?: string[]) => [
        ...(all ?? []),
        named(one),
      ])
      .addOption(
        new Option('--alone', 'read neither the game nor any other mod').conflicts(['game', 'with']),
      );
  }
  program.hook('preAction', (_program, command) => void (running = command));
}

export async function installationAround(root: string): Promise<Installation> {
  const { alone, game, with: given } = running?.opts<Flags>() ?? {};
  if (alone) return nothingInstalled;
  const installation = await readInstallation(root, { game, given });
  // For `check` they are among its problems.
  if (running?.name() !== 'check')
    printErrorLines(installation.faults.map(({ message }) => `warning: ${message}`));
  return installation;
}
