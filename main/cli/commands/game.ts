import type { Command } from 'commander';
import { bindingsCommand } from '../game/bindings.ts';
import { copyCommand } from '../game/copy.ts';
import { gameCommand } from '../game/folder.ts';

export const gameCommands: readonly ((program: Command) => void)[] = [
  gameCommand,
  copyCommand,
  bindingsCommand,
];
