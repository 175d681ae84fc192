import type { Command } from 'commander';

export const modsCommands: readonly ((program: Command) => void)[] = [];
