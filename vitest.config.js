import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** These replace modules or the environment, or use the window's stores, which other modules subscribe to as they load. */
const isolated = [
  'test/{renderer,main/electron,main/launcher}/**/*.test.js',
  'test/main/services/journal.test.js',
];

export default defineConfig({
  test: {
    projects: [
      // Loading the source anew for each file would take longer than most of their tests.
      {
        extends: true,
        test: {
          name: 'together',
          include: ['test/**/*.test.js'],
          exclude: isolated,
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
        },
      },
      { extends: true, test: { name: 'apart', include: isolated } },
    ],
    // So that no test reads the game or the mods that whoever runs it has installed.
    env: { SCRIPTORIUM_DATA: join(import.meta.dirname, 'node_modules/.cache/scriptorium-data') },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The usual one fewer than the cores would leave one of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
