import type { Command } from 'commander';

export const gameCommands: readonly ((program: Command) => void)[] = [];
