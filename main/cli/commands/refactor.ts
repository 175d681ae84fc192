import type { Command } from 'commander';

export const refactorCommands: readonly ((program: Command) => void)[] = [];
