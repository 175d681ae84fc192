import type { Command } from 'commander';
import { type Installation, nothingInstalled } from '../../shared/mod/installed/installation.ts';
import { readInstallation } from '../services/read-installation.ts';

interface Flags {
  readonly game?: string;
  readonly with?: readonly string[];
  readonly alone?: true;
}

/** Those of the command that is running. */
let flags: Flags = {};

/** They make or launch a mod, and read none. */
const exempt = new Set(['new', 'studio']);

/** Gives every command that reads a mod the flags that say what stands around it. */
export function addSurroundingFlags(program: Command): void {
  for (const command of program.commands) {
    if (exempt.has(command.name()) || command.registeredArguments[0]?.name() !== 'dir') continue;
    command
      .option('--game <dir>', 'the game’s folder, instead of the one that is saved')
      .option('--with <dir>', 'another mod, or a folder of mods; may be repeated', (one, all?: string[]) => [
        ...(all ?? []),
        one,
      ])
      .option('--alone', 'read neither the game nor any other mod');
  }
  program.hook('preAction', (_program, command) => void (flags = command.opts<Flags>()));
}

export function installationAround(root: string): Promise<Installation> {
  return flags.alone
    ? Promise.resolve(nothingInstalled)
    : readInstallation(root, { game: flags.game, given: flags.with });
}
