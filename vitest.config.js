import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The usual one fewer than the cores would leave one of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
