import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const pure = ['test/{shared,renderer,conformance}/**/*.test.js'];

export default defineConfig({
  test: {
    projects: [
      // Pure code has nothing to reset, and loading it anew for each file would take longer than its tests.
      { extends: true, test: { name: 'pure', include: pure, isolate: false } },
      { extends: true, test: { name: 'hosts', include: ['test/**/*.test.js'], exclude: pure } },
    ],
    // So that no test reads the game or the mods that whoever runs it has installed.
    env: { SCRIPTORIUM_DATA: join(import.meta.dirname, 'node_modules/.cache/scriptorium-data') },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The usual one fewer than the cores would leave one of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
