import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // So that no test reads the game or the mods that whoever runs it has installed.
    env: { SCRIPTORIUM_DATA: join(import.meta.dirname, 'node_modules/.cache/scriptorium-data') },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The usual one fewer than the cores would leave one of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
